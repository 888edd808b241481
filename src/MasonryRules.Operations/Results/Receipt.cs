using System.Text;
using MasonryRules.Diagnostics;
using MasonryRules.Reports.Wording;

namespace MasonryRules;

/// <summary>What came of writing a report, and what the reader must be told beside it.</summary>
public sealed class Receipt
{
    private readonly StringBuilder messages = new();
    private readonly Words words;

    internal Receipt(Words words) => this.words = words;

    /// <summary>How the operation came out.</summary>
    public Outcome Outcome { get; internal set; }

    /// <summary>
    /// Lines of plain text for which the format has no place, such as a spreadsheet's caveats and the errors of its rows.
    /// Show them to the reader. Empty when there are none.
    /// </summary>
    public string Messages => messages.ToString();

    internal void AddLine(string line) => messages.Append(PlainText.Of(line)).Append('\n');

    internal void AddNotes(params IEnumerable<string> notes)
    {
        foreach (var note in notes)
        {
            AddLine($"{words.Notice}: {note}");
        }
    }

    internal void AddErrors(IEnumerable<Diagnostic> errors) =>
        messages.AppendJoin('\n', errors.Select(error => error.In(words.Language) + "\n"));

    internal void AddAll(Receipt other) => messages.Append(other.messages);
}
