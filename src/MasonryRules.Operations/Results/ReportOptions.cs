using MasonryRules.Reports.Wording;
using MasonryRules.Values;

namespace MasonryRules;

/// <summary>How a report is to be written. No result depends on any of it. Immutable.</summary>
public sealed record ReportOptions
{
    /// <summary>The most that <see cref="Digits"/> can be.</summary>
    public const int MostDigits = DisplaySettings.MostDigits;

    /// <summary>The language of its words and of its decimal mark. The default is English.</summary>
    public Language Language { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = Language.English;

    /// <summary>
    /// The significant digits of results, from 1 to <see cref="MostDigits"/>. Null gives 4. JSON always has them all.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is outside that range.</exception>
    public int? Digits
    {
        get;
        init => field = value is null or (>= 1 and <= MostDigits) ? value : throw new ArgumentOutOfRangeException(nameof(value));
    }

    /// <summary>The units of results. A JSON trace is always in the rules' own.</summary>
    public UnitSystem Units { get; init; }

    /// <summary>How much of a derivation is printed. The default is a hand calculation.</summary>
    public Detail Detail { get; init; }

    /// <summary>Whether a JSON trace carries the text of its rule files, so that it can be verified after they change.</summary>
    public bool WithRules { get; init; }

    /// <summary>Is told what share of a table's rows is done, from 0 to 1, on the thread that writes the report.</summary>
    public IProgress<double>? Progress { get; init; }

    internal ReportStyle Style => new(Language) { Display = new(Digits ?? DisplaySettings.Usual.Digits, Units), Detail = Detail };
}
