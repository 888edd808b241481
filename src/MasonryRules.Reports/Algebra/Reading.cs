using MasonryRules.Evaluation;
using MasonryRules.Reports.Layout;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Algebra;

/// <summary>
/// A formula as a reader would write it for one case: branches chosen, functions written out, and lists taken item by item.
/// Its values are the evaluator's own.
/// </summary>
internal abstract record Reading
{
    /// <summary>A long chain of calls could gather any number of asides, and nobody would read them.</summary>
    private const int MostAsides = 24;

    /// <summary>What must be said beside it: why this branch, which cell of which table.</summary>
    public IReadOnlyList<Aside> Asides { get; init; } = [];

    /// <summary>A value with no formula behind it.</summary>
    public static Reading Of(Value value, RuleType type) =>
        (value, type) switch
        {
            (ListValue list, ListType items) => new ListReading(list.Items.Count, at => Of(list.Items[at], items.Item)),
            (RecordValue record, RecordType fields) => new RecordReading(name => Of(record.Fields[name], fields.Find(name)!)),
            _ => new Scalar(null, new(value, type)),
        };

    /// <summary>The same, with other asides before its own.</summary>
    public Reading After(IEnumerable<Aside> earlier)
    {
        List<Aside> all = [.. earlier.Concat(Asides).Distinct<Aside>(ReferenceEqualityComparer.Instance).Take(MostAsides + 1)];
        if (all.Count > MostAsides)
        {
            all[^1] = Abridged.Instance;
        }

        return all.Count == Asides.Count ? this : this with { Asides = all };
    }
}

/// <summary>A number, a choice, or yes or no.</summary>
/// <param name="Symbolic">Its formula in symbols; null when there is only the figure.</param>
/// <param name="Figures">The same formula with values put in.</param>
internal sealed record Scalar(Expr? Symbolic, Term Figures) : Reading
{
    /// <summary>How many signs and operands it has.</summary>
    public int Size { get; init; } = 1;

    /// <summary>Whether it is zero by the rule's own text, as an empty sum is. A sum leaves such a term out.</summary>
    public bool IsNothing { get; init; }

    /// <summary>Whether it is an input that is zero and is meant to be when there is none, such as the load of a beam.</summary>
    public bool IsAbsent { get; init; }

    /// <summary>The name of the step that it is, when it is one of this call's own.</summary>
    public string? Step { get; init; }

    /// <summary>For a choice or a condition, the true statements that settle it.</summary>
    public IReadOnlyList<Fact> Facts { get; init; } = [];

    /// <summary>Whether it is one comparison of numbers, which is then its only fact.</summary>
    public bool IsComparison { get; init; }

    /// <summary>Whether it picks the least or the greatest of its operands.</summary>
    public bool Picks { get; init; }

    /// <summary>
    /// Its figures with the candidates of each least or greatest value worked out. Null when that changes nothing.
    /// </summary>
    public Term? Halfway { get; init; }

    public Value Value => Figures.Value;

    public RuleType Type => Figures.Type;

    /// <summary>Its formula in symbols and its result, with no values put in between them.</summary>
    public Scalar Unworked => new(Symbolic, new(Value, Type));

    public ReaderSymbol? Symbol => (Symbolic as SymbolExpr)?.Symbol;
}

internal sealed record ListReading(int Count, Func<int, Reading> ItemAt) : Reading
{
    /// <summary>An item with a letter for its number, to stand for any of them. Null when the list has no name.</summary>
    public Reading? General { get; init; }

    /// <summary>The table whose cells its items are, if they are.</summary>
    public Table? Table { get; init; }

    /// <summary>For what a filter kept, the comparison as it was made on the first item.</summary>
    public Compared? KeptBy { get; init; }

    public IEnumerable<Reading> Items => Enumerable.Range(0, Count).Select(at => this[at]);

    public Reading this[int at] => ItemAt(at).After(Asides);

    public static ListReading Of(IReadOnlyList<Reading> items) => new(items.Count, at => items[at]);
}

/// <summary><paramref name="FieldOf"/> gives null for a field that it knows nothing of.</summary>
internal sealed record RecordReading(Func<string, Reading?> FieldOf) : Reading
{
    public Reading? this[string name] => FieldOf(name)?.After(Asides);
}
