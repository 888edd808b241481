using System.Text;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Cli.Tests.Tables;

/// <summary>Made-up files, laid out as engineers keep them. Each folder of Fixtures/real-files is one kind.</summary>
public class RealFilesTests : TableTestBase
{
    private const string Piers = "t=200mm l_c=3m f_vk0=0.2MPa f_b=10MPa gamma_M=2.5 --map N=-P --map V=abs(V2)";

    [Theory]
    [InlineData("described-column-ignored", "ntc@2023/vertical ~/muros.csv", "M1 fail 2.811")]
    [InlineData("formatted-empty-cells", Shear + " ~/corner.xlsx", "M1 fail 1.161")]
    [InlineData("formula-never-calculated", Shear + " ~/xw.xlsx", "M1 error")]
    [InlineData("formula-never-calculated", Shear + " ~/empty-result.xls", "M0 fail 1.161; M1 error")]
    [InlineData("hidden-sheet", Shear + " ~/hiddenwins.xlsx", "M1 pass 0.5949; M2 fail 1.161")]
    [InlineData("hidden-sheet", Shear + " ~/hiddensheet.xlsx", "M1 pass 0.5949; M2 fail 1.161")]
    [InlineData("hidden-sheet", Shear + " ~/hiddensheet.xlsx --sheet old", "M1 pass 0.5949")]
    [InlineData("lower-case-references", Shear + " ~/lower.xlsx", "M1 fail 2.268")]
    [InlineData("lower-case-references", Shear + " ~/up.xlsx", "M1 fail 2.268")]
    [InlineData("merged-across-columns", "cirsoc103@2006/storey ~/across.xlsx", "merged fail 1.043; typed twice fail 1.043")]
    [InlineData("merged-across-columns", Shear + " ~/unitmerge.xlsx", "M1 pass 0.5949")]
    [InlineData("other-workbook-formats", Shear + " ~/emptyrid.xlsx", "M1 fail 2.268")]
    [InlineData("other-workbook-formats", Shear + " ~/nowidth.xlsx", "M1 fail 2.268")]
    [InlineData("other-workbook-formats", Shear + " ~/strict.xlsx", "M1 fail 2.268")]
    [InlineData(
        "other-workbook-formats",
        Shear + " ~/walls.xls",
        "North wall pass 0.4756; South wall pass 0.6397; Stair wall pass 0.5829"
    )]
    [InlineData(
        "other-workbook-formats",
        Shear + " ~/walls.ods",
        "North wall pass 0.4756; South wall pass 0.6397; Stair wall pass 0.5829"
    )]
    [InlineData("remark-in-title", "ntc@2023/in_plane_bending ~/muros.csv", "M1 pass 0.5847")]
    [InlineData("tn-unit", Shear + " ~/muros.csv", "X1 pass 0.6127")]
    [InlineData(
        "torsion-column-taken-for-t",
        "etabs@1/pier ~/piers.csv --rules ~/r t=14cm L=3m H=2.5m v_m=3kg/cm2",
        "N1 pass 0.4152; N1 fail 1.006"
    )]
    [InlineData("unit-in-cell-format", Shear + " ~/muros.xlsx", "M1 fail 1.183")]
    [InlineData("unit-in-format-clashes", Shear + " ~/fmtunit.xlsx", "M1 fail 1.19")]
    [InlineData("unit-in-format-clashes", Shear + " ~/fmtunit2.xlsx", "M1 pass 0.5949")]
    [InlineData("wall-names-change", Shear + " ~/label.xlsx", "007 pass 0.5949; 1.1 pass 0.5949; 1.10 pass 0.5949")]
    [InlineData("wall-names-change", Shear + " ~/mac.csv", "Baño eje Ñ, cámara fail 1.161")]
    public void A_table_gives(string folder, string arguments, string verdicts)
    {
        Take(folder);
        Assert.Equal(verdicts, Verdicts("batch " + arguments));
    }

