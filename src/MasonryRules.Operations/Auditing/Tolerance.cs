using MasonryRules.Cases;
using MasonryRules.Operations.Testing;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Auditing;

/// <summary>How near someone's figure must be to agree.</summary>
/// <param name="Share">The part of the right value by which it may differ.</param>
/// <param name="AllowsLastDigit">Whether a figure that was only rounded or cut short agrees too.</param>
internal sealed record Tolerance(double Share, bool AllowsLastDigit)
{
    /// <summary>A bare number up to this is a share. One above it was more likely meant as a percentage.</summary>
    private const double LargestBare = 0.2;

    /// <summary>That of a source's printed figures.</summary>
    public static readonly Tolerance Printed = new(ExampleRun.PrintedShare, AllowsLastDigit: true);

    public static Result<Tolerance> Read(string text) =>
        RawNumber.Read(text) is { Rest: "" or "%" } number
        && number.Under(() => DecimalMark.Detect) is { } digits
        && Numbers.Parse(digits) / (number.Rest == "%" ? 100 : 1) is var share and >= 0 and < 1
        && (number.Rest == "%" || share <= LargestBare)
            ? new(new Tolerance(share, AllowsLastDigit: false))
            : new(AuditMessages.BadTolerance(text).Anywhere());

    public bool Agrees(Value claimed, Value? right) =>
        (claimed, right) switch
        {
            (NumberValue figure, NumberValue number) => Agrees(figure, number.Si),
            (NamedValue one, NamedValue other) => one.Name == other.Name,
            _ => false,
        };

    /// <summary>
    /// Rounding never moves a figure by a whole unit of its last digit, and to two digits never by more than a twentieth.
    /// So 25 bars do not agree with 26, nor a factor of 1 with 1.4.
    /// </summary>
    public bool Agrees(NumberValue figure, double right)
    {
        var (gap, size) = (Math.Abs(figure.Si - right), Math.Abs(right));
        return Numbers.Same(figure.Si, right)
            || Numbers.Compare(gap, Share * size) <= 0
            || (
                AllowsLastDigit
                && gap <= size / 20
                && Numbers.Compare(gap, Numbers.LastDigit(figure.Digits!) * figure.Unit!.Scale) < 0
            );
    }
}
