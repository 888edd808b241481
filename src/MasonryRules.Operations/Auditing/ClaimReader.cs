using System.Diagnostics;
using MasonryRules.Analysis;
using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Auditing;

/// <summary>Reads a case's <c>claims</c> as figures for the steps of its trace.</summary>
internal sealed class ClaimReader
{
    private const string VerdictKey = "verdict";

    private static readonly Dictionary<string, Verdict> SpanishVerdicts = new(StringComparer.OrdinalIgnoreCase)
    {
        ["cumple"] = Verdict.Pass,
        ["verifica"] = Verdict.Pass,
        ["no-cumple"] = Verdict.Fail,
        ["no-verifica"] = Verdict.Fail,
        ["fuera-de-alcance"] = Verdict.OutOfScope,
        ["calculado"] = Verdict.Computed,
    };

    private readonly List<Claim> claims = [];
    private readonly List<string> blanks = [];
    private readonly List<Diagnostic> errors = [];
    private readonly StepIndex index;
    private readonly InputReader values;

    public ClaimReader(WallCase wall, StepIndex index)
    {
        this.index = index;
        var given = wall.Claims ?? new([], null);
        var mark = wall.Mark == DecimalMark.Detect ? RawNumber.DetectMark([.. wall.Inputs.Texts(), .. given.Texts()]) : wall.Mark;
        values = new(mark);
        if (given.Texts().Count() > Limits.Claims)
        {
            errors.Add(AuditMessages.TooManyClaims().At(given.Span));
            return;
        }

        foreach (var field in given.Fields)
        {
            Read(field.Name.Trim(), field.Name, field.Value, field.Span);
        }

        errors.AddRange(values.Errors);
        if (errors.Count == 0 && claims.Count == 0)
        {
            errors.Add(AuditMessages.NoClaims().At(given.Span ?? wall.ProvisionText.Span));
        }
    }

    public IReadOnlyList<Claim> Claims => claims;

    /// <summary>The names whose figure was left out, as on a form that is not filled in.</summary>
    public IReadOnlyList<string> Blanks => blanks;

    public IReadOnlyDictionary<string, InputReading> Readings => values.Readings;

    public IEnumerable<Diagnostic> Errors => errors.OrderBy(error => error.Span?.Start);

    private static Verdict? VerdictOf(string text)
    {
        var word = text.Trim().Replace(' ', '-');
        return SpanishVerdicts.TryGetValue(word, out var verdict) ? verdict : Verdicts.Read(word.ToLowerInvariant());
    }

    /// <summary>An input drops the last zeros of 1.200, lest it be taken for 1200. In a claim they say how exact it is.</summary>
    private static Value WithEveryDigit(Value value, string text)
    {
        if (value is not NumberValue number || RawNumber.Read(text) is not { IsAmbiguous: true } raw)
        {
            return value;
        }

        var wasReadWithPoint = Numbers.Parse(raw.WithPoint!) == Numbers.Parse(number.Digits!);
        return number with { Digits = wasReadWithPoint ? raw.WithPoint : raw.WithComma };
    }

    private static bool AreForSameFigure(Claim one, Claim other) =>
        one.Part?.Path == other.Part?.Path
        && one.Part?.Location.Kind == other.Part?.Location.Kind
        && one.IsUtilisation == other.IsUtilisation;

    private void Read(string name, string key, RawInput input, Span? at)
    {
        switch (input)
        {
            case RawList list:
                foreach (var (offset, item) in list.Items.Index())
                {
                    Read(Paths.Item(name, offset), key, item, item.Span);
                }

                break;
            case RawRecord record:
                foreach (var field in record.Fields)
                {
                    Read($"{name}.{field.Name.Trim()}", key, field.Value, field.Span);
                }

                break;
            case RawText text when !InputReader.IsBlank(text):
                Add(NamesTheVerdict(name) ? ReadVerdict(key, text) : ReadFigure(name, key, text, at), at);
                break;
            case RawText or RawNull:
                blanks.Add(name);
                break;
            default:
                throw new UnreachableException();
        }
    }

    private void Add(Claim? claim, Span? at)
    {
        if (claim is null or { Value: NoValue })
        {
            return;
        }

        if (claims.Exists(other => AreForSameFigure(other, claim)))
        {
            errors.Add(InputMessages.GivenTwice(claim.Part?.Path ?? claim.Name).At(at));
        }

        claims.Add(claim);
    }

    /// <summary>A value that the rules themselves call "verdict" comes first.</summary>
    private bool NamesTheVerdict(string name) =>
        name.ToUpperInvariant() is "VERDICT" or "VEREDICTO" && index.At(name, StepKind.Let) is null;

    private Claim? ReadVerdict(string key, RawText text)
    {
        if (VerdictOf(text.Text) is not { } verdict)
        {
            errors.Add(AuditMessages.BadVerdict(text.Text).At(text.Span));
            return null;
        }

        return new(VerdictKey, key, null, new ChoiceValue(Verdicts.Write(verdict)));
    }

    private Claim? ReadFigure(string name, string key, RawText text, Span? at)
    {
        var verdict = VerdictOf(text.Text);
        var isNumber = RawNumber.Read(text.Text) is not null;
        var found = index.Find(name, at, prefersCheck: !isNumber && (verdict is not null || InputReader.IsTruth(text)));
        if (!found.IsOk)
        {
            errors.AddRange(found.Errors);
            return null;
        }

        var part = found.Value;
        if (part.Type is ListType or RecordType)
        {
            var example = part.Type is RecordType { Fields: [var first, ..] } ? $"{name}.{first.Name}" : Paths.Item(name, 0);
            errors.Add(AuditMessages.NotOneFigure(name, example).At(at));
            return null;
        }

        if (part.Location.Kind != StepKind.Let && verdict is Verdict.Pass or Verdict.Fail)
        {
            return new(name, key, part, new TruthValue(verdict == Verdict.Pass));
        }

        // A number that is given for a check is its utilisation.
        var type = part.Location.Kind == StepKind.Check && isNumber ? RuleType.Number : part.Type;
        return new(name, key, part, WithEveryDigit(values.Read(text, type, name), text.Text));
    }
}
