using System.Text;
using MasonryRules.Operations.Editing;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Api.Tests;

/// <summary>What holds for the result of every operation.</summary>
public sealed class ReportTests : IDisposable
{
    private const string Old = "ntc@1977/shear";
    private const string New = "ntc@2023/shear";
    private const string Titles = "wall,t [cm],L [m],H [m],v_m [kg/cm2],P [t],V_u [t]\n";
    private const string TwoWalls = Titles + "A,14,4,2.5,3,8,2\nB,14,4,2.5,3,8,70\n";

    private static readonly RuleLibrary Library = RuleLibrary.Load();

    private static readonly WallCase Wall = WallCase
        .For(New)
        .With("t", "14 cm")
        .With("L", "4 m")
        .With("H", "2.5 m")
        .With("v_m", "3 kg/cm2")
        .With("P", "8 t")
        .With("V_u", "7 t");

    private readonly Scratch scratch = new();

    public static TheoryData<string> Kinds =>
        [
            .. typeof(Report)
                .Assembly.GetExportedTypes()
                .Where(type => type.IsSealed && type.IsSubclassOf(typeof(Report)))
                .Select(type => type.Name),
        ];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_report_is_written_in_every_format_and_language(string kind)
    {
        var report = Sample(kind);
        Assert.Equal(kind, report.GetType().Name);
        foreach (var format in ReportFormat.All)
        {
            if (format.IsSheet && report is not TableReport)
            {
                Assert.Throws<ArgumentException>(() => report.Write(Stream.Null, format));
                continue;
            }

            var written = Language.BuiltIn.Select(language => Bytes(report, format, language)).ToList();
            Assert.All(written, bytes => Assert.NotEmpty(bytes));
            if (format == ReportFormat.Json)
            {
                Assert.All(written, bytes => Assert.NotEmpty(JToken.Parse(Encoding.UTF8.GetString(bytes))));
            }

            // A blank case has only names in it.
            if (format == ReportFormat.Text && report is not BlankCaseReport)
            {
                Assert.NotEqual(Bytes(report, format, Language.English), Bytes(report, format, Language.Spanish));
            }
        }

        Assert.NotEmpty(report.ToHtmlFragment(40).Value);
    }

    [Theory]
    [InlineData(nameof(CalculationReport))]
    [InlineData(nameof(SolveReport))]
    [InlineData(nameof(AuditReport))]
    [InlineData(nameof(DiffReport))]
    [InlineData(nameof(ComparisonReport))]
    [InlineData(nameof(BatchReport))]
    [InlineData(nameof(SweepReport))]
    [InlineData(nameof(ImpactReport))]
    [InlineData(nameof(RulesReport))]
    [InlineData(nameof(CoverageReport))]
    public void A_report_s_caveats_and_notes_reach_the_reader(string kind)
    {
        foreach (var file in Directory.GetFiles(Repo.At("rules/ntc/2023"), "*.rules"))
        {
            scratch.Write("own/" + Path.GetFileName(file), File.ReadAllBytes(file));
        }

        var report = Sample(kind, RuleLibrary.Load(scratch.At("own")));
        Assert.NotEmpty(report.Caveats);
        Assert.Contains("prevalece sobre la copia incluida", Assert.Single(report.Notes).In(Language.Spanish));
        foreach (var format in ReportFormat.All.Where(each => !each.IsBinary && (!each.IsSheet || report is TableReport)))
        {
            using var text = new StringWriter();
            var receipt = report.Write(text, format).Value;
            Assert.Matches(@"overrides\s+the\s+shipped\s+copy", text + receipt.Messages);
        }
    }

    [Fact]
    public void A_table_s_counts_are_the_same_before_it_is_written_and_after()
    {
        BatchReport Batch() => Library.Batch(WallCase.For(New), Table(TwoWalls + "C,x,4,2.5,3,8,2\nD,1.4,4,2.5,3,8,2\n")).Value;
        static string Summary(BatchReport report) =>
            $"{report.Outcome} {report.Count(Verdict.Pass)} {report.RefusedCount} {report.Errors[0].Code} {report.Warnings[0].Input}";

        var written = Batch();
        var receipt = written.Write(TextWriter.Null, ReportFormat.Csv).Value;
        Assert.Equal("BadInput 1 1 MR512 t", Summary(Batch()));
        Assert.Equal(Summary(Batch()), Summary(written));
        Assert.Equal(Outcome.BadInput, receipt.Outcome);
        Assert.Contains("MR512", receipt.Messages);
    }

    [Fact]
    public void A_table_that_breaks_off_gives_an_error_and_leaves_the_file_as_it_was()
    {
        var rows = Titles + string.Concat(Enumerable.Repeat("A,14,4,2.5,3,8,2\n", 3000));
        var tooMany = Library.Run(WallCase.For("none")).Errors[0];
        var report = Library.Batch(WallCase.For(New), Table(rows).WithLimits(2000, tooMany, default)).Value;

        Assert.Same(tooMany, Assert.Single(report.Save(scratch.Write("out.csv", "before"), ReportFormat.Csv).Errors));
        Assert.Equal("before", scratch.Read("out.csv"));
        Assert.Equal(Outcome.BadInput, report.Outcome);
        Assert.Same(tooMany, Assert.Single(report.Errors));
    }

