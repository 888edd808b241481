using MasonryRules.Diagnostics;

namespace MasonryRules.Syntax;

/// <summary>A statement as written, with the description above it and the clause that it falls under.</summary>
internal abstract record Statement
{
    public Span Span { get; init; } = Span.None;

    /// <summary>The word that opens it.</summary>
    public string Keyword { get; init; } = "";

    public Phrase Description { get; init; } = Phrase.None;

    public Naming Naming { get; init; } = Naming.None;

    /// <summary>Its clause, in each language that the <c>cite</c> gives.</summary>
    public Phrase? Citation { get; init; }

    /// <summary>Its clause as it is first written, which is what JSON has.</summary>
    public string? Clause => Citation?.Translations[0].Text;

    /// <summary>The page of the source that has its clause, if the <c>cite</c> gives one.</summary>
    public string? Page { get; init; }

    /// <summary>Its clause and page, as a reader is shown them.</summary>
    public Phrase? CitationWithPage =>
        Citation is null || Page is null ? Citation : Phrase.Say("cite.with-page", ("clause", Citation), ("page", Page));

    /// <summary>Where a later edition gave it that clause, if one did.</summary>
    public Span? Recited { get; init; }
}

/// <summary>A statement that gives something a name.</summary>
internal abstract record Declaration(NameExpr Id) : Statement
{
    public string Name => Id.Name;
}

internal sealed record CodeStatement(string Code, string Edition, Token? Amends) : Statement
{
    public string Name => $"{Code}@{Edition}";
}

internal sealed record SourceStatement(Phrase Titles) : Statement
{
    public string Title => Titles.Translations[0].Text;
}

/// <summary><paramref name="For"/> is the rule at which a calculation prints it.</summary>
internal sealed record CaveatStatement(Phrase Text, NameExpr? For, Expr? When) : Statement;

/// <summary>
/// Gives an inherited rule the <see cref="Statement.Naming"/> above it. <paramref name="Kind"/> is as in a repeal.
/// </summary>
internal sealed record RelabelStatement(string? Kind, NameExpr Id) : Statement;

/// <summary>A provision of another edition, which this one may call by its name.</summary>
internal sealed record UseStatement(NameExpr Id, Token Edition) : Declaration(Id);

/// <summary>In an amendment, <paramref name="For"/> are the inherited rules that take this clause too.</summary>
internal sealed record CiteStatement(Phrase Text, IReadOnlyList<NameExpr> For) : Statement;

/// <summary>
/// An inherited rule that is given a new clause. <see cref="Blocks"/> makes one for each name after <c>for</c>.
/// </summary>
internal sealed record RecitedStatement(NameExpr Id) : Statement;

/// <summary>The changes to one inherited provision.</summary>
internal sealed record AmendStatement(NameExpr Id, IReadOnlyList<Statement> Body) : Declaration(Id)
{
    public IReadOnlyList<SketchStatement> Sketches { get; init; } = [];
}

/// <summary><paramref name="Kind"/> is the keyword of what is withdrawn, when its name alone is not enough.</summary>
internal sealed record RepealStatement(string? Kind, IReadOnlyList<NameExpr> Names) : Statement;

/// <summary>Withdraws the inherited caveat that starts with some words.</summary>
internal sealed record CaveatRepeal(string Words) : Statement;

internal sealed record EndStatement : Statement;

/// <summary>A line of an example, when examples are not wanted.</summary>
internal sealed record UnreadStatement : Statement;

/// <summary>What is left of a statement that did not parse: its name, so that its users are not reported too.</summary>
internal sealed record BrokenStatement(NameExpr Id) : Declaration(Id);

internal sealed record ChoiceStatement(NameExpr Id, IReadOnlyList<ChoiceCase> Cases) : Declaration(Id);

internal sealed record ChoiceCase(NameExpr Id, Phrase Description, Naming Naming);

internal sealed record RecordStatement(NameExpr Id, IReadOnlyList<InputStatement> Fields) : Declaration(Id);

