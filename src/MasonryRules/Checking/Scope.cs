namespace MasonryRules.Checking;

/// <summary>Where a formula stands, which decides what it may use.</summary>
internal enum FormulaContext
{
    /// <summary>An outer <c>let</c>, or an example's <c>given</c>.</summary>
    Outer,
    Function,
    Default,
    Where,
    Step,

    /// <summary>The <c>when</c> of a caveat or a <c>confirm</c>, which may read steps but call no provision.</summary>
    Caveat,

    /// <summary>A line of a sketch, which may also read steps but call no provision.</summary>
    Sketch,
}

/// <summary>What a formula can see: its context, and the provision or record that it stands in, if any.</summary>
internal sealed record Scope(FormulaContext Context, BlockChecker? Block = null)
{
    public static readonly Scope Outer = new(FormulaContext.Outer);
}
