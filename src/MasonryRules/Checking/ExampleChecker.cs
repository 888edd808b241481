using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Checking;

/// <summary>Checks that each example gives its provision's inputs, and expects only figures that the provision has.</summary>
internal static class ExampleChecker
{
    public static IReadOnlyList<Example> Check(Checker checker, IEnumerable<ExampleStatement> examples)
    {
        var written = examples.ToList();
        Declarations.AreDistinct(
            written.Select(example => new NameExpr($"{example.Title} (of {example.Provision.Name})") { Span = example.Span }),
            checker.Errors
        );
        return [.. written.Select(example => Check(checker, example)).OfType<Example>()];
    }

    private static Example? Check(Checker checker, ExampleStatement syntax)
    {
        var declaration = checker.Provisions.Find(syntax.Provision.Name);
        if (declaration is null or UseStatement)
        {
            checker.Errors.Add(
                EditionMessages
                    .UnknownProvision(
                        syntax.Provision.Name,
                        NameMessages.ThisEdition,
                        checker.Provisions.All.Where(each => each is not UseStatement).Select(each => each.Name)
                    )
                    .At(syntax.Provision.Span)
            );
        }

        if (declaration is not ProvisionStatement statement || checker.Provision(statement) is not { } provision)
        {
            return null;
        }

        var block = checker.Block(statement);
        var arguments = syntax.Body.OfType<GivenStatement>().Select(given => new Argument(given.Id, given.Value)).ToList();

        // With a broken statement among them, an input that seems to be missing may not be.
        var values = syntax.Body.Any(line => line is BrokenStatement)
            ? null
            : new Binder(checker, Scope.Outer).BindInputs(
                syntax.Provision,
                Phrase.Verbatim(provision.Name),
                provision.Signature,
                arguments,
                block.IsBroken
            );
        var figures = syntax
            .Body.OfType<FigureStatement>()
            .Select(figure => Check(checker, block, figure))
            .OfType<ExampleFigure>()
            .ToList();
        return values is null ? null : new(syntax, provision, values, figures, CheckSolvedInput(checker, syntax, provision));
    }

    /// <summary>The input that is given as a range to solve in, if there is one. There may be no more than one.</summary>
    private static SolvedInput? CheckSolvedInput(Checker checker, ExampleStatement syntax, Provision provision)
    {
        var ranges = syntax.Body.OfType<GivenStatement>().Where(given => given.High is not null).ToList();
        if (ranges is not [var range, .. var others])
        {
            return null;
        }

        checker.Errors.AddRange(others.Select(other => NameMessages.SecondUnknown(range.Name).At(other.Id.Span)));
        var type = provision.Signature.Find(range.Name)!.Type;
        if (type is not (NumberType or UnknownType))
        {
            checker.Errors.Add(TypeMessages.NotSolvable(range.Name, type).At(range.Id.Span));
        }

        return new(range.Name, new Binder(checker, Scope.Outer).BindAs(range.High!, type, range.Name));
    }

    private static ExampleFigure? Check(Checker checker, BlockChecker block, FigureStatement syntax)
    {
        if (syntax.Target is null)
        {
            var word = ((NameExpr)syntax.Value).Name;
            if (Verdicts.Read(word) is { } verdict)
            {
                return new VerdictFigure(syntax, verdict);
            }

            checker.Errors.Add(NameMessages.UnknownVerdict(word).At(syntax.Value.Span));
            return null;
        }

        if (!IsPath(syntax.Target))
        {
            checker.Errors.Add(NameMessages.NotAFigure().At(syntax.Target.Span));
            return null;
        }

        var target = new Binder(checker, new(FormulaContext.Step, block)).Bind(syntax.Target);
        var written = new Binder(checker, Scope.Outer).BindAs(syntax.Value, target.Type, Printer.Rule(syntax.Target));
        if (Constant(written) is { } value)
        {
            return new ValueFigure(syntax, target, value);
        }

        if (!written.IsUnknown && !target.IsUnknown)
        {
            checker.Errors.Add(NameMessages.NotAFigure().At(syntax.Value.Span));
        }

        return null;
    }

    private static bool IsPath(Expr target) =>
        target.Parts().All(part => part is NameExpr or FieldExpr or IndexExpr or NumberExpr);

    /// <summary>
    /// The value of a formula made of literals alone, or null. A figure's tolerance comes from its written digits.
    /// </summary>
    private static Value? Constant(Bound bound) =>
        bound switch
        {
            Literal { Value: NumberValue { Digits: not null } or NamedValue } literal => literal.Value,
            TypeConstraint constraint => Constant(constraint.Value),
            NewList list when Constants(list.Items) is { } items => new ListValue(items),
            NewRecord record when Constants([.. record.Fields.Values]) is { } values => new RecordValue(
                Sequences.Pair(record.Fields.Keys, values)
            ),
            _ => null,
        };

    private static List<Value>? Constants(IReadOnlyList<Bound> formulas)
    {
        var values = formulas.Select(Constant).OfType<Value>().ToList();
        return values.Count == formulas.Count ? values : null;
    }
}
