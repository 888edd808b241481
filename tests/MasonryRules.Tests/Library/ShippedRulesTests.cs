using MasonryRules.Syntax;

namespace MasonryRules.Tests.Library;

/// <summary>What every shipped edition owes its readers.</summary>
public class ShippedRulesTests
{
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
                .Where(each => each.Description is { English: "" } or { Spanish: "" })
                .Select(each => each.Span.Place)
        );
        Assert.Empty(all.OfType<CaveatStatement>().Where(each => each.Text.Spanish == "").Select(each => each.Span.Place));
        Assert.Empty(
            all.Where(each => each is StepStatement or FunctionStatement or TableStatement && each.Clause is null)
                .Select(each => each.Span.Place)
        );
        Assert.Empty(
            edition
                .Provisions.Where(provision => !edition.Examples.Any(example => example.Provision.Name == provision.Name))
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
            .SelectMany(input => (input.Type.Innermost as Values.RecordType)?.Signature!.Inputs ?? [input]);
        Assert.Empty(
            inputs
                .Where(input => input is { Type.Innermost: Values.NumberType, Where: null })
                .Select(input => input.Syntax.Span.Place)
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
}