    [Fact]
    public void A_report_is_never_saved_over_the_file_that_it_came_from()
    {
        var file = scratch.Write("wall.json", File.ReadAllBytes(Repo.At("rules/cirsoc103/2006/cases/example-1.json")));
        var report = Library.Calculate(WallCase.Read(file).Value.With("b", "17 cm")).Value;
        Assert.Equal("MR608", Assert.Single(report.Save(file, ReportFormat.Json).Errors).Code);
        Assert.Equal("MR608", Assert.Single(Library.BlankCase(New).Value.Save(file, ReportFormat.Json).Errors).Code);
        Assert.True(WallCase.Read(file).IsOk);
    }

    [Fact]
    public void A_name_is_taken_for_a_folder_only_when_that_is_asked_for()
    {
        var folder = Repo.At("rules/ntc/1977");
        Assert.Equal("MR604", Assert.Single(Library.Diff(folder, New).Errors).Code);
        Assert.NotEmpty(Library.Diff(RuleReference.NameOrFolder(folder), "ntc@2023").Value.ChangedRules);
    }

    [Fact]
    public void Unsaved_text_is_noted_and_can_be_set_against_what_is_saved()
    {
        const string Rules = "code pier edition 1\nprovision p\ninput N : kN\ncheck axial = N <= 10<kN>\nend\n";
        var path = scratch.Write("pier/pier.rules", Rules);
        var edited = RuleLibrary
            .Load(scratch.Root)
            .WithUnsaved(new Dictionary<string, string> { [path] = Rules.Replace("10", "20") });

        var report = edited.Calculate(WallCase.For("pier@1/p").With("N", "15 kN")).Value;
        Assert.Equal(Outcome.Good, report.Outcome);
        Assert.Equal("pier@1 is taken with edits that are not saved.", Assert.Single(report.Notes).ToString());
        Assert.Equal(["p.axial"], edited.Diff(RuleReference.AsSaved("pier@1", Language.English), "pier@1").Value.ChangedRules);
    }

    [Fact]
    public void A_caller_s_own_mistakes_throw()
    {
        var report = Library.Calculate(Wall).Value;
        Assert.Throws<ArgumentException>(() => report.Write(TextWriter.Null, ReportFormat.Word));
        Assert.Throws<ArgumentException>(() => Library.Sweep(Wall, []));
        Assert.Throws<ArgumentOutOfRangeException>(() => new ReportOptions { Digits = 0 });
    }

    private static WallTable Table(string text) => WallTable.FromBytes("walls.csv", Encoding.UTF8.GetBytes(text));

    private static byte[] Bytes(Report report, ReportFormat format, Language language)
    {
        using var stream = new MemoryStream();
        Assert.True(report.Write(stream, format, new() { Language = language }).IsOk);
        return stream.ToArray();
    }

    private Report Sample(string kind, RuleLibrary? library = null)
    {
        library ??= Library;
        var others = WallCase
            .For(New)
            .With("L", "4 m")
            .With("H", "2.5 m")
            .With("v_m", "3 kg/cm2")
            .With("P", "8 t")
            .With("V_u", "7 t");
        scratch.Write("class/a.json", File.ReadAllBytes(Repo.At("rules/cirsoc103/2006/cases/top-storey-claims.json")));
        return kind switch
        {
            nameof(CalculationReport) => library.Calculate(Wall).Value,
            nameof(SolveReport) => library.Solve(Wall, "t").Value,
            nameof(AuditReport) => library.Audit(Wall.WithClaim("V_R", "1 t")).Value,
            nameof(ClassReport) => library.AuditFolder(scratch.At("class")).Value,
            nameof(ReplayReport) => library.Verify("trace.json", Encoding.UTF8.GetBytes(library.Run(Wall).Value.ToJson())).Value,
            nameof(DiffReport) => library.Diff(Old, New).Value,
            nameof(ComparisonReport) => library.Compare(Old, New, Wall).Value,
            nameof(BatchReport) => library.Batch(WallCase.For(New), Table(TwoWalls)).Value,
            nameof(SweepReport) => library.Sweep(others, ["t=10cm..20cm:5cm"]).Value,
            nameof(ImpactReport) => library.Impact(Old, New, WallCase.For(New), Table(TwoWalls)).Value,
            nameof(ListReport) => library.List().Value,
            nameof(RulesReport) => library.Show(New).Value,
            nameof(CoverageReport) => library.ShowCoverage(New).Value,
            nameof(BlankCaseReport) => library.BlankCase(New).Value,
            nameof(LintReport) => library.CheckRules(Path.GetDirectoryName(scratch.Write("bad/a.rules", "let x ="))!),
            nameof(ExamplesReport) => library.RunExamples(Repo.At("rules/hispalyt")).Value,
            nameof(DraftReport) => library.StartAmendment(scratch.At("draft"), "ntc@2023").Value,
            _ => throw new ArgumentException($"Add a sample of {kind}."),
        };
    }
}
