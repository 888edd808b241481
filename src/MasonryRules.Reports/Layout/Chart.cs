namespace MasonryRules.Reports.Layout;

/// <summary>Only HTML draws it, so whatever it shows must also stand in a table or a sentence.</summary>
internal sealed record Chart(string Caption, Scale X, Scale Y, IReadOnlyList<Series> Series) : Block
{
    /// <summary>Dashed lines to read the series against, each as its two ends.</summary>
    public IReadOnlyList<(ChartPoint From, ChartPoint To)> Guides { get; init; } = [];
}

/// <summary>
/// An axis. With <paramref name="Names"/>, its values are their positions from 0. It goes no further than
/// <paramref name="Most"/>.
/// </summary>
internal sealed record Scale(string Title, IReadOnlyList<string>? Names = null, double Most = double.MaxValue);

/// <summary>A NaN breaks a line.</summary>
internal readonly record struct ChartPoint(double X, double Y);

/// <summary>How a series is drawn.</summary>
internal enum Stroke
{
    Line,
    Dots,
    Crosses,
    Diamonds,
    Triangles,

    /// <summary>Each point is a bar's left edge and its height; the last only ends the one before.</summary>
    Bars,
}

/// <summary>Lines take their colours in turn; the others take their tone's. One with no title has no place in the key.</summary>
internal sealed record Series(string? Title, Stroke Stroke, IReadOnlyList<ChartPoint> Points, Tone Tone = Tone.Neutral);
