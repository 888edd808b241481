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

    /// <summary>Rounding to two digits never moves a figure by more than itself divided by this.</summary>
    private const int RoundingDivisor = 20;

    /// <summary>That of a source's printed figures.</summary>
    public static readonly Tolerance Printed = new(ExampleRun.PrintedShare, AllowsLastDigit: true);

    /// <summary>A percentage such as <c>2%</c>, or a share such as <c>0.02</c>.</summary>
    public static Result<Tolerance> Read(string text)
    {
        if (RawNumber.Read(text) is { Rest: "" or "%" } number && number.PlainForm(() => DecimalMark.Detect) is { } digits)
        {
            var isPercentage = number.Rest == "%";
            var share = Numbers.Parse(digits) / (isPercentage ? 100 : 1);
            if (share is >= 0 and < 1 && (isPercentage || share <= LargestBare))
            {
                return new(new Tolerance(share, AllowsLastDigit: false));
            }
        }

        return new(AuditMessages.BadTolerance(text).Anywhere());
    }

    public bool Agrees(Value claimed, Value? right) =>
        (claimed, right) switch
        {
            (NumberValue figure, NumberValue number) => Agrees(figure, number.Si),
            (NamedValue one, NamedValue other) => one.Name == other.Name,
            _ => false,
        };

    /// <summary>Whether a figure is near enough to the right value, which is in SI.</summary>
    public bool Agrees(NumberValue figure, double right)
    {
        var gap = Math.Abs(figure.Si - right);
        var size = Math.Abs(right);
        if (Numbers.Same(figure.Si, right) || Numbers.Compare(gap, Share * size) <= 0)
        {
            return true;
        }

        // Rounding never moves a figure by a whole unit of its last digit. So 25 bars do not agree with 26, nor 1 with 1.4.
        return AllowsLastDigit
            && gap <= size / RoundingDivisor
            && Numbers.Compare(gap, Numbers.LastDigit(figure.Digits!) * figure.Unit!.Scale) < 0;
    }
}
