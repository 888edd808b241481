using System.Text;
using MasonryRules.Reports.Html;
using MasonryRules.Reports.Latex;
using MasonryRules.Reports.Markdown;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Word;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Results;

/// <summary>A format, by the name that <c>--format</c> gives it and the endings of its files, the usual one first.</summary>
internal sealed record Format(string Name, params string[] Endings)
{
    public static readonly Format Text = new("text", ".txt");
    public static readonly Format Json = new("json", ".json");
    public static readonly Format Html = new("html", ".html", ".htm");
    public static readonly Format Markdown = new("markdown", ".md", ".markdown");
    public static readonly Format Latex = new("latex", ".tex");
    public static readonly Format Word = new("docx", ".docx");
    public static readonly Format Csv = new("csv", ".csv") { IsSheet = true };
    public static readonly Format Tsv = new("tsv", ".tsv") { IsSheet = true };
    public static readonly Format Excel = new("xlsx", ".xlsx") { IsSheet = true };
    public static readonly Format JsonLines = new("jsonl", ".jsonl", ".ndjson") { IsSheet = true };

    public static readonly IReadOnlyList<Format> All = [Text, Json, Html, Markdown, Latex, Word, Csv, Tsv, Excel, JsonLines];

    /// <summary>Whether it holds a row for each of many walls.</summary>
    public bool IsSheet { get; private init; }

    /// <summary>Whether it is one that only documents are written in.</summary>
    public bool IsDocument => this != Text && this != Json && !IsSheet;

    public byte[] Write(Document document) =>
        this == Word
            ? WordWriter.Write(document)
            : Encoding.UTF8.GetBytes(
                this == Html ? HtmlWriter.Write(document)
                : this == Latex ? LatexWriter.Write(document)
                : this == Markdown ? MarkdownWriter.Write(document)
                : PlainTextWriter.Write(document)
            );
}
