using CsCheck;
using MasonryRules.Analysis;
using MasonryRules.Operations.Auditing;
using MasonryRules.Operations.Testing;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;
using Newtonsoft.Json;

namespace MasonryRules.Tests.Auditing;

public class MarkerTests
{
    private static readonly Edition Beam = Rules
        .Check(
            """
            let gamma = 1.5
            provision section input d : mm let W = d^3 / 6 let M_R : kN*m = W * 12<MPa> / gamma end
            provision p
                input L : m = 4<m>
                let q = 2345<N/m>
                let q_d : kN/m = gamma * q
                let M : kN*m = q_d * L^2 / 8
                let s = section(d = 180<mm>)
                let spare : kN*m = s.M_R - M
                let shares = [0.25; 0.75] |> map(fun x -> x * q_d * L)
                let bars = ceil(M / 1.5<kN*m>)
                let idle = 0.1
                let never = 1 when L > 9<m>
                check bending = M <= s.M_R
                check ballast = 1<kN/m> <= q
            end
            """
        )
        .Value;

    [Theory]
    [InlineData(
        "cirsoc501/2006/cases/gable-b-claims",
        "I_g, E_m wrong, delta_u wrong, M_u, a wrong, M_n carried a, M_R carried a, verdict"
    )]
    [InlineData("cirsoc103/2006/cases/top-storey-claims", "F_c, e_c, r wrong, F, f_req wrong")]
    public void The_sources_slips_are_marked(string path, string marks) =>
        Assert.Equal(
            marks,
            Summary(ClaimMarker.Audit(Rules.Shipped, WallCase.Read(Repo.At($"rules/{path}.json")).Value, Tolerance.Printed).Value)
        );

    [Theory]
    [InlineData("M=7.035 kN*m; q_d=358.7 kgf/m", "q_d, M")]
    [InlineData("q_d=3 kN/m; M=6 kN*m; spare=1.776 kN*m", "q_d wrong, M carried q_d, spare carried q_d")]
    [InlineData("q=2 kN/m; spare=1.776 kN*m", "q wrong, spare carried q")]
    [InlineData("q_d=3 kN/m; M=5 kN*m; spare=2.776 kN*m", "q_d wrong, M wrong, spare carried M")]
    [InlineData("q_d=3 kN/m; M=7.035 kN*m; spare=0.741 kN*m", "q_d wrong, M, spare")]
    [InlineData("idle=5; M=6 kN*m; W=1.1e6 mm3; spare=2.8 kN*m", "M wrong, W wrong, spare carried M W, idle wrong")]
    [InlineData("gamma=1; M=4.69 kN*m; s.M_R=11.66 kN*m", "gamma wrong, M carried gamma, s.M_R carried gamma")]
    [InlineData("q_d=3 kN/m; shares[2]=9 kN", "q_d wrong, shares[2] carried q_d")]
    [InlineData("q_d=4.5 kN/m; bending=1.157; verdict=no cumple", "q_d wrong, bending carried q_d, verdict carried q_d")]
    [InlineData("bending=false; verdict=fail", "bending wrong, verdict carried bending")]
    [InlineData("verdict=fail", "verdict wrong")]
    [InlineData("never=1", "never wrong")]
    [InlineData("bars=4", "bars wrong")]
    [InlineData("idle=1", "idle wrong")]
    [InlineData("q_d=3.500 kN/m; M=7.000 kN*m", "q_d, M")]
    [InlineData("q_d=3.400 kN/m", "q_d wrong")]
    [InlineData("q_d=3,5 kN/m; spare=0,776 kN*m", "q_d, spare")]
    [InlineData("M=7.0 kN*m; s.M_R=7.8 kN*m; spare=0.8 kN*m", "M, s.M_R, spare")]
    [InlineData("gamma=1", "gamma wrong")]
    public void Each_figure_gets_its_mark(string claims, string marks) => Assert.Equal(marks, Summary(Mark(claims).Value));

    [Theory]
    [InlineData("M=6 kN*m", "Unsafe", false)]
    [InlineData("M=9 kN*m", "Safe", true)]
    [InlineData("s.M_R=9 kN*m", "Unsafe", false)]
    [InlineData("q=3 kN/m", "Both", true)]
    [InlineData("q=2 kN/m", "Unsafe", false)]
    [InlineData("idle=5", "None", false)]
    [InlineData("bending=0.5", "Unsafe", false)]
    [InlineData("verdict=fail", "Safe", false)]
    public void An_error_has_its_side_and_may_turn_the_verdict(string claim, string side, bool turns)
    {
        var audit = Mark(claim).Value;
        Assert.Equal((side, turns), (audit.Errors.Single().Effect!.Side.ToString(), audit.VerdictChanges));
    }

    [Theory]
    [InlineData("M=70.35 kN*m", "PowerOfTen")]
    [InlineData("M=7035 N*mm", "PowerOfTen")]
    [InlineData("q=2345 kgf/m", "KgfForNewton")]
    [InlineData("q=239.1 N/m", "KgfForNewton")]
    [InlineData("q=234.5 kgf/m", "KgfAsDecanewton")]
    [InlineData("M=-7.04 kN*m", "Sign")]
    [InlineData("q=2435 N/m", "SwappedDigits")]
    [InlineData("q=2800 N/m", null)]
    public void A_usual_slip_is_named(string claim, string? slip) =>
        Assert.Equal(slip, Mark(claim).Value.Errors.Single().Slip?.Kind.ToString());

