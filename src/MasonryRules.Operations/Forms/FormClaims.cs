using MasonryRules.Analysis;
using MasonryRules.Cases;
using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Values;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Operations.Forms;

/// <summary>Someone's own figures, as they are typed beside the steps of a trace.</summary>
internal sealed class FormClaims(FormState state, FormReader reader, Trace trace)
{
    private const string VerdictKey = "verdict";

    private readonly StepIndex index = new(trace.Derivation);

    /// <summary>
    /// A field for each step that takes a figure, one for any other figure that is claimed, and last one for the verdict.
    /// </summary>
    public List<FormField> Fields(Words words)
    {
        var fields = index
            .Locations.Where(step => step is { Kind: StepKind.Let, Evaluated.Value: not NoValue })
            .DistinctBy(step => step.IsConstant ? step.Evaluated.Name : step.Path)
            .SelectMany(PartsOf)
            .Where(part => part.Type is not (ListType or RecordType))
            .Take(Limits.Claims)
            .Select(part => Field(part.Path, part, words))
            .ToList();

        // A figure from a file may go by a shorter name, or be for what is no step.
        var others = state.Claims.Keys.Except(fields.Select(each => each.Name)).Except([VerdictKey]).Take(Limits.Claims).ToList();
        fields.AddRange(others.Select(key => Field(key, Find(key), words)));

        var verdicts = Enum.GetValues<Verdict>()
            .Select(verdict => new FormChoice(Verdicts.Write(verdict), words.Short(verdict), words.Short(verdict)));
        fields.Add(new() { Name = VerdictKey, Kind = "choice", Choices = [.. verdicts] });
        return fields;
    }

    /// <summary>The figures that are filled in. A bare number takes its step's unit.</summary>
    public RawRecord Read()
    {
        var filled = state.Claims.Where(claim => !string.IsNullOrWhiteSpace(claim.Value)).Take(Limits.Claims + 1);
        return new([.. filled.Select(claim => Read(claim.Key, claim.Value!))], null);
    }

    /// <summary>
    /// The figures as a case file holds them: with their units, and with a point where the form's mark would be in doubt.
    /// </summary>
    public JObject ForFile() => new(Read().Fields.Select(claim => new JProperty(claim.Name, ForFile((RawText)claim.Value))));

    private static string ForFile(RawText typed)
    {
        var number = RawNumber.Read(typed.Text);
        if (number?.PlainForm(() => typed.Column!.Mark.Value) is not { } digits)
        {
            return typed.Text;
        }

        var unit = number.Rest.Length > 0 ? number.Rest : typed.Column!.Unit?.Text;
        return $"{digits} {unit}".TrimEnd();
    }

    /// <summary>A list takes a figure for each of its items.</summary>
    private static IEnumerable<StepPart> PartsOf(StepLocation step) =>
        (step.Evaluated.Value, step.Evaluated.Step.Type) is (ListValue list, ListType type)
            ? list.Items.Select((_, at) => new StepPart(step, [Paths.Item("", at)], type.Item))
            : [new(step, [], step.Evaluated.Step.Type)];

    private FormField Field(string name, StepPart? part, Words words) =>
        new()
        {
            Name = name,
            Label = part is null ? name : PathLabels.OrPath(words.Of(ShownNames.LabelOf(part, trace.Derivation.Provision)), name),
            Symbol = part is null ? null : FormFields.SymbolOf(part.Location.Evaluated.Step.Syntax, part.Type, words),
            Kind = "number",
            Description = words.Of(part?.Location.Evaluated.Step.Syntax.Description ?? Phrase.None),
            Unit = part?.Type.ShownUnit.Text ?? "",
        };

    private StepPart? Find(string key) => index.Find(key) is { IsOk: true } found ? found.Value : null;

    private RawField Read(string key, string figure)
    {
        var text = reader.Text(figure, "claim:" + key, (Find(key)?.Type as NumberType)?.Unit);
        return new(key, text, text.Span);
    }
}
