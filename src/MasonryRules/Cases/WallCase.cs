using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Files;
using MasonryRules.Localisation;

namespace MasonryRules;

/// <summary>A provision's name and its inputs as typed. Immutable: each <c>With</c> gives a new case.</summary>
public sealed class WallCase
{
    private const string FormatName = "masonry-case/1";
    private static readonly string[] Keys = ["provision", "inputs", "title", "titles", "claims", "format"];

    private WallCase(RawText provision, Phrase? titles, RawRecord inputs, IReadOnlyList<RawField> overrides, DecimalMark mark)
    {
        ProvisionText = provision;
        Titles = titles;
        Inputs = inputs;
        Overrides = overrides;
        Mark = mark;
    }

    /// <summary>The provision's full name, <c>code@edition/provision</c>.</summary>
    public string Provision => ProvisionText.Text.Trim();

    /// <summary>The title from the case file, if any.</summary>
    public string? Title => Titles?.Translations[0].Text;

    /// <summary>The title, and then any translations of it.</summary>
    internal Phrase? Titles { get; }

    internal RawText ProvisionText { get; }

    internal RawRecord Inputs { get; }

    /// <summary>Each <c>name=value</c> that was given apart from <see cref="Inputs"/>, and takes precedence.</summary>
    internal IReadOnlyList<RawField> Overrides { get; }

    internal DecimalMark Mark { get; }

    /// <summary>Someone's own figures for the steps, which an audit marks.</summary>
    internal RawRecord? Claims { get; private init; }

    /// <summary>A case with no inputs yet. Names and values are checked when it is run.</summary>
    /// <param name="provision">Such as <c>cirsoc103@2006/storey</c>.</param>
    public static WallCase For(string provision)
    {
        ArgumentNullException.ThrowIfNull(provision);
        return new(new(Accents.Compose(provision), null, InJson: false), null, new([], null), [], DecimalMark.Detect);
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
        name = Accents.Compose(name);
        var given = new RawField(name, new RawText(Accents.Compose(value), null, InJson: false), null);
        return new(ProvisionText, Titles, Inputs, [.. Overrides.Where(other => other.Name != name), given], Mark)
        {
            Claims = Claims,
        };
    }

    /// <summary>This case with its decimal mark stated.</summary>
    /// <param name="mark">How to read a number whose mark could be either kind.</param>
    public WallCase With(DecimalMark mark) => new(ProvisionText, Titles, Inputs, Overrides, mark) { Claims = Claims };

    internal WallCase With(RawRecord inputs, IReadOnlyList<RawField> overrides) =>
        new(ProvisionText, Titles, inputs, overrides, Mark);

    /// <summary>The case of a stored trace, whose numbers have a decimal point.</summary>
    internal static WallCase Stored(RawText provision, RawRecord inputs) =>
        new(provision, null, inputs, [], DecimalMark.Point);

    internal static WallCase Of(string provision, string? title, RawRecord inputs) =>
        new(new(provision, null, InJson: false), Phrase.Untranslated(title), inputs, [], DecimalMark.Detect);

    internal WallCase WithClaims(RawRecord claims) => new(ProvisionText, Titles, Inputs, Overrides, Mark) { Claims = claims };

    internal static Result<WallCase> FromJson(SourceText source) => CaseJson.Read(source).Then(FromRaw);

    private static Result<WallCase> FromRaw(RawInput json)
    {
        if (json is not RawRecord file)
        {
            return new(InputMessages.NotACase().At(json.Span));
        }

        if (Member(file, "format") is { } format and not RawText { Text: FormatName })
        {
            return new(InputMessages.OtherFormat((format as RawText)?.Text ?? "", FormatName).At(format.Span));
        }

        var errors = ErrorsOfMembers(file);
        if (errors.Count > 0)
        {
            return new(errors);
        }

        var provision = (RawText)Member(file, "provision")!;

        var inputs = Member(file, "inputs") as RawRecord ?? new([], file.Span);
        var claims = Member(file, "claims") as RawRecord;
        return new(new WallCase(provision, TitlesOf(file), inputs, [], DecimalMark.Detect) { Claims = claims });
    }

    private static Phrase? TitlesOf(RawRecord file)
    {
        var others = (Member(file, "titles") as RawRecord)?.Fields ?? [];
        List<Translation> titles = [.. others.Select(other => new Translation(other.Name, ((RawText)other.Value).Text))];
        if (Member(file, "title") is RawText first)
        {
            titles.Insert(0, new("", first.Text));
        }

        return titles.Count == 0 ? null : Phrase.AsWritten(titles);
    }

    private static bool IsTranslation(RawField field) => field.Value is RawText && LanguageTags.IsWellFormed(field.Name);

    private static List<Diagnostic> ErrorsOfMembers(RawRecord file)
    {
        // An input typed outside "inputs" must not quietly give way to its default.
        var errors = file
            .Fields.Where(field => !Keys.Contains(field.Name))
            .Take(Limits.Errors)
            .Select(field => InputMessages.UnknownKey(field.Name, Keys).At(field.Span))
            .ToList();
        var provision = Member(file, "provision");
        if (provision is not RawText)
        {
            errors.Add(InputMessages.NotACase().At(provision?.Span ?? file.Span));
        }

        if (Member(file, "title") is { } title and not RawText)
        {
            errors.Add(InputMessages.WrongMember("title", InputMessages.QuotedText).At(title.Span));
        }

        if (Member(file, "titles") is { } titles && !(titles is RawRecord byLanguage && byLanguage.Fields.All(IsTranslation)))
        {
            errors.Add(InputMessages.WrongMember("titles", Phrase.Say("error.inputs.titles")).At(titles.Span));
        }

        foreach (var key in (string[])["inputs", "claims"])
        {
            if (Member(file, key) is { } member and not RawRecord)
            {
                errors.Add(InputMessages.WrongMember(key, InputMessages.NamedValues).At(member.Span));
            }
        }

        return errors;
    }

    /// <summary>A member that is JSON's <c>null</c> counts as left out.</summary>
    private static RawInput? Member(RawRecord file, string key) => file[key] is { } value and not RawNull ? value : null;
}