    [Theory]
    [InlineData("feet-inches", "run ~/wall.json", 0, "4 tf ≤ 11.23 tf")]
    [InlineData("formatted-empty-cells", $"batch {Shear} ~/wide.xlsx", 1, "2000 walls: 2000 fail.")]
    [InlineData("formula-never-calculated", $"batch {Shear} ~/xw.xlsx", 2, "MR537: Row 2, column H: Design shear (V_u)")]
    [InlineData("hidden-sheet", $"batch {Shear} ~/hiddenwins.xlsx", 1, "only when --sheet names it: 'Template'")]
    [InlineData("rules-saved-as-txt", "run ~/iw.json --rules ~/annex", 2, "espesor.rules.txt: error MR615")]
    [InlineData("rules-saved-as-txt", "lint ~/annex", 2, "espesor.rules.txt: error MR615")]
    [InlineData("short-ton", "run ~/zapata.json", 2, "(sigma_adm): beside US units")]
    [InlineData("unit-in-cell-format", $"batch {Shear} ~/muros.xlsx", 1, "80.0 kN, though its title says tf")]
    [InlineData("wall-names-change", $"batch {Shear} ~/mac.csv", 1, "was read as Mac Roman")]
    [InlineData("decomposed-accents", "run ~/nfdt.json --format latex", 0, "mampostería,{} baño")]
    [InlineData("no-mass", "run viento@1/presion --rules ~/r v_b=26m/s", 0, "= 0.4225 kN/m²")]
    [InlineData("no-temperature", "run junta@1/movimiento --rules ~/r L=30m dT=40K", 0, "= 7.2 mm")]
    [InlineData("open-ended-linear-table", "run viento@1/pared --rules ~/r esbeltez=0.1 zona=E", 0, "= -0.3\n")]
    [InlineData("open-ended-linear-table", "run viento@1/pared --rules ~/r esbeltez=0.5 zona=E", 0, "= -0.3667\n")]
    [InlineData("open-ended-linear-table", "run viento@1/pared --rules ~/r esbeltez=8 zona=E", 0, "= -0.7\n")]
    [InlineData("psf-suggests-psi", "run us@1/wind --rules ~/r h=12ft", 0, "= 360 lbf·ft/ft")]
    public void A_command_says(string folder, string command, int status, string said)
    {
        Take(folder);
        var run = Run(command);
        Assert.Contains(said, run.Output + run.Messages);
        Assert.Equal(status, run.Status);
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    [InlineData("ods")]
    public void A_cell_is_read_as_LibreOffice_shows_it(string ending)
    {
        Take("saved-by-libreoffice");
        var walls = Rows($"batch {Shear} ~/formats.{ending}")
            .ToLookup(row => (double?)row["V_R [kgf]"], row => (string?)row["Muro"]);

        // V_R is 1764 kgf and 210 kgf for each tonne of load.
        Assert.Equal(
            ["plain", "kN", "esc", "thous", "acct", "red", "formula", "pre", "cond", "gen", "lab", "007", "mergedH"],
            walls[3444]
        );
        Assert.Equal(["empty", "zero"], walls[1764]);
        Assert.Equal(["frac"], walls[3365.25]);
        Assert.Equal(["neg"], walls[1554]);
        Assert.Equal(["scaled", "word", "err", "date", "pct"], walls[null]);
    }

    [Fact]
    public void An_export_gives_each_pier_its_worst_load_case()
    {
        Take("etabs-names-signs-envelope");
        var command = $"batch ec6@2005/shear ~/piers.csv {Piers}";
        Assert.Equal("C1 pass 0.4464; C2 fail 1.116; C1 pass 0.3646; C2 pass 0.6944", Verdicts(command, "Output Case"));
        Assert.Equal("C2 fail 1.116; C2 pass 0.6944", Verdicts(command + " --group Pier", "Output Case"));
        Assert.EndsWith("2 walls: 1 pass, 1 fail.\n", Run(command + " --group Pier").Messages);
    }

    [Fact]
    public void A_stored_mapping_joins_two_sheets_of_an_export()
    {
        Take("etabs-names-signs-envelope");
        Assert.Equal(
            "W1 fail 1.116; W2 pass 0.6944; W1 pass 0.1562; W9 error",
            Verdicts(
                "batch ec6@2005/shear ~/export.xlsx f_vk0=0.2MPa f_b=10MPa gamma_M=2.5 --join-sheet \"Pier Section Properties\" "
                    + $"--mapping \"{Repo.Fixture("mappings/1.json")}\"",
                "Pier"
            )
        );
    }

    [Fact]
    public void A_trace_verifies_beside_a_file_name_that_macOS_respelt()
    {
        Take("decomposed-accents");
        File.Move(At("stricter.bak"), At("annex/compresio\u0301n.rules"));
        Assert.Contains("REPRODUCED", Run("verify ~/nfc.json --rules ~/annex").Output);
    }

    [Fact]
    public void A_trace_verifies_after_Windows_PowerShell_has_saved_it()
    {
        var json = Run($"run \"{Repo.At("rules/ntc/2023/cases/joint-steel.json")}\" --format json --lang es").Output;
        Put(
            "trace.json",
            CodePagesEncodingProvider.Instance.GetEncoding(850)!.GetString(Encoding.UTF8.GetBytes(json)),
            Encoding.Unicode
        );
        Assert.Equal("reproduced", (string?)JObject.Parse(Run("verify ~/trace.json --format json").Output)["outcome"]);
    }

    private void Take(string folder)
    {
        var root = Repo.Fixture("real-files/" + folder);
        foreach (var file in Directory.GetFiles(root, "*", SearchOption.AllDirectories))
        {
            Put(Path.GetRelativePath(root, file), File.ReadAllBytes(file));
        }
    }
}
