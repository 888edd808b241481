using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Semantics;

/// <summary>A worked example in a rule file: the inputs that it gives a provision, and the figures that should result.</summary>
internal sealed record Example(
    ExampleStatement Syntax,
    Provision Provision,
    IReadOnlyDictionary<string, Bound> Given,
    IReadOnlyList<ExampleFigure> Figures,
    SolvedInput? SolvedInput
);

/// <summary>The input that an example solves for, from its given value up to <paramref name="High"/>.</summary>
internal sealed record SolvedInput(string Name, Bound High);

/// <summary>An <c>expect</c> or a <c>printed</c>.</summary>
internal abstract record ExampleFigure(FigureStatement Syntax);

internal sealed record VerdictFigure(FigureStatement Syntax, Verdict Verdict) : ExampleFigure(Syntax);

internal sealed record ValueFigure(FigureStatement Syntax, Bound Target, Value Value) : ExampleFigure(Syntax);
