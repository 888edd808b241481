using MasonryRules.Library;
using MasonryRules.Operations.Editing;
using MasonryRules.Operations.Solving;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Operations.Forms;

/// <summary>
/// A provision's form, with what is typed in it. A bare number takes its field's unit, and a doubtful mark is settled by
/// the other fields or refused.
/// </summary>
public sealed class CaseForm
{
    private readonly RuleLibrary library;
    private readonly RuleLibrary.Found rules;
    private readonly FormState state;
    private readonly FormReader reader;

    internal CaseForm(RuleLibrary library, RuleLibrary.Found rules, FormState state, Language language)
    {
        this.library = library;
        this.rules = rules;
        this.state = state;
        reader = new(state, language);
    }

    /// <summary>What is typed, as a case without its claims. <see cref="FormOperations.Field"/> places its errors.</summary>
    public WallCase Case => field ??= reader.Case(rules.Provision);

    /// <summary>A field for each of the provision's inputs.</summary>
    /// <param name="language">The reader's language.</param>
    public IReadOnlyList<FormField> Fields(Language language) => FormFields.Of(rules.Provision.Signature, new(language));

    /// <summary>A field for each step that someone can claim a figure for, and last a choice for the verdict.</summary>
    /// <param name="trace">The result of <see cref="Case"/>.</param>
    /// <param name="language">The reader's language.</param>
    public IReadOnlyList<FormField> ClaimFields(Trace trace, Language language) => Claims(trace).Fields(new(language));

    /// <summary>Marks the claims that are filled in. Null when there are none.</summary>
    /// <param name="trace">The result of <see cref="Case"/>.</param>
    public Result<AuditReport>? Audit(Trace trace) =>
        Claims(trace).Read() is { Fields.Count: > 0 } claims ? library.Audit(Case.WithClaims(claims)) : null;

    /// <summary>
    /// As <see cref="SolveOperations.Solve"/>, except that a bare number takes the input's unit, and an empty text is none.
    /// </summary>
    /// <param name="input">The input to find.</param>
    /// <param name="low">One end of the range.</param>
    /// <param name="high">The other end.</param>
    /// <param name="step">The answer is rounded to a multiple of this.</param>
    public Result<SolveReport> Solve(string input, string low, string high, string step) =>
        InputPath
            .Read(input, rules.Provision)
            .Then(path =>
            {
                string? WithUnit(string text) =>
                    string.IsNullOrWhiteSpace(text) ? null : FormReader.WithUnit(text, path.Type.Unit);

                return library.Solve(Case, path.Name, WithUnit(low), WithUnit(high), WithUnit(step));
            });

    /// <summary>The text of a case file with these inputs and claims.</summary>
    /// <param name="trace">The result of <see cref="Case"/>.</param>
    public string ToCaseFile(Trace trace)
    {
        var claims = Claims(trace).ForFile();
        var file = new JObject
        {
            ["provision"] = trace.Provision,
            ["title"] = trace.Title ?? "",
            ["inputs"] = FormValues.ForFile(trace.Derivation.Inputs, trace.Derivation.Provision.Signature.AsRecord()),
        };
        if (claims.Count > 0)
        {
            file["claims"] = claims;
        }

        return file.ToString().ReplaceLineEndings("\n") + "\n";
    }

    /// <summary>
    /// The provision's worked examples, those of the editions that it amends, and the files in their <c>cases</c> folders.
    /// </summary>
    /// <param name="language">For their titles and the decimal mark.</param>
    /// <param name="cancellation">Once it is set, no more examples are run, and those that were are given.</param>
    public IReadOnlyList<FormState> StartingCases(Language language, CancellationToken cancellation = default)
    {
        var examples = ExampleChanges
            .All(library, rules.Edition)
            .Where(each => each.Example.Provision.Name == rules.Provision.Name)
            .TakeWhile(_ => !cancellation.IsCancellationRequested)
            .Select(each => ExampleChanges.Run(each.Owner, each.Example).Trace)
            .OfType<Trace>()
            .Select(trace => trace.ToForm(language));
        return [.. examples.Concat(CaseFiles(language)).DistinctBy(each => $"{each.Title} {each.Inputs} {each.Claims.Count}")];
    }

    /// <summary>A file that cannot be read, or is for another provision, is passed over.</summary>
    private IEnumerable<FormState> CaseFiles(Language language) =>
        from edition in rules.Edition.Lineage
        let folder = Path.Join(library.Copies(edition.Name)[0].Path, "cases")
        where library.Admits(folder)
        let listed = CaseFolder.Files(folder)
        from path in listed.IsOk ? listed.Value : []
        where library.Admits(path)
        let wall = WallCase.Read(path)
        where wall.IsOk && wall.Value.Provision.EndsWith("/" + rules.Provision.Name, StringComparison.Ordinal)
        let opened = FormStates.Of(library, wall.Value, Path.GetFileName(path), language)
        where opened.IsOk
        select opened.Value;

    private FormClaims Claims(Trace trace) => new(state, reader, trace ?? throw new ArgumentNullException(nameof(trace)));
}
