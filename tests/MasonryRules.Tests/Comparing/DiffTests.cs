using CsCheck;
using MasonryRules.Analysis;
using MasonryRules.Cases;
using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Testing;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Tests.Comparing;

public class DiffTests
{
    private const string Text = """
        type Kind = one | two | three
        let limit = 200<mm>
        let scaled(x, by) = x * by
        table grade(t : mm linear, kind : Kind) : MPa
        | t | one | two |
        | 100 | 1.5 | 2 |
        | 200 | 3 | - |
        provision inner input a : mm let u = a * 2 let v = limit check small = u <= 9<m> end
        provision p
            input a : mm = 120<mm> where a > 0
            input kind : Kind = one
            cite "1"
            /// Sum
            let x = a + limit * 2 / 3 - 1<cm>
            let y = match kind with | one -> 1 | two | three -> 2
            let z = [x; a] |> map(fun i -> scaled(i, y)) |> sum
            let call = inner(a)
            let f = grade(a, kind)
            check size = z <= min(limit, 1<m>)
            check far = call.v >= 1<mm>
            check stress = f <= 9<MPa>
        end
        """;

    public static TheoryData<string> Editions => [.. Rules.Shipped.Editions];

    [Theory]
    [InlineData("200<mm>", "20<cm> // the same")]
    [InlineData("a + limit * 2 / 3 - 1<cm>", "((2.0 * (limit / 3)) - (10<mm> - a))")]
    [InlineData("z <= min(limit, 1<m>)", "min(1000<mm>, limit) >= z")]
    [InlineData("| one -> 1 | two | three -> 2", "| one -> 1 | _ -> 2")]
    [InlineData("[x; a] |> map(fun i -> scaled(i, y)) |> sum", "sum(map([x; a], fun j -> scaled(by = y, x = j)))")]
    [InlineData("scaled(x, by) = x * by", "scaled(size, n) = n * size")]
    [InlineData("inner(a)\n", "inner(a = a)\n")]
    [InlineData("a : mm = 120<mm> where a > 0", "a : cm = 0.12<m> where 0<mm> < a")]
    [InlineData("let x =", "let x : cm =")]
    [InlineData("Kind = one\n", "Kind = Kind.one\n")]
    [InlineData("one | two | three\n", "three | two | one\n")]
    [InlineData(
        "mm linear, kind : Kind) : MPa\n| t | one | two |\n| 100 | 1.5 | 2 |\n| 200 | 3 | - |",
        "m linear, kind : Kind) : kPa\n| kind | 0.2 | 0.1 |\n| two | | 2000 |\n| one | 3000 | 1500 |"
    )]
    public void Another_way_of_writing_is_no_change(string old, string rewritten) => Assert.Empty(Edited(old, rewritten).Changes);

    [Theory]
    [InlineData("200<mm>", "21<cm>", "limit changed: p.size p.far")]
    [InlineData("* 2 / 3", "* 3 / 2", "p.x changed: p.size")]
    [InlineData("x * by", "x / by", "scaled changed: p.size")]
    [InlineData("| 1.5 |", "| 1.6 |", "grade changed: p.stress")]
    [InlineData("mm linear", "mm", "grade changed: p.stress")]
    [InlineData("u = a * 2", "u = a * 3", "inner.u changed: inner.small p.inner.small")]
    [InlineData("v = limit", "v = a", "inner.v changed: p.far")]
    [InlineData("Kind = one\n", "Kind = two\n", "p.kind changed: p.size p.stress")]
    [InlineData("check far", "require far", "p.far changed: p.far")]
    [InlineData("inner(a)\n", "inner(a) without checks\n", "p.call changed: p.far p.inner.small")]
    [InlineData("9<MPa>", "9<MPa> when y > 1", "p.stress changed: p.stress")]
    [InlineData("check far", "check near", "p.far removed: p.far; p.near added: p.near")]
    [InlineData("/// Sum", "/// Total", "p.x reworded:")]
    [InlineData("cite \"1\"", "caveat \"New.\" cite \"1\"", "p reworded:")]
    [InlineData("provision p", "provision q check c = true end provision p", "q added: q.c")]
    public void A_change_is_named_with_the_checks_that_it_can_affect(string old, string changed, string found) =>
        Assert.Equal(
            found,
            string.Join(
                "; ",
                Edited(old, changed)
                    .Changes.Select(change => string.Join(' ', [$"{change.Id} {Json.Word(change.Kind)}:", .. change.Affects]))
            )
        );

