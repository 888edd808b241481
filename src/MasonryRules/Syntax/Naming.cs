namespace MasonryRules.Syntax;

/// <summary>What the <c>label</c>, <c>symbol</c>, <c>item</c>, <c>group</c> and <c>show</c> lines above something say.</summary>
internal sealed record Naming
{
    public static readonly Naming None = new();

    public Phrase? Label { get; init; }

    /// <summary>The label of the rule that this one replaces or shares, for where its own description is too long.</summary>
    public Phrase? EarlierLabel { get; init; }

    public Phrase? Symbol { get; init; }

    /// <summary>The heading in a form over this input, and over those after it up to the next that has one.</summary>
    public Phrase? Group { get; init; }

    /// <summary>What a list's items are called: one word to be numbered, or a name for each.</summary>
    public IReadOnlyList<Phrase> Items { get; init; } = [];

    public Showing Show { get; init; }

    public bool IsNone => ReferenceEquals(this, None);

    /// <summary>This, with whatever it does not say taken from another.</summary>
    public Naming Over(Naming other) =>
        IsNone
            ? other
            : new()
            {
                Label = Label ?? other.Label,
                EarlierLabel = EarlierLabel ?? other.EarlierLabel,
                Symbol = Symbol ?? other.Symbol,
                Group = Group ?? other.Group,
                Items = Items.Count > 0 ? Items : other.Items,
                Show = Show == Showing.Unstated ? other.Show : Show,
            };

    /// <summary>For a rule with a new description, which the old label would hide.</summary>
    public Naming Redescribed() => this with { Label = null, EarlierLabel = Label ?? EarlierLabel };

    /// <summary>Without what only concerns one form, for an input that another provision takes.</summary>
    public Naming WithoutPlaceInForm() => IsNone ? this : this with { Group = null, Show = Showing.Unstated };
}

/// <summary>The word after <c>show</c>.</summary>
internal enum Showing
{
    Unstated,

    /// <summary>A rarely used input, which a form folds away.</summary>
    Folded,

    /// <summary>A step whose formula is written wherever it is used.</summary>
    Inline,

    /// <summary>A step or function whose formula is left out.</summary>
    Result,

    /// <summary>A step that is printed even when nothing rests on it.</summary>
    Always,
}
