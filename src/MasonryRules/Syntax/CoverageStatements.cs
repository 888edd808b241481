namespace MasonryRules.Syntax;

/// <summary>A condition that the engineer must confirm, since no rule checks it.</summary>
internal sealed record ConfirmStatement(Phrase Text, Expr? When) : Statement;

/// <summary>Withdraws the inherited <c>confirm</c> that starts with some words.</summary>
internal sealed record ConfirmRepeal(string Words) : Statement;

/// <summary>Where an edition is law, or was.</summary>
internal sealed record CountryStatement(Phrase Name, bool IsInForce) : Statement;

/// <summary>A clause of the source, and what became of it in the rules.</summary>
internal sealed record ClauseStatement(Phrase Numbers, Phrase Title, ClauseStatus Status) : Statement
{
    /// <summary>Its number as it is first written, by which an amendment restates it.</summary>
    public string Number => Numbers.Translations[0].Text.Trim();

    public IReadOnlyList<RuleName> EncodedBy { get; init; } = [];

    /// <summary>What is left out of a clause that is partly encoded, or why one is not covered.</summary>
    public Phrase? Remark { get; init; }
}

/// <summary>A name after <c>encoded by</c>. With a <paramref name="Step"/>, the first name is its provision.</summary>
internal sealed record RuleName(NameExpr First, NameExpr? Step)
{
    public string Text => Step is null ? First.Name : $"{First.Name}.{Step.Name}";
}

internal enum ClauseStatus
{
    Encoded,
    PartlyEncoded,

    /// <summary>Left to the engineer.</summary>
    Confirm,

    /// <summary>It asks for nothing that could be checked.</summary>
    Prose,
    Uncovered,
}
