using MasonryRules.Syntax;

namespace MasonryRules.Reports.Layout;

/// <summary>How a result bears on the wall. A writer may colour it, but the words always say it too.</summary>
internal enum Tone
{
    Neutral,
    Good,
    Bad,
    Doubt,
}

/// <summary>Part of a line. Every text in it is raw: each format's writer makes it harmless.</summary>
internal abstract record Inline;

internal sealed record Plain(string Text) : Inline;

internal sealed record Strong(string Text, Tone Tone = Tone.Neutral) : Inline;

/// <summary>A name or a piece of a rule, as it is typed.</summary>
internal sealed record Code(string Text) : Inline;

/// <summary>Words that a redline strikes out, if the tone is bad, or else puts in.</summary>
internal sealed record Edited(string Text, Tone Tone) : Inline;

/// <summary>A new line within a table's cell.</summary>
internal sealed record NewLine : Inline;

internal sealed record Link(Inline Content, string Anchor) : Inline
{
    /// <summary>Whether it may lead into a <see cref="Folded"/> block, which only HTML has.</summary>
    public bool IsOnlyOnScreen { get; init; }
}

/// <summary>A formula to typeset. <paramref name="Links"/> gives the place that defines a name or a path in it.</summary>
internal sealed record Maths(Expr Formula, Func<string, Target?>? Links = null) : Inline
{
    /// <summary>The parts that a redline strikes out, if the <see cref="Tone"/> is bad, or else puts in.</summary>
    public IReadOnlySet<Expr>? Marked { get; init; }

    public Tone Tone { get; init; }

    /// <summary>Whether plain text writes it with the signs of a textbook, and not as a rule would.</summary>
    public bool IsForReader { get; private init; }

    public static Maths Symbol(string name) => new(new NameExpr(name));

    public static Maths ForReader(Expr formula) => new(formula) { IsForReader = true };
}

/// <summary>Where a report defines a name, and what the name means.</summary>
internal sealed record Target(string Anchor, string Description);

/// <summary>A utilisation, drawn against the mark for 1.</summary>
internal sealed record Bar(double Ratio, Tone Tone) : Inline
{
    /// <summary>Where the mark stands along the track, so that an excess has room to show.</summary>
    public const double Limit = 0.8;

    /// <summary>The part of the track that is filled.</summary>
    public double Share => Math.Clamp(Ratio * Limit, 0, 1);
}
