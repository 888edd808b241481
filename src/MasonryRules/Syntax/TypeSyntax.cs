using MasonryRules.Diagnostics;

namespace MasonryRules.Syntax;

/// <summary>A type as written after a colon.</summary>
internal abstract record TypeSyntax(Span Span);

/// <summary>A unit, the name of a type, or <c>bool</c>, <c>number</c> or <c>count</c>.</summary>
internal sealed record NamedTypeSyntax(string Text, Span Span) : TypeSyntax(Span);

internal sealed record ListTypeSyntax(TypeSyntax Item, Span Span) : TypeSyntax(Span);

internal sealed record RecordTypeSyntax(IReadOnlyList<InputStatement> Fields, Span Span) : TypeSyntax(Span);
