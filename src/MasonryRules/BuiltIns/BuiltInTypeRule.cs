namespace MasonryRules.BuiltIns;

/// <summary>What a built-in function takes and gives. The binder has a case for each. A plain number has no unit.</summary>
internal enum BuiltInTypeRule
{
    /// <summary>Plain numbers give a plain number.</summary>
    PlainToPlain,

    /// <summary>Plain numbers give an angle.</summary>
    PlainToAngle,

    /// <summary>Plain numbers give a list of plain numbers.</summary>
    PlainToList,

    /// <summary>One angle gives a plain number.</summary>
    AngleToPlain,

    /// <summary>Numbers that all measure the same thing give another, in the first one's unit.</summary>
    SameUnit,

    /// <summary>As <see cref="SameUnit"/>, or else the numbers come in one list.</summary>
    SameUnitOrList,

    /// <summary>As <see cref="SameUnit"/>, for a number and a step. Only a plain number may leave the step out.</summary>
    Rounding,

    /// <summary>One number gives another in the square root of its unit.</summary>
    SquareRoot,

    /// <summary>A number, a list of numbers like it, and a list of results give a number like the results.</summary>
    Interpolation,

    /// <summary>A table's name gives a list of records.</summary>
    TableRows,

    /// <summary>Any list gives a plain number.</summary>
    ListToPlain,

    /// <summary>Any list gives something like its items.</summary>
    ListToItem,

    /// <summary>Any list gives one like it.</summary>
    ListToList,

    /// <summary>Any list gives a list of records with an index and an item.</summary>
    ListToIndexed,

    /// <summary>A list of numbers gives a number like them.</summary>
    NumbersToNumber,

    /// <summary>A list of numbers gives one like it.</summary>
    NumbersToNumbers,

    /// <summary>A list and a plain number, in either order, give a list like the first.</summary>
    ListAndCount,

    /// <summary>Lists of one kind give another.</summary>
    ListsToList,

    // Each of the rest serves the one function of that name. It takes a fun, and so has a kind of Bound of its own, for which
    // the binder, the evaluator and the emitter each have code.
    Map,
    Filter,
    All,
    Any,
    Fold,
    Fixpoint,
    Root,

    /// <summary>An optional input or field, to whether it was given.</summary>
    OptionalInput,

    /// <summary>Comparisons of a demand with a capacity, to whether one holds.</summary>
    Methods,
}
