namespace MasonryRules.Benchmarks;

/// <summary>The three provisions as a programmer would write them: each checks its inputs, gives every value, and returns the utilisation.</summary>
public static class ByHand
{
    private static readonly double[] Slenderness = [0, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 27];
    private static readonly double[] Eccentricity = [0.05, 0.1, 0.2, 0.3];
    private static readonly double[] Betas =
    [
        1,
        0.88,
        0.66,
        0.44,
        1,
        0.88,
        0.66,
        0.44,
        1,
        0.88,
        0.66,
        0.44,
        0.97,
        0.88,
        0.66,
        0.44,
        0.93,
        0.87,
        0.66,
        0.44,
        0.89,
        0.83,
        0.66,
        0.44,
        0.83,
        0.77,
        0.64,
        0.44,
        0.77,
        0.7,
        0.57,
        0.44,
        0.7,
        0.64,
        0.51,
        0.37,
        0.62,
        0.56,
        0.43,
        0.3,
        0.53,
        0.47,
        0.34,
        double.NaN,
        0.45,
        0.38,
        double.NaN,
        double.NaN,
        0.4,
        0.33,
        double.NaN,
        double.NaN,
    ];

    /// <summary>The table, which the rivals call too, since they have none of their own.</summary>
    public static double Beta(double slenderness, double eccentricity)
    {
        var (row, column) = (0, 0);
        while (row < Slenderness.Length - 2 && Slenderness[row + 1] < slenderness)
        {
            row++;
        }

        while (column < Eccentricity.Length - 2 && Eccentricity[column + 1] < eccentricity)
        {
            column++;
        }

        var (down, across, at) = (
            (slenderness - Slenderness[row]) / (Slenderness[row + 1] - Slenderness[row]),
            (eccentricity - Eccentricity[column]) / (Eccentricity[column + 1] - Eccentricity[column]),
            (row * 4) + column
        );
        return across > 1
            ? double.NaN
            : double.Lerp(double.Lerp(Betas[at], Betas[at + 1], across), double.Lerp(Betas[at + 4], Betas[at + 5], across), down);
    }

    /// <summary>The iteration, which the rivals call too, since they have no loops.</summary>
    public static double Settle(double moment, double load, double height, double modulus, double inertia)
    {
        var delta = 0.0;
        for (var round = 0; round < 1000; round++)
        {
            var next = 5 * (moment + (load * delta)) * height * height / (48 * modulus * inertia);
            if (Math.Abs(next - delta) <= 1e-10 * Math.Abs(next))
            {
                return next;
            }

            delta = next;
        }

        return double.NaN;
    }

    internal static double Storey(ReadOnlySpan<double> inputs, Span<double> values)
    {
        var (b, h, left, right, above, weight, point, beam, strength) = (
            inputs[0],
            inputs[1],
            inputs[2],
            inputs[3],
            inputs[4],
            inputs[5],
            inputs[6],
            inputs[7],
            inputs[8]
        );
        if (
            !(
                b > 0
                && h > 0
                && left >= 0
                && right >= 0
                && above >= 0
                && weight >= 0
                && point >= 0
                && (point > 0 ? beam > 0 : beam >= 0)
                && strength > 0
            )
        )
        {
            return double.NaN;
        }

        var arm = values[0] = left > 0 && right > 0 ? b / 3 : b / 6;
        var head = values[1] = above + left + right;
        var eccentricity = (values[2] = head > 0 ? Math.Abs(left - right) * arm / head : 0) + (b / 50) + (h / 5);
        var slenderness = 100 * h / b;
        var r = values[3] =
            1 - (2 * Math.Max(eccentricity, (0.6 * eccentricity) + (b * ((slenderness * slenderness / 2400) - (1.0 / 70)))) / b);
        var load = values[5] = head + (weight / 2) + (point / (values[4] = h * 0.5773502691896257));
        var factor = (values[6] = inputs[9] != 0 ? 2.6 : 5) * 1.3;
        var needed = values[7] = factor * load / (100 * b * r);
        var local = values[8] = point > 0 ? factor * ((point / (beam * b)) + (head / (100 * b))) : double.NaN;
        return r > 0 ? (local > needed ? local : needed) / strength : double.NaN;
    }

    internal static double Vertical(ReadOnlySpan<double> inputs, Span<double> values)
    {
        var (t, h, eccentricity, strength, factor, load) = (inputs[0], inputs[1], inputs[3], inputs[4], inputs[5], inputs[7]);
        if (!(t > 0 && h > 0 && eccentricity >= 0 && strength > 0 && factor > 0 && load >= 0))
        {
            return double.NaN;
        }

        var slenderness = values[1] = 1000 * (values[0] = inputs[2] != 0 ? 0.75 * h : h) / t;
        var beta = values[2] = Beta(slenderness, Math.Max(eccentricity / t, 0.05));
        var resistance = values[4] = (values[3] = inputs[6] != 0 ? 1.15 : 1) * beta * t * strength / factor;
        values[5] = strength * load / resistance;
        return slenderness <= 27 ? load / resistance : double.NaN;
    }

    internal static double Deflection(ReadOnlySpan<double> inputs, Span<double> values)
    {
        var (t, b, h, strength, wind, floor, own, eccentricity, rupture) = (
            inputs[0],
            inputs[1],
            inputs[2],
            inputs[3],
            inputs[4],
            inputs[5],
            inputs[6],
            inputs[7],
            inputs[8]
        );
        if (!(t > 0 && b > 0 && h > 0 && strength > 0 && wind >= 0 && floor >= 0 && own >= 0 && eccentricity >= 0 && rupture > 0))
        {
            return double.NaN;
        }

        var load = 1000 * (values[0] = floor + own);
        var (inertia, modulus) = (values[1] = b * t * t * t / 12, values[2] = 850 * strength);
        var isStable = values[0] < (values[3] = 48 * modulus * inertia / (5000 * h * h));
        var first = values[4] = (wind * h * h / 8) + (1000 * floor * eccentricity / 2);
        var delta = values[5] = isStable ? Settle(first, load, h, modulus, inertia) : double.NaN;
        var (moment, cracking) = (values[6] = first + (load * delta), values[8] = (values[7] = b * t * t / 6) * rupture);
        var most = values[9] = 0.007 * h;
        return isStable && moment <= cracking ? delta / most : double.NaN;
    }
}
