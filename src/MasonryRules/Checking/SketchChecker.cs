using System.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;

namespace MasonryRules.Checking;

/// <summary>Checks the formulas of a sketch. A line with an error is left out, and so is every line that rests on it.</summary>
internal sealed class SketchChecker(Checker checker, BlockChecker block, List<Diagnostic> errors)
{
    private static readonly NumberType Length = new(UnitGrammar.Read("m")!);

    private readonly List<NameExpr> names = [];
    private readonly List<RuleType> types = [];

    public static List<Sketch> Check(Checker checker, BlockChecker block, IReadOnlyList<SketchStatement> written)
    {
        var own = written.Where(sketch => !sketch.IsInherited).ToList();
        Declarations.AreDistinct(own.Select(sketch => sketch.Id), checker.Errors);
        if (own.Count > Limits.Sketches)
        {
            checker.Errors.Add(SketchMessages.TooMany().At(own[Limits.Sketches].Span));
        }

        var sketches = new List<Sketch>();
        foreach (var sketch in written)
        {
            // An amendment may be older than the sketch that it inherits, so that sketch must never stop it from loading.
            var errors = sketch.IsInherited ? [] : checker.Errors;
            var parts = new SketchChecker(checker, block, errors).Check(sketch.Lines);
            if (errors.Count == 0 || HasOutline(parts))
            {
                sketches.Add(new(sketch, parts));
            }
        }

        return sketches;
    }

    private static bool HasOutline(IReadOnlyList<SketchPart> parts) =>
        parts.Any(part =>
            part is SketchShape { Syntax.Kind: <= ShapeKind.Line }
            || (part is SketchGroup group && Recursion.Guard(() => HasOutline(group.Parts)))
        );

    private List<SketchPart> Check(IReadOnlyList<SketchLine> lines)
    {
        var outer = names.Count;
        var parts = lines.Select(line => Recursion.Guard(() => Check(line))).OfType<SketchPart>().ToList();
        Forget(outer);
        return parts;
    }

    private SketchPart? Check(SketchLine line) =>
        line switch
        {
            HelperLine helper => Helper(helper),
            GroupLine group => Group(group),
            ShapeLine shape => Shape(shape),
            _ => throw new UnreachableException(),
        };

    private SketchHelper? Helper(HelperLine line)
    {
        var declared = line.Type is null ? null : Resolve(line.Type);
        var value = Bind(binder =>
            declared is null ? binder.Bind(line.Value) : binder.BindAs(line.Value, declared, line.Id.Name)
        );
        var type = value.IsUnknown ? value.Type : declared ?? value.Type;
        names.Add(line.Id);
        types.Add(type);
        return type is UnknownType ? null : new(line.Id.Name, type, value);
    }

    /// <summary>The resolver reports to the edition, so its errors are moved to where this sketch's go.</summary>
    private RuleType Resolve(TypeSyntax syntax)
    {
        var errorsBefore = checker.Errors.Count;
        var type = checker.Types.Resolve(syntax);
        var found = checker.Errors[errorsBefore..];
        checker.Errors.RemoveRange(errorsBefore, found.Count);
        errors.AddRange(found);
        return found.Count == 0 ? type : RuleType.Unknown;
    }

    private SketchGroup? Group(GroupLine line)
    {
        var outer = names.Count;
        var subject = line.Item is null ? Condition(line.Subject) : Bind(binder => binder.Bind(line.Subject));
        if (line.Item is not null)
        {
            if (subject.Type is not (ListType or UnknownType))
            {
                errors.Add(TypeMessages.NotAList(subject.Type).At(line.Subject.Span));
                subject = new Invalid(line.Subject);
            }

            names.Add(line.Item);
            types.Add((subject.Type as ListType)?.Item ?? RuleType.Unknown);
        }

        var parts = Check(line.Lines);
        Forget(outer);
        return subject.IsUnknown ? null : new(line.Item?.Name, subject, parts);
    }

    private SketchShape? Shape(ShapeLine line)
    {
        var shape = new SketchShape(
            line,
            [.. line.Points.SelectMany(point => (Bound[])[Distance(point.X), Distance(point.Y)])],
            line.Diameter is null ? null : Distance(line.Diameter),
            [.. line.Shown.Select(shown => Figure(shown.Value))],
            line.When is null ? null : Condition(line.When)
        );
        Bound?[] formulas = [.. shape.Coordinates, shape.Diameter, .. shape.Shown, shape.When];
        return Array.Exists(formulas, formula => formula is { IsUnknown: true }) ? null : shape;
    }

    private Bound Condition(Expr expr) => Bind(binder => binder.BindCondition(expr));

    private Bound Distance(Expr expr)
    {
        var bound = Bind(binder => binder.Bind(expr, Length));
        if (TypeRules.Fits(bound.Type, Length))
        {
            return bound;
        }

        errors.Add(SketchMessages.NotALength(bound.Type.Description).At(expr.Span));
        return new Invalid(expr);
    }

    private Bound Figure(Expr expr)
    {
        var bound = Bind(binder => binder.Bind(expr));
        if (bound.Type is not (ListType or RecordType))
        {
            return bound;
        }

        errors.Add(SketchMessages.CannotShow(bound.Type.Description).At(expr.Span));
        return new Invalid(expr);
    }

    /// <summary>A formula with an error anywhere inside it comes back as unknown, so that it is never evaluated.</summary>
    private Bound Bind(Func<Binder, Bound> bind)
    {
        var errorsBefore = errors.Count;
        var binder = new Binder(checker, new(FormulaContext.Sketch, block), errors);
        var bound = binder.With(names, types, () => bind(binder));
        var isSound = errors.Count == errorsBefore && (errorsBefore == 0 || !bound.Parts().Any(part => part.IsUnknown));
        return isSound ? bound : new Invalid(bound.Syntax);
    }

    private void Forget(int kept)
    {
        names.RemoveRange(kept, names.Count - kept);
        types.RemoveRange(kept, types.Count - kept);
    }
}