/// <summary>An input of a provision, or a field of a record type.</summary>
internal sealed record InputStatement(NameExpr Id, TypeSyntax Type, Expr? Default, Expr? Where) : Declaration(Id)
{
    /// <summary>The range that real walls have, outside which there is a warning. <see cref="Where"/> refuses a value.</summary>
    public UsualSyntax? Usual { get; init; }

    public Trend Trend { get; init; }

    /// <summary>Whether it has no value when it is left out.</summary>
    public bool IsOptional => Default is NotGivenExpr;

    /// <summary>A list may be empty only if that is its default.</summary>
    public bool MayBeEmpty => Default is ListExpr { Items: [] };

    /// <summary>Set when the default may make a wall look stronger than it is.</summary>
    public FlattersSyntax? Flatters { get; init; }
}

/// <summary><c>usual low to high</c>.</summary>
internal sealed record UsualSyntax(Expr Low, Expr High);

/// <summary>
/// <paramref name="Try"/> is the value to try in place of the default. With none, the ends of the usual range are tried.
/// </summary>
internal sealed record FlattersSyntax(Expr? Try, Span Span);

/// <summary>What more of an input does to the governing utilisation.</summary>
internal enum Trend
{
    /// <summary>It may go either way, or the rule does not say.</summary>
    Unstated,

    /// <summary>The utilisation never rises.</summary>
    Helps,

    /// <summary>The utilisation never falls.</summary>
    Harms,
}

/// <summary><c>input a, b from p</c>. <see cref="Blocks"/> turns it into a <see cref="SharedInput"/> for each name.</summary>
internal sealed record SharedInputsStatement(IReadOnlyList<NameExpr> Names, NameExpr From, Trend Trend) : Statement;

/// <summary>
/// An input as another provision declares it. Its trend is its own, since what helps one provision may harm another.
/// </summary>
internal sealed record SharedInput(NameExpr Id, NameExpr From, Trend Trend) : Declaration(Id);

/// <summary>A <c>let</c>, <c>check</c> or <c>require</c>. <paramref name="Label"/> names the provisions that it calls.</summary>
internal sealed record StepStatement(NameExpr Id, TypeSyntax? Type, Expr Body, NameExpr? Label, Expr? When) : Declaration(Id)
{
    /// <summary>Whether the provisions that it calls are wanted for their values alone.</summary>
    public bool WithoutChecks { get; init; }

    /// <summary>Whether it is a check that only passes or fails, such as a least bar size.</summary>
    public bool WithoutUtilisation { get; init; }

    /// <summary>
    /// Why the rules add it to their source. Null when the source states it. A <c>let</c> may leave the reason empty.
    /// </summary>
    public Phrase? Added { get; init; }
}

internal sealed record FunctionStatement(NameExpr Id, IReadOnlyList<Parameter> Parameters, TypeSyntax? Type, Expr Body)
    : Declaration(Id)
{
    /// <summary>Its name and parameters, written as a call.</summary>
    public Expr Head => new CallExpr(Id, [.. Parameters.Select(parameter => new Argument(null, parameter.Id))]);
}

internal sealed record Parameter(NameExpr Id, TypeSyntax? Type);

internal sealed record ProvisionStatement(NameExpr Id, IReadOnlyList<Statement> Body) : Declaration(Id)
{
    public IReadOnlyList<SketchStatement> Sketches { get; init; } = [];
}

internal sealed record ExampleStatement(Phrase Titles, NameExpr Provision, IReadOnlyList<Statement> Body) : Statement
{
    public string Title => Titles.Translations[0].Text;
}

/// <summary>With a <paramref name="High"/>, the input is to be solved for between the two values.</summary>
internal sealed record GivenStatement(NameExpr Id, Expr Value, Expr? High = null) : Declaration(Id);

/// <summary>An <c>expect</c> or a <c>printed</c>. With no <paramref name="Target"/>, the value names a verdict.</summary>
internal sealed record FigureStatement(Expr? Target, Expr Value, Phrase? Erratum) : Statement;
