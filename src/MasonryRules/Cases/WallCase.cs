using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Files;

namespace MasonryRules;

/// <summary>A provision's name and its inputs as typed. Immutable: each <c>With</c> gives a new case.</summary>
public sealed class WallCase
{
    private const string FormatName = "masonry-case/1";
    private static readonly string[] Keys = ["provision", "inputs", "title", "claims", "format"];

    private WallCase(
        RawText provision,
        string? title,
        RawRecord inputs,
        IReadOnlyList<RawField> overrides,
        DecimalMark mark
    ) => (ProvisionText, Title, Inputs, Overrides, Mark) = (provision, title, inputs, overrides, mark);

    /// <summary>The provision's full name, <c>code@edition/provision</c>.</summary>
    public string Provision => ProvisionText.Text.Trim();

    /// <summary>The title from the case file, if any.</summary>
    public string? Title { get; }

    internal RawText ProvisionText { get; }

    internal RawRecord Inputs { get; }

    internal IReadOnlyList<RawField> Overrides { get; }

    internal DecimalMark Mark { get; }

    internal RawRecord? Claims { get; private init; }

    /// <summary>A case with no inputs yet. Names and values are checked when it is run.</summary>
    /// <param name="provision">Such as <c>cirsoc103@2006/storey</c>.</param>
    public static WallCase For(string provision)
    {
        ArgumentNullException.ThrowIfNull(provision);
        return new(new(provision, null, InJson: false), null, new([], null), [], DecimalMark.Detect);
    }

    /// <summary>Reads a case file of up to 10 MB, in UTF-8, UTF-16 or Windows-1252.</summary>
    /// <param name="path">The file. One that cannot be read is an error in the result, not an exception.</param>
    public static Result<WallCase> Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return TextFiles.Read(path, FileMessages.CaseFile, Limits.CaseFileBytes).Then(FromJson);
    }

    /// <summary>Reads the text of a case file.</summary>
    /// <param name="json">The text.</param>
    public static Result<WallCase> Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return json.Length > Limits.CaseFileBytes
            ? new(LimitMessages.FileTooLarge(FileMessages.CaseFile, Limits.CaseFileBytes).Anywhere())
            : FromJson(new("case", json.TrimStart('\uFEFF')));
    }

    /// <summary>This case with one input given or replaced.</summary>
    /// <param name="name">An input, or a path into one: <c>b</c>, <c>storeys[2].f_Mk</c>.</param>
    /// <param name="value">As on the command line: <c>12 cm</c>, <c>2,5 m</c>, <c>true</c>, a choice, or a list in JSON.</param>
    public WallCase With(string name, string value)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(value);
        return new(
            ProvisionText,
            Title,
            Inputs,
            [.. Overrides.Where(given => given.Name != name), new(name, new RawText(value, null, InJson: false), null)],
            Mark
        )
        {
            Claims = Claims,
        };
    }

    /// <summary>This case with its decimal mark stated.</summary>
    /// <param name="mark">How to read a number whose mark could be either kind.</param>
    public WallCase With(DecimalMark mark) => new(ProvisionText, Title, Inputs, Overrides, mark) { Claims = Claims };

    internal WallCase With(RawRecord inputs, IReadOnlyList<RawField> overrides) =>
        new(ProvisionText, Title, inputs, overrides, Mark);

    internal static WallCase Stored(RawText provision, RawRecord inputs) =>
        new(provision, null, inputs, [], DecimalMark.Point);

    internal static WallCase Of(string provision, string? title, RawRecord inputs) =>
        new(new(provision, null, InJson: false), title, inputs, [], DecimalMark.Detect);

    internal WallCase WithClaims(RawRecord claims) => new(ProvisionText, Title, Inputs, Overrides, Mark) { Claims = claims };

    internal static Result<WallCase> FromJson(SourceText source) =>
        CaseJson
            .Read(source)
            .Then<WallCase>(json =>
            {
                if (json is not RawRecord { Fields: var fields })
                {
                    return new(InputMessages.NotACase().At(json.Span));
                }

                RawInput? Member(string key) =>
                    fields.FirstOrDefault(field => field.Name == key)?.Value is { } value and not RawNull ? value : null;
                if (Member("format") is { } format and not RawText { Text: FormatName })
                {
                    return new(InputMessages.OtherFormat((format as RawText)?.Text ?? "", FormatName).At(format.Span));
                }

                // An input typed outside "inputs" must not quietly give way to its default.
                List<Diagnostic> errors =
                [
                    .. fields
                        .Where(field => !Keys.Contains(field.Name))
                        .Take(Limits.Errors)
                        .Select(field => InputMessages.UnknownKey(field.Name, Keys).At(field.Span)),
                    .. Member("provision") is RawText
                        ? []
                        : new[] { InputMessages.NotACase().At(Member("provision")?.Span ?? json.Span) },
                    .. Member("title") is null or RawText
                        ? []
                        : new[] { InputMessages.WrongMember("title", InputMessages.QuotedText).At(Member("title")!.Span) },
                    .. ((string[])["inputs", "claims"])
                        .Where(key => Member(key) is not (null or RawRecord))
                        .Select(key => InputMessages.WrongMember(key, InputMessages.NamedValues).At(Member(key)!.Span)),
                ];
                return errors.Count > 0
                    ? new(errors)
                    : new(
                        new WallCase(
                            (RawText)Member("provision")!,
                            (Member("title") as RawText)?.Text,
                            Member("inputs") as RawRecord ?? new([], json.Span),
                            [],
                            DecimalMark.Detect
                        )
                        {
                            Claims = Member("claims") as RawRecord,
                        }
                    );
            });
}
