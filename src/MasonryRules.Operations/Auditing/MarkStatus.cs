namespace MasonryRules;

/// <summary>How a claimed figure is marked, from the best to the worst.</summary>
public enum MarkStatus
{
    /// <summary>It matches what the rules give.</summary>
    Agrees,

    /// <summary>Right working from an earlier wrong figure.</summary>
    Carried,

    /// <summary>It does not follow even from their own earlier figures.</summary>
    Wrong,
}
