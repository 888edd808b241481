using MasonryRules.Cases;
using MasonryRules.Operations.Testing;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Tests.Library;

/// <summary>What every shipped edition owes its readers.</summary>
public class ShippedRulesTests
{
    /// <summary>Wind presses or sucks, and a wall may bend either way.</summary>
    private static readonly string[] Signed = ["C", "C_e", "C_i", "W", "e_c1", "M_top", "M_mid", "M_base"];

    /// <summary>The provisions whose section analysis counts steel against a net pull.</summary>
    private static readonly string[] HoldTension = ["in_plane_bending", "reinforced_bending"];

    public static TheoryData<string> Editions => [.. Rules.Shipped.Editions];

    [Fact]
    public void The_library_has_no_errors() => Assert.Empty(Rules.Shipped.Lint());

    [Theory]
    [MemberData(nameof(Editions))]
    public void Everything_is_described_in_both_languages_and_every_step_is_cited(string name)
    {
        var edition = Rules.Shipped.FindEdition(name).Value;
        var all = edition
            .Statements.SelectMany(statement =>
                statement switch
                {
                    ProvisionStatement provision => provision.Body.Append(statement),
                    RecordStatement record => record.Fields.Append(statement),
                    _ => [statement],
                }
            )
            .ToList();
        Assert.NotEmpty(edition.Sources);
        Assert.Empty(
            all.OfType<Declaration>()
                .Where(each => each is not SharedInput)
                .Where(each => each.Description.Translations is not [{ Tag: "", Text.Length: > 0 }, ..] || !HasSpanish(each.Description))
                .Select(each => each.Span.Place)
        );
        Assert.Empty(all.OfType<CaveatStatement>().Where(each => !HasSpanish(each.Text)).Select(each => each.Span.Place));
        Assert.Empty(
            all.Where(each => each is StepStatement { Added: null } or FunctionStatement or TableStatement && each.Clause is null)
                .Select(each => each.Span.Place)
        );
        Assert.Empty(
            all.OfType<StepStatement>()
                .Where(each => each is { Keyword: not "let", Added: { } reason } && !HasSpanish(reason))
                .Select(each => each.Span.Place)
        );
        Assert.Empty(
            edition
                .Provisions.Where(provision =>
                    !edition
                        .Lineage.SelectMany(each => Rules.Shipped.FindEdition(each.Name).Value.Examples)
                        .Any(example => example.Provision.Name == provision.Name)
                )
                .Select(provision => provision.Name)
        );
    }

    [Theory]
    [MemberData(nameof(Editions))]
    public void Every_number_that_comes_in_has_a_condition(string name)
    {
        var inputs = Rules
            .Shipped.FindEdition(name)
            .Value.Provisions.SelectMany(provision => provision.Signature.Inputs)
            .SelectMany(input => (input.Type.Innermost as RecordType)?.Signature!.Inputs ?? [input]);
        Assert.Empty(
            inputs
                .Where(input => input is { Type.Innermost: NumberType, Where: null } && !IsSigned(input))
                .Where(input => !IsAxialLoad(input))
                .Select(input => input.Syntax.Span.Place)
        );
    }

    [Theory]
    [MemberData(nameof(Editions))]
    public void A_wrong_sign_is_refused_on_every_input_and_zero_on_every_size(string name)
    {
        var edition = Rules.Shipped.FindEdition(name).Value;
        var accepted =
            from example in edition.Examples.DistinctBy(example => example.Provision.Name)
            let given = ExampleRun.Of(edition, example).Trace!.Derivation.Inputs.Fields
            from input in example.Provision.Signature.Inputs
            where input.Type is NumberType && !IsSigned(input) && !IsAxialLoad(input)
            from value in input.Name is "t" or "h" or "H" or "b" or "f_m" or "f_k" or "E" ? [-1e-3, 0] : new[] { -1e-3 }
            let changed = new Dictionary<string, Values.Value>(given) { [input.Name] = new Values.NumberValue(value) }
            where CaseRunner.Run(edition, example.Provision, changed, null, new Dictionary<string, InputReading>()).IsOk
            select $"{example.Provision.Name}: {input.Name} = {value}";
        Assert.Empty(accepted);
    }

    [Theory]
    [MemberData(nameof(Editions))]
    public void A_wall_in_net_tension_gets_a_verdict_and_never_passes_without_steel_to_hold_it(string name)
    {
        var edition = Rules.Shipped.FindEdition(name).Value;
        var wrong =
            from example in edition.Examples
            let given = ExampleRun.Of(edition, example).Trace!.Derivation.Inputs.Fields
            from input in example.Provision.Signature.Inputs.Where(IsAxialLoad)
            let pulled = new Dictionary<string, Values.Value>(given) { [input.Name] = new Values.NumberValue(-1000) }
            let run = CaseRunner.Run(edition, example.Provision, pulled, null, new Dictionary<string, InputReading>())
            where !run.IsOk || (run.Value.Verdict == Verdict.Pass && !HoldTension.Contains(example.Provision.Name))
            select $"{example.Provision.Name}: {example.Syntax.Title}";
        Assert.Empty(wrong);
    }

    [Fact]
    public void Each_case_file_runs_and_gives_what_an_example_of_its_title_gives()
    {
        var pairs = Directory
            .GetFiles(Repo.At("rules"), "*.json", SearchOption.AllDirectories)
            .Select(file => WallCase.Read(file).Then(Rules.Shipped.Run).Value)
            .SelectMany(trace =>
                Rules
                    .Shipped.FindEdition(trace.Edition.Name)
                    .Value.Examples.Where(example =>
                        example.Provision.FullName == trace.Provision
                        && trace.Title!.StartsWith(example.Syntax.Title, StringComparison.Ordinal)
                    )
                    .Select(example => (Case: trace, Example: ExampleRun.Of(trace.Edition, example).Trace!))
            )
            .ToList();
        Assert.True(pairs.Count >= 12);
        Assert.All(pairs, pair =>
            Assert.Equal(
                Rules.EveryStep(pair.Example.Steps).Select(step => $"{step.Path} = {step.Value}"),
                Rules.EveryStep(pair.Case.Steps).Select(step => $"{step.Path} = {step.Value}")
            )
        );
    }

    // A line may be added to this snapshot. Changing or removing one breaks users' case files and programs.
    [Theory]
    [MemberData(nameof(Editions))]
    public Task The_names_that_callers_rely_on_are_as_released(string name) =>
        Snapshot.Matches(
            name.Replace('@', '/') + "/names",
            string.Join(
                '\n',
                Rules
                    .Shipped.FindEdition(name)
                    .Value.Provisions.SelectMany(provision =>
                        provision
                            .Signature.Inputs.Select(input =>
                                $"{provision.Name}: input {input.Name} : {input.Type.Written}{(input.Default is null ? "" : " = " + Printer.Plain(input.Default.Syntax))}"
                            )
                            .Concat(
                                provision.Steps.Select(step =>
                                    $"{provision.Name}: {step.Syntax.Keyword} {step.Name} {step.Type.ShownUnit.Text}".TrimEnd()
                                )
                            )
                    )
            )
        );

    private static bool IsAxialLoad(Input input) =>
        input.Syntax.Description.English is var text
        && (text.EndsWith("negative for tension", StringComparison.Ordinal) || text.EndsWith("lifts", StringComparison.Ordinal));

    private static bool IsSigned(Input input) =>
        Signed.Contains(input.Name) || input.Syntax.Description.English.Contains("sign does not matter", StringComparison.Ordinal);

    private static bool HasSpanish(Phrase text) => text.Translations.Any(each => each is { Tag: "es", Text.Length: > 0 });
}