    [Fact]
    public void A_table_names_its_cells() =>
        Assert.Equal(
            ["t = 100 mm, kind = one: 1.5 MPa, 1.6 MPa", "t = 200 mm, kind = two: -, 4 MPa"],
            Edited("1.5 | 2 |\n| 200 | 3 | -", "1.6 | 2 |\n| 200 | 3 | 4")
                .Changes.Single()
                .Cells.Select(cell =>
                    $"{string.Join(", ", cell.Keys.Select(Printer.Plain))}: {Printer.Plain(cell.Old!)}, {Printer.Plain(cell.New!)}"
                )
        );

    [Theory]
    [InlineData(
        "a + limit * 2 / 3 - 1<cm>",
        "a + limit * 2 / 4 - 1<cm>",
        "a + limit * 2 / «3» - 1 cm",
        "a + limit * 2 / «4» - 1 cm"
    )]
    [InlineData(
        "a + limit * 2 / 3 - 1<cm>",
        "y * a + limit * 2 / 3 - 1<cm>",
        "a + limit * 2 / 3 - 1 cm",
        "«y» * a + limit * 2 / 3 - 1 cm"
    )]
    [InlineData(
        "a + limit * 2 / 3 - 1<cm>",
        "a - limit * 2 / 3 - 1<cm>",
        "«a + limit * 2 / 3» - 1 cm",
        "«a - limit * 2 / 3» - 1 cm"
    )]
    [InlineData(
        "|> sum",
        "|> max",
        "«[x; a] |> map(fun i -> scaled(i, y)) |> sum»",
        "«[x; a] |> map(fun i -> scaled(i, y)) |> max»"
    )]
    public void The_part_that_changed_is_marked(string old, string changed, string before, string after)
    {
        var diff = Edited(old, changed);
        var (one, other) = (((StepStatement)diff.Changes[0].Old!).Body, ((StepStatement)diff.Changes[0].New!).Body);
        string Shown(Expr formula) =>
            Printer.Page(formula, Language.English, new FormulaDiff(diff, one, other).Marked).Replace(Printer.Glue, ' ');
        Assert.Equal((before, after), (Shown(one), Shown(other)));
    }

    [Theory]
    [MemberData(nameof(Editions))]
    public void An_edition_differs_neither_from_itself_nor_from_its_reformatted_self(string name)
    {
        var edition = Load(name);
        Assert.Empty(new EditionDiff(new(edition), new(edition)).Changes);
        Seeded.ForAll(Gen.Int, 2, seed =>
        {
            var random = new Random(seed);
            string Reformatted(SourceText file) =>
                Formulas(edition)
                    .Where(formula => formula.Span.Source == file)
                    .DistinctBy(formula => formula.Span)
                    .OrderByDescending(formula => formula.Span.Start)
                    .Aggregate(file.Text, (text, formula) =>
                        Splice(
                            text,
                            formula.Span,
                            random.Next(2) == 0 ? $"( // again\n{Printer.Rule(formula)}\n)" : Printer.Rule(formula)
                        )
                    );
            Assert.Empty(
                new EditionDiff(
                    new(edition),
                    new(
                        Recheck([
                            .. edition
                                .Files.OrderBy(_ => random.Next())
                                .Select(file => new SourceText(file.Path, Reformatted(file))),
                        ]).Value
                    )
                ).Changes
            );
        });
    }

