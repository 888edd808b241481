using System.Diagnostics;
using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports.Typesetting;

/// <summary>
/// A typeset piece that no line break may divide. MathML, Word and LaTeX are each written from these, so the three
/// agree on every bracket and break.
/// </summary>
/// <param name="Width">In ems, and on the generous side, since the fonts differ.</param>
/// <param name="Tiers">How many fractions or powers stand on one another in it.</param>
internal abstract record Box(double Width, int Tiers = 0)
{
    /// <summary>Bad when a redline strikes it out, and good when it puts it in.</summary>
    public Tone Tone { get; init; }

    /// <summary>What a line is made of, if that may be taken apart.</summary>
    public IReadOnlyList<Box> Parts => this is Group { Tone: Tone.Neutral } group ? group.Boxes : [this];

    public static Box Of(params IReadOnlyList<Box> boxes) => boxes is [var only] ? only : new Group(boxes);

    /// <summary>An estimate in ems, from the kind of each character.</summary>
    public static double WidthOf(string text) =>
        text.Sum(c =>
            c switch
            {
                ' ' or '.' or ',' or ';' or 'i' or 'j' or 'l' or '′' => 0.32,
                'm' or 'w' => 0.88,
                'M' or 'W' or '%' or > '\u04FF' => 1.05,
                _ when char.IsUpper(c) => 0.8,
                _ => 0.55,
            }
        );
}

/// <summary>A letter in italics, or a name or unit upright.</summary>
internal sealed record Symbol(string Text, bool IsItalic = false, Target? Link = null)
    : Box(WidthOf(Text) + (IsItalic ? 0.1 : 0));

internal sealed record Digits(string Text) : Box(WidthOf(Text));

/// <summary>A word of the language, such as "and", with a space on each side.</summary>
internal sealed record Keyword(string Text) : Box(WidthOf(Text) + 0.7);

/// <summary>What a sign does, which decides the space around it and whether a line may break there.</summary>
internal enum Role
{
    Relation,
    Sum,
    Product,
    Separator,
    Open,
    Close,

    /// <summary>With no space around it: a minus sign, a stroke or a point.</summary>
    Tight,
}

internal sealed record Sign(string Text, Role Role)
    : Box(
        Role switch
        {
            Role.Relation => 1.45,
            Role.Sum => 1.25,
            Role.Product => Text == "×" ? 1.25 : 0.95,
            Role.Separator or Role.Open or Role.Close or Role.Tight => Text == "−" ? 0.8 : 0.55,
            _ => throw new UnreachableException(),
        }
    );

internal sealed record Gap(double Ems) : Box(Ems);

/// <summary>As much space as another box would take.</summary>
internal sealed record Blank(Box Like) : Box(Like.Width);

internal sealed record Group(IReadOnlyList<Box> Boxes)
    : Box(Boxes.Sum(box => box.Width), Boxes.Aggregate(0, (most, box) => Math.Max(most, box.Tiers)));

internal sealed record Fraction(Box Above, Box Below)
    : Box(Math.Max(Above.Width, Below.Width) + 0.4, Math.Max(Above.Tiers, Below.Tiers) + 1);

internal sealed record Subscript(Box Base, Box Index) : Box(Base.Width + (0.8 * Index.Width), Base.Tiers);

internal sealed record Power(Box Base, Box Exponent)
    : Box(Base.Width + (0.8 * Exponent.Width), Math.Max(Base.Tiers, Exponent is Digits ? 0 : Exponent.Tiers + 1));

internal sealed record Radical(Box Inner) : Box(Inner.Width + 1.2, Inner.Tiers);

internal sealed record Fenced(string Open, Box Inner, string Close)
    : Box(Inner.Width + (Inner.Tiers > 0 ? 1.6 : 0.9), Inner.Tiers);

internal sealed record Case(Box Value, Box Condition);

/// <summary>Values under a brace, each with the condition on which it is taken.</summary>
internal sealed record Brace(IReadOnlyList<Case> Rows)
    : Box(Rows.Max(row => row.Value.Width) + Rows.Max(row => row.Condition.Width) + 2.6, Rows.Max(row => row.Value.Tiers) + 2);
