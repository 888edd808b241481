using System.Diagnostics;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Sketching;

/// <summary>Gives a sketch's shapes their places for one derivation. Only a report that draws the sketch calls it.</summary>
internal sealed class SketchEvaluator
{
    /// <summary>In metres. Outside these, the arithmetic of scaling a drawing is no longer safe.</summary>
    private const double Smallest = 1e-9;
    private const double Largest = 1e12;

    private readonly SketchScope scope;
    private readonly List<PlacedShape> shapes = [];
    private int points;
    private int captions;

    /// <summary>Why nothing can be drawn.</summary>
    private Phrase? failure;

    /// <summary>Why the first shape was left out that needs a step with no value.</summary>
    private Phrase? gap;

    private SketchEvaluator(Derivation derivation) => scope = new(derivation);

    public static PlacedSketch Place(Sketch sketch, Derivation derivation)
    {
        if (derivation.Refusals is [var refusal, ..])
        {
            return new(sketch.Syntax, [], refusal.Reason);
        }

        var evaluator = new SketchEvaluator(derivation);
        evaluator.Add(sketch.Parts);
        return evaluator.Obstacle() is { } reason
            ? new(sketch.Syntax, [], reason)
            : new(sketch.Syntax, evaluator.shapes, evaluator.gap);
    }

    /// <summary>A dimension with no caption shows its own length, in the unit of the end that is further out.</summary>
    private static ShownValue Measured(SketchShape shape, double[] coordinates)
    {
        var step = new Point(coordinates[2] - coordinates[0], coordinates[3] - coordinates[1]);
        var words = shape.Syntax.Words;
        var axis = ShapeAxes.MeasuresHeight(words, step) ? 1 : 0;
        var length = words.HasFlag(ShapeWords.Aligned) ? step.Length : Math.Abs(axis == 1 ? step.Y : step.X);
        var further = Math.Abs(coordinates[axis]) > Math.Abs(coordinates[axis + 2]) ? axis : axis + 2;
        return new(new NumberValue(length), shape.Coordinates[further].Type, null, null, []);
    }

    private Phrase? Obstacle()
    {
        if (scope.Budget.ExceededLimit is not null)
        {
            return SketchReasons.TooMuchWork;
        }

        if (failure is not null || shapes.Count == 0)
        {
            return failure ?? gap;
        }

        if (gap is not null && !shapes.Exists(shape => shape.Kind <= ShapeKind.Line))
        {
            return gap;
        }

        var origin = shapes[0].Points[0];
        var size = shapes.Max(shape => shape.Diameter + shape.Points.Max(point => (point - origin).Length));
        return size < Smallest ? SketchReasons.NoSize : size + origin.Length > Largest ? SketchReasons.TooLarge : null;
    }

    private bool Add(IReadOnlyList<SketchPart> parts)
    {
        var depth = scope.Depth;
        foreach (var part in parts.TakeWhile(_ => failure is null && scope.Budget.ExceededLimit is null))
        {
            switch (part)
            {
                case SketchHelper(var name, var type, var value):
                    scope.Add(name, scope.Evaluate(value, type), scope.SourceOf(value), scope.InputsOf(value));
                    break;
                case SketchGroup group:
                    Add(group);
                    break;
                case SketchShape shape:
                    Add(shape);
                    break;
                default:
                    throw new UnreachableException();
            }
        }

        scope.Leave(depth);
        return true;
    }

    private void Add(SketchGroup group)
    {
        var subject = Needed(group.Subject);
        if (subject is TruthValue { Holds: true })
        {
            Recursion.Guard(() => Add(group.Parts));
        }
        else if (subject is ListValue list)
        {
            var source = scope.SourceOf(group.Subject);
            for (var at = 0; at < list.Items.Count && scope.Budget.Spend(1, group.Subject.Syntax.Span); at++)
            {
                scope.Add(group.Item!, list.Items[at], source?.Item(at), []);
                Recursion.Guard(() => Add(group.Parts));
                scope.Leave(scope.Depth - 1);
            }
        }
    }

    private void Add(SketchShape shape)
    {
        if (shape.When is not null && Needed(shape.When) is not TruthValue { Holds: true })
        {
            return;
        }

        var sizes = shape.Coordinates.Concat(shape.Diameter is null ? [] : [shape.Diameter])
            .Select(each => scope.Evaluate(each))
            .ToList();
        var shown = shape.Shown.Select((formula, at) => Shown(formula, shape.Syntax.Shown[at].Symbol)).ToList();
        if (sizes.Concat(shown.Select(each => each.Value)).Any(value => value is NoValue { NeedsInapplicable: true }))
        {
            return;
        }

        // A caption whose step has no value keeps its symbol. The calculation says why the figure is missing.
        var faults = shown.Select(each => each.Value).Where(value => value is NoValue { Kind: Absence.Failed });
        if (faults.Concat(sizes).OfType<NoValue>().FirstOrDefault() is { } missing)
        {
            Note(missing);
            return;
        }

        double[] figures = [.. sizes.Select(size => ((NumberValue)size).Si)];
        if (shape.Syntax is { Kind: ShapeKind.Dimension, Text: null, Shown: [] })
        {
            shown.Add(Measured(shape, figures));
        }

        var places = shape.Syntax.Points.Select((_, at) => new Point(figures[2 * at], figures[(2 * at) + 1]));
        Keep(new(shape.Syntax, [.. places], shape.Diameter is null ? 0 : Math.Abs(figures[^1]), shown));
    }

    private void Keep(PlacedShape shape)
    {
        shapes.Add(shape);
        points += shape.Points.Count;
        captions += shape.Shown.Count + (shape.Syntax.Text is null ? 0 : 1);
        if (shapes.Count > Limits.SketchShapes || points > Limits.SketchPoints || captions > Limits.SketchCaptions)
        {
            failure ??= SketchReasons.TooManyShapes;
        }
    }

    private ShownValue Shown(Bound formula, Phrase? symbol) =>
        new(scope.Evaluate(formula), formula.Type, symbol, scope.SourceOf(formula), scope.InputsOf(formula));

    private Value Needed(Bound formula)
    {
        var value = scope.Evaluate(formula);
        if (value is NoValue { NeedsInapplicable: false } missing)
        {
            Note(missing);
        }

        return value;
    }

    /// <summary>A step with no value costs only the shapes that need it. A fault of the sketch's own costs them all.</summary>
    private void Note(NoValue missing)
    {
        if (missing.Kind == Absence.Blocked)
        {
            gap ??= missing.Reason;
        }
        else
        {
            failure ??= missing.Reason;
        }
    }
}