    [Theory]
    [MemberData(nameof(Editions))]
    public void Any_one_mutation_is_reported_with_every_check_that_it_moves(string name)
    {
        var (edition, tried) = (Load(name), 0);
        var cells = edition
            .Statements.OfType<TableStatement>()
            .SelectMany(table => table.Rows.SelectMany(row => row.Cells))
            .OfType<NumberCell>()
            .Select(cell => cell.Number);
        var edits = Formulas(edition)
            .SelectMany(formula => formula.Parts())
            .Concat(cells)
            .Where(part => edition.Files.Contains(part.Span.Source))
            .Select(part => (part.Span, Text: Mutated(part)))
            .Where(edit => edit.Text is not null)
            .ToArray();
        var runs = Rules
            .Shipped.FindEdition(name)
            .Value.Examples.Where(example => example.SolvedInput is null)
            .Select(example => ExampleRun.Of(edition, example).Trace!)
            .ToList();
        Seeded.ForAll(Seeded.Pick(edits), 26, edit =>
        {
            if (
                Recheck([
                    .. edition.Files.Select(file =>
                        file == edit.Span.Source ? new(file.Path, Splice(file.Text, edit.Span, edit.Text!)) : file
                    ),
                ])
                is not { IsOk: true, Value: var mutant }
            )
            {
                return;
            }

            tried++;
            var changes = new EditionDiff(new(edition), new(mutant)).Changes;
            Assert.NotEmpty(changes);
            Assert.All(changes, change =>
                Assert.Equal(change.New is ProvisionStatement ? ChangeKind.Reworded : ChangeKind.Changed, change.Kind)
            );
            Assert.Empty(runs.SelectMany(run => Moved(run, mutant)).Except(changes.SelectMany(change => change.Affects)));
        });
        Assert.True(tried >= 8);
    }

    private static IEnumerable<string> Moved(Trace before, Edition mutant)
    {
        var provision = before.Derivation.Provision.Name;
        var given = before
            .Derivation.Inputs.Fields.Where(input => !before.Derivation.Inputs.Assumed.Contains(input.Key))
            .ToDictionary();
        var after = CaseRunner.Run(mutant, mutant.Find(provision)!, given, null, new Dictionary<string, InputReading>());
        var sites = new StepIndex(before.Derivation);
        return (after.IsOk ? after.Value.Checks : [])
            .Where(check =>
                check.Utilisation is { } now
                && before.Checks.FirstOrDefault(each => each.Name == check.Name)?.Utilisation is { } was
                && was != now
            )
            .Select(check => sites.At(check.Name, StepKind.Check)!)
            .Select(site =>
                site.Owner.Path == ""
                    ? $"{provision}.{site.Evaluated.Name}"
                    : $"{provision}.{site.Owner.Provision.Name}.{(site.Owner.Provision.Edition == mutant.Name ? site.Evaluated.Name : "*")}"
            );
    }

    private static string? Mutated(Expr part) =>
        part switch
        {
            NumberExpr number => Printer.Rule(
                number with
                {
                    Digits = number.Digits.Contains('.') ? number.Digits + "1" : number.Digits + ".01",
                }
            ),
            BinaryExpr { Sign: "+" or "*" or "and" } pair =>
                $"({Printer.Rule(pair with { Sign = pair.Sign == "+" ? "-" : pair.Sign == "*" ? "/" : "or" })})",
            BinaryExpr { Sign: "-" or "/" } pair => $"({Printer.Rule(pair with { Left = pair.Right, Right = pair.Left })})",
            CompareExpr { Signs: ["<=" or ">="] } test => $"({Printer.Rule(test with { Signs = [test.Signs[0][..1]] })})",
            CallExpr { Callee.Name: "min", Arguments.Count: > 1 } call => Printer.Rule(call with { Callee = new("max") }),
            IfExpr branch => $"({Printer.Rule(branch with { Then = branch.Else, Else = branch.Then })})",
            _ => null,
        };

    private static IEnumerable<Expr> Formulas(Edition edition) =>
        edition
            .Statements.SelectMany(statement => statement is ProvisionStatement provision ? provision.Body : [statement])
            .Select(statement => statement is InputStatement input ? input with { Flatters = null } : statement)
            .SelectMany(Dependencies.Formulas)
            .Where(formula => formula is not NotGivenExpr);

    private static string Splice(string text, Span at, string piece) => text[..at.Start] + piece + text[at.End..];

    private static Edition Load(string name) => Rules.Shipped.FindEdition(name, withExamples: false).Value;

    private static Result<Edition> Recheck(IReadOnlyList<SourceText> files) =>
        Checker.Check(files, withExamples: false, (name, at) => Rules.Shipped.FindEdition(name, at, withExamples: false));

    private static EditionDiff Edited(string old, string changed)
    {
        var text = Text.ReplaceLineEndings("\n");
        Assert.Contains(old, text);
        return new(new(Rules.Check(text).Value), new(Rules.Check(text.Replace(old, changed)).Value));
    }
}