    [Theory]
    [InlineData("5%", "M=7.3 kN*m", "M")]
    [InlineData("0.05", "M=7.4 kN*m", "M wrong")]
    [InlineData("0,01 %", "M=7.04 kN*m", "M wrong")]
    public void A_tolerance_replaces_the_default(string tolerance, string claim, string marks) =>
        Assert.Equal(marks, Summary(Mark(claim, Tolerance.Read(tolerance).Value).Value));

    [Theory]
    [InlineData("Mm=1 kN*m", "MR901", "'Mm'")]
    [InlineData("shares[3]=1 kN", "MR901", "'shares[3]'")]
    [InlineData("L=4 m", "MR903", "'L'")]
    [InlineData("M=7 kN", "MR515", "'M' is a moment")]
    [InlineData("M=7", "MR513", "M: 7")]
    [InlineData("M=7,035 kN*m", "MR516", "M: '7,035'")]
    [InlineData("s=7", "MR905", "'s'")]
    [InlineData("W=1 mm3; s.W=1 mm3", "MR507", "'s.W'")]
    [InlineData("verdict=fine", "MR906", "'fine'")]
    [InlineData("M=", "MR904", "no figures")]
    public void A_bad_claim_is_refused_by_name_at_its_place(string claims, string code, string named)
    {
        var error = Mark(claims).OnlyError();
        Assert.Equal((code, 1), (error.Code, error.Line));
        Assert.Contains(named, error.Message);
    }

    [Fact]
    public void No_figure_that_a_source_prints_rightly_is_marked_down_and_no_erratum_agrees_with_the_rules()
    {
        var figures = Rules
            .Shipped.Editions.Select(name => Rules.Shipped.FindEdition(name).Value)
            .SelectMany(edition => edition.Examples.Select(example => (example, ExampleRun.Of(edition, example).Trace!)))
            .SelectMany(run =>
                run.example.Figures.OfType<ValueFigure>()
                    .Where(figure => figure is { Syntax.Keyword: "printed", Value: NumberValue })
                    .Select(figure =>
                        (figure, Part: new StepIndex(run.Item2.Derivation).Find(Printer.Plain(figure.Target.Syntax)))
                    )
            )
            .Where(each => each.Part.IsOk)
            .ToList();
        Assert.True(figures.Count > 200);
        Assert.All(figures, each =>
            Assert.True(
                Tolerance.Printed.Agrees(
                    each.figure.Value,
                    Paths.Follow(each.Part.Value.Location.Evaluated.Value, each.Part.Value.Inner)
                ) == each.figure.Syntax.Erratum is null,
                each.figure.Syntax.Span.Place
            )
        );
    }

    [Fact]
    public void One_slip_worked_through_rightly_is_the_only_wrong_figure() =>
        Seeded.ForAll(Gen.Double[1.1, 30].Select(Gen.Bool, (factor, up) => up ? factor : 1 / factor), 100, factor =>
        {
            var load = 3.5175 * factor;
            var audit = Mark(
                FormattableString.Invariant(
                    $"q_d={load:F6} kN/m; M={2 * load:F6} kN*m; spare={7.776 - (2 * load):F6} kN*m; shares[1]={load:F6} kN"
                )
            ).Value;
            Assert.Equal("q_d wrong, M carried q_d, spare carried q_d, shares[1] carried q_d", Summary(audit));
            Assert.Equal(factor < 1 ? SafetySide.Unsafe : SafetySide.Safe, audit.Errors[0].Effect!.Side);
            Assert.Equal(2 * load > 7.776, audit.VerdictChanges);
        });

    [Fact]
    public void Rounding_excuses_a_figure_but_not_the_verdict_that_it_turns()
    {
        var audit = Mark(
            "x=1.00; verdict=pass",
            edition: Rules.Check(Rules.Provision("let x = 1.004\ncheck c = x <= 1")).Value
        ).Value;
        Assert.Equal(
            ("x, verdict carried", true, SafetySide.Unsafe),
            (Summary(audit), audit.Errors[0].IsFromRounding, audit.Errors[0].Effect!.Side)
        );
    }

    [Fact]
    public void A_figure_that_takes_the_calculation_past_a_limit_is_still_marked()
    {
        var edition = Rules.Check(Rules.Provision("let n = 3\nlet total = sum(range(1, n))\ncheck c = total <= 9")).Value;
        var audit = Mark("n=1e9; total=6", edition: edition).Value;
        Assert.Equal(("n wrong, total", null), (Summary(audit), audit.TheirVerdict));
    }

    private static Result<Audit> Mark(string claims, Tolerance? tolerance = null, Edition? edition = null)
    {
        var figures = claims.Split("; ").Select(claim => claim.Split('=')).ToDictionary(claim => claim[0], claim => claim[1]);
        edition ??= Beam;
        return ClaimMarker.Audit(
            edition,
            edition.Provisions[^1],
            WallCase.Parse(JsonConvert.SerializeObject(new { provision = "p", claims = figures })).Value,
            tolerance ?? Tolerance.Printed
        );
    }

    private static string Summary(Audit audit) =>
        string.Join(
            ", ",
            audit.Marks.Select(mark =>
                string.Join(
                    ' ',
                    [
                        mark.Claim.Name,
                        .. mark.Status == MarkStatus.Agrees ? [] : (string[])[MasonryRules.Tracing.Json.Word(mark.Status)],
                        .. mark.Origins.Select(origin => origin.Name),
                    ]
                )
            )
        );
}
