namespace MasonryRules.Benchmarks;

internal delegate double ByHandRoutine(ReadOnlySpan<double> inputs, Span<double> values);

/// <summary>An input of a benchmark's walls, in its declared unit. Its values are spread evenly, to so many decimals.</summary>
internal sealed record Spread(string Name, string Unit, double Low, double High, int Decimals);

/// <summary>A shipped provision, and the same provision for each of its rivals. The last formula gives the utilisation.</summary>
internal sealed record Subject(string Provision, Spread[] Inputs, ByHandRoutine ByHand, string Formulas)
{
    public static readonly Subject[] All =
    [
        new(
            "cirsoc103@2006/storey",
            [
                new("b", "cm", 17, 27, 0),
                new("H", "m", 2.2, 3.2, 2),
                new("q_left", "daN/m", 500, 2000, 0),
                new("q_right", "daN/m", 0, 2000, 0),
                new("q_above", "daN/m", 0, 6000, 0),
                new("self_weight", "daN/m", 500, 1200, 0),
                new("P", "daN", 0, 3000, 0),
                new("b_v", "cm", 15, 30, 0),
                new("f_Mk", "daN/cm2", 15, 40, 1),
                new("confined", "", 0, 1, 0),
            ],
            Benchmarks.ByHand.Storey,
            """
            arm = q_left > 0 && q_right > 0 ? b / 3 : b / 6
            F_c = q_above + q_left + q_right
            e_c = F_c > 0 ? Abs(q_left - q_right) * arm / F_c : 0.0
            e_a = b / 50 + H / 5
            slender = 100 * H / b
            e_e = b * (slender * slender / 2400 - 1.0 / 70)
            e_t = Max(e_c + e_a, 0.6 * (e_c + e_a) + e_e)
            r = 1 - 2 * e_t / b
            l_x = H * 0.5773502691896257
            F = F_c + self_weight / 2 + P / l_x
            gamma_M = confined > 0 ? 2.6 : 5.0
            f_req = gamma_M * 1.3 * F / (100 * b * r)
            f_local = P > 0 ? gamma_M * 1.3 * (P / (b_v * b) + F_c / (100 * b)) : 0.0
            ratio = r > 0 ? Max(f_req, f_local) / f_Mk : -1.0
            """
        ),
        new(
            "bs5628@2005/vertical",
            [
                new("t", "mm", 140, 290, 0),
                new("h", "m", 2.2, 3, 2),
                new("enhanced_restraint", "", 0, 1, 0),
                new("e_x", "mm", 0, 40, 0),
                new("f_k", "MPa", 3, 12, 1),
                new("gamma_m", "", 2.5, 3.5, 1),
                new("narrow_brick", "", 0, 0, 0),
                new("N", "kN/m", 50, 400, 0),
            ],
            Benchmarks.ByHand.Vertical,
            """
            h_ef = enhanced_restraint > 0 ? 0.75 * h : h
            slenderness = 1000 * h_ef / t
            beta = Beta(slenderness, Max(e_x / t, 0.05))
            narrow_factor = narrow_brick > 0 ? 1.15 : 1.0
            N_R = narrow_factor * beta * t * f_k / gamma_m
            f_k_req = f_k * N / N_R
            ratio = slenderness <= 27 ? N / N_R : -1.0
            """
        ),
        new(
            "cirsoc501@2006/out_of_plane_deflection",
            [
                new("t", "mm", 190, 290, 0),
                new("b", "mm", 900, 1200, 0),
                new("h", "mm", 2400, 3600, 0),
                new("f_m", "MPa", 5, 12, 1),
                new("w", "N/mm", 0.3, 1, 2),
                new("P_f", "kN", 10, 60, 0),
                new("P_w", "kN", 3, 10, 0),
                new("e", "mm", 0, 30, 0),
                new("f_r", "MPa", 0.6, 1, 2),
            ],
            Benchmarks.ByHand.Deflection,
            """
            P = 1000 * (P_f + P_w)
            I_g = b * t * t * t / 12
            E_m = 850 * f_m
            P_cr = 48 * E_m * I_g / (5 * h * h)
            M_0 = w * h * h / 8 + 1000 * P_f * e / 2
            delta_s = Settle(M_0, P, h, E_m, I_g)
            M_ser = M_0 + P * delta_s
            S_n = b * t * t / 6
            M_cr = S_n * f_r
            delta_max = 0.007 * h
            ratio = P < P_cr && M_ser <= M_cr ? delta_s / delta_max : -1.0
            """
        ),
    ];

    public string[] Titles => [.. Inputs.Select(input => input.Unit.Length == 0 ? input.Name : $"{input.Name} [{input.Unit}]")];

    public IEnumerable<(string Name, string Formula)> Steps =>
        Formulas
            .Split('\n', StringSplitOptions.TrimEntries)
            .Select(line => line.Split(" = ", 2))
            .Select(parts => (parts[0], parts[1]));

    public IEnumerable<double[]> Walls(int count)
    {
        var random = new Random(103);
        return Enumerable
            .Range(0, count)
            .Select(_ =>
                Array.ConvertAll(Inputs, input =>
                    Math.Round(double.Lerp(input.Low, input.High, random.NextDouble()), input.Decimals)
                )
            );
    }
}
