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
        values = new(
            wall.Mark == DecimalMark.Detect ? RawNumber.Settle([.. wall.Inputs.Texts(), .. given.Texts()]) : wall.Mark
        );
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
        errors.AddRange(errors.Count + claims.Count == 0 ? [AuditMessages.NoClaims().At(given.Span ?? wall.ProvisionText.Span)] : []);
    }

    public IReadOnlyList<Claim> Claims => claims;

    /// <summary>The names whose figure was left out, as on a form that is not filled in.</summary>
    public IReadOnlyList<string> Blanks => blanks;

    public IReadOnlyDictionary<string, InputReading> Readings => values.Readings;

    public IEnumerable<Diagnostic> Errors => errors.OrderBy(error => error.Span?.Start);

    private static Verdict? VerdictOf(string text) =>
        text.Trim().Replace(' ', '-') is var word && SpanishVerdicts.TryGetValue(word, out var verdict)
            ? verdict
            : Verdicts.Read(word.ToLowerInvariant());

    /// <summary>An input drops the last zeros of 1.200, lest it be taken for 1200. In a claim they say how exact it is.</summary>
    private static Value WithEveryDigit(Value value, string text) =>
        value is NumberValue number && RawNumber.Read(text) is { IsAmbiguous: true } typed
            ? number with
            {
                Digits = Numbers.Parse(typed.WithPoint!) == Numbers.Parse(number.Digits!) ? typed.WithPoint : typed.WithComma,
            }
            : value;

    private void Read(string name, string key, RawInput typed, Span? at)
    {
        switch (typed)
        {
            case RawList list:
                list.Items.Select((item, offset) => (item, offset))
                    .ToList()
                    .ForEach(each => Read(Paths.Item(name, each.offset), key, each.item, each.item.Span));
                break;
            case RawRecord record:
                record.Fields.ToList().ForEach(field => Read($"{name}.{field.Name.Trim()}", key, field.Value, field.Span));
                break;
            case RawText text when !InputReader.IsBlank(text):
                Add(Figure(name, key, text, at), at);
                break;
            default:
                blanks.Add(name);
                break;
        }
    }

    private void Add(Claim? claim, Span? at)
    {
        if (claim is null or { Value: NoValue })
        {
            return;
        }

        if (
            claims.Exists(other =>
                (other.Part?.Path, other.Part?.Site.Kind, other.IsUtilisation)
                == (claim.Part?.Path, claim.Part?.Site.Kind, claim.IsUtilisation)
            )
        )
        {
            errors.Add(InputMessages.GivenTwice(claim.Part?.Path ?? claim.Name).At(at));
        }

        claims.Add(claim);
    }

    private Claim? Figure(string name, string key, RawText text, Span? at)
    {
        var verdict = VerdictOf(text.Text);
        if (name.ToUpperInvariant() is "VERDICT" or "VEREDICTO" && index.At(name, StepKind.Let) is null)
        {
            errors.AddRange(verdict is null ? [AuditMessages.BadVerdict(text.Text).At(text.Span)] : []);
            return verdict is null ? null : new(VerdictKey, key, null, new ChoiceValue(Verdicts.Write(verdict.Value)));
        }

        var isNumber = RawNumber.Read(text.Text) is not null;
        var found = index.Find(name, at, prefersCheck: !isNumber && (verdict is not null || InputReader.IsTruth(text)));
        if (!found.IsOk || found.Value.Type is ListType or RecordType)
        {
            errors.AddRange(
                found.IsOk
                    ?
                    [
                        AuditMessages
                            .NotOneFigure(
                                name,
                                found.Value.Type is RecordType { Fields: [var first, ..] }
                                    ? $"{name}.{first.Name}"
                                    : Paths.Item(name, 0)
                            )
                            .At(at),
                    ]
                    : found.Errors
            );
            return null;
        }

        var part = found.Value;
        return new(
            name,
            key,
            part,
            part.Site.Kind != StepKind.Let && verdict is Verdict.Pass or Verdict.Fail
                ? new TruthValue(verdict == Verdict.Pass)
                : WithEveryDigit(
                    values.Read(text, part.Site.Kind == StepKind.Check && isNumber ? RuleType.Number : part.Type, name),
                    text.Text
                )
        );
    }
}
