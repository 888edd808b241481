using System.Globalization;
using System.Text;
using CsCheck;
using MasonryRules.Cases;
using MasonryRules.Tables.Cells;
using MasonryRules.Tables.Writing;

namespace MasonryRules.Cli.Tests.Tables;

public class TextTableTests : TableTestBase
{
    private const string Mm = "wall;t [cm];L [mm];H [m];v_m [kg/cm2];V_u [t]";

    private static readonly Encoding Windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>0.7 × 1 × 0.5 × 3 kgf/cm2 × 14 cm × 120 cm is 1764 kgf.</summary>
    [Theory]
    [InlineData("wall,t [cm],L [mm],H [m],v_m [kg/cm2],V_u [t]\nA,14,1200,2.5,3,1")]
    [InlineData("wall,t (cm),L (mm),H (m),v_m (kg/cm²),V_u (t)\r\nA,14,\"1,200\",2.5,3,1\r\n")]
    [InlineData("wall,t,L,H,v_m,V_u\r,cm,[mm],(m),kg/cm2,t\rA,14,1200,2.5,3,1\r\u001A")]
    [InlineData("wall,t,L [m],H,v_m,V_u\nA,14cm,1200 mm,\"2,5 m\",3 kg/cm2,1000 kg")]
    [InlineData(Mm + "\nA;14;1.200;2,5;3;1")]
    [InlineData(Mm + "\nA;14;1 200;2,500;3,0;1")]
    [InlineData(Mm + ";cost\nA;14;1.200;2,500;3;1;7,5")]
    [InlineData("sep=;\nMuros, bloque \"A\";;\n\n;;;\n" + Mm + "\n;;;;;\n  A ; 14 ;\u00A01200; \"2,5\" ;'3;1;\n\n")]
    [InlineData("wall\tT [cm]\tL [mm]\tH [m]\tv m [kg/cm2]\tV_u [t]\tP\n6\" block\t14\t1200\t2.5\t3\t1\t")]
    [InlineData("h,t [cm],L [mm],H [m],v_m [kg/cm2],V_u [t]\n\"two\nlines, \"\"quoted\"\"\",14,1.2e3,2.5,3,1")]
    public void A_table_as_people_save_it_gives_the_same_wall(string table)
    {
        foreach (
            var encoding in new[]
            {
                null,
                Encoding.UTF8,
                Encoding.Unicode,
                Encoding.BigEndianUnicode,
                new UnicodeEncoding(false, false),
                Windows,
            }
        )
        {
            Put("t.csv", table, encoding);
            var row = Assert.Single(Rows($"batch {Shear} ~/t.csv"));
            Assert.Equal(("pass", 1764), ((string?)row["verdict"], (double?)row["V_R [kgf]"]));
        }
    }

    [Theory]
    [InlineData("clean")]
    [InlineData("Spanish")]
    [InlineData("workbook")]
    public void Tabla_1_comes_out_as_printed(string form)
    {
        var clean = File.ReadAllText(Repo.Fixture("cirsoc103-tabla-1.csv"));
        Put(
            "t",
            form == "workbook"
                ? File.ReadAllBytes(Repo.Fixture("cirsoc103-tabla-1.xlsx"))
                : Windows.GetBytes(
                    form == "clean"
                        ? clean
                        : "Reducción;;;\r\n" + clean.Replace(',', ';').Replace('.', ',').ReplaceLineEndings("\r\n")
                )
        );
        var rows = Rows("batch cirsoc103@2006/reduction ~/t");
        Assert.Equal(265, rows.Count);
        Assert.All(rows, row =>
            Assert.Equal(
                double.Parse(((string)row["printed r"]!).Replace(',', '.'), CultureInfo.InvariantCulture),
                (double)row["r"]!,
                0.0005
            )
        );
    }

    [Theory]
    [InlineData(Mm + "\nA;14;1.200;3;3;1", "MR516: Row 2, column C: Length (L): '1.200' could be 1200 or 1.2")]
    [InlineData(Mm + "\n1.5;14;1.200;3;3;1", "MR516: Row 2, column C")]
    [InlineData(Mm + "\nA;14;1.200;2,5;3;1\nB;14;1200;2.5;3;1", "MR516: Row 2, column C")]
    [InlineData(Titles + "\nA,14,4,2,5,3,8,7", "MR538: Row 2: This row has 8 cells and the header has 7")]
    [InlineData(Titles + "\nA,14,4,2.5,3,8", "MR538: Row 2")]
    [InlineData(Titles + "\nA,14,4,2.5,3,8,7\nTOTAL,14,4,2.5,3,8,7", "MR540: Row 3")]
    [InlineData(Titles + "\n\nA,14,,2.5,3,8,7", "MR536: Row 3, column C: The cell for 'Length' (L) is empty")]
    [InlineData(Titles + "\nA,14,4,2.5,3,n/a,7", "Row 2, column F: Unfactored vertical load (P)")]
    [InlineData(Titles + "\nA,-14,4,2.5,3,8,7", "Row 2, column B")]
    [InlineData(Titles + "\nA,1e999,4,2.5,3,8,7", "Row 2, column B")]
    [InlineData("t,L [m],H [m],v_m [MPa],V_u [t]\n14,4,2.5,3,7", "(cm, mm, m, in or ft) in the column's title")]
    [InlineData("t [kN],L [m],H [m],v_m [MPa],V_u [t]\n14,4,2.5,3,7", "MR534: Column A, 't [kN]': 'kN' is not a unit for 't'")]
    [InlineData(Titles + "\n,mm,m,m,,,\nA,14,4,2.5,3,8,7", "MR535")]
    [InlineData(Titles + ",t [mm]\nA,14,4,2.5,3,8,7,140", "MR533: Columns B ('t [cm]') and H ('t [mm]') all give 'Thickness'")]
    [InlineData("t [cm],L [m],H [m],v_n [MPa],V_u [t]\n14,4,2.5,3,7", "Is it the column 'v_n'?")]
    [InlineData("ancho,largo\n14,4", "MR531")]
    [InlineData(Titles, "MR530")]
    [InlineData("", "MR530")]
    [InlineData("PK\u0003\u0004 cut short", "MR622")]
    [InlineData("%PDF\0\0\0\0\0\0", "MR622")]
    public void What_cannot_be_read_one_way_is_refused_by_its_place_and_cause(string table, string said)
    {
        Put("t.csv", table);
        var run = Run($"batch {Shear} ~/t.csv");
        Assert.Equal(2, run.Status);
        Assert.Contains(said, run.Messages);
    }

    [Theory]
    [InlineData("", "\nB;14;1200;2,5;3;1", 1764)]
    [InlineData("--decimal comma", "", 1764)]
    [InlineData("--decimal point", "", 1.764)]
    public void A_doubtful_mark_is_settled_by_the_whole_file_or_by_the_option(string option, string last, double resistance)
    {
        Put("t.csv", Mm + string.Concat(Enumerable.Repeat("\nA;14;1.200;3;3;1", 600)) + last);
        Assert.Equal(resistance, (double)Rows($"batch {Shear} ~/t.csv {option}")[0]["V_R [kgf]"]!);
    }

    [Fact]
    public void A_stray_quote_or_a_late_accent_costs_no_row()
    {
        var names = Enumerable
            .Range(0, 20_000)
            .Select(at =>
                at == 7 ? "\"open"
                : at == 19_999 ? "añejo"
                : at % 3 == 0 ? $"{at}\" block"
                : $"a,\"\"{at}"
            )
            .ToList();
        Put(
            "t.csv",
            Titles + string.Concat(names.Select(name => $"\n{(name[0] == 'a' ? $"\"{name}\"" : name)},14,4,2.5,3,8,7")),
            Windows
        );
        Assert.Equal(
            names.Select(name => name.Replace("\"\"", "\"")),
            Rows($"batch {Shear} ~/t.csv").Select(row => (string?)row["wall"])
        );
    }

    [Theory]
    [InlineData('x', Limits.CellLength + 1, "MR820: Row 2")]
    [InlineData('x', Limits.RowLength + 1, "MR821")]
    [InlineData(',', Limits.RowCells, "MR821")]
    public void The_limits_are_enforced(char filler, int length, string said)
    {
        Put("t.csv", $"{Titles}\n{new string(filler, length)},14,4,2.5,3,8,7");
        Assert.Contains(said, Run($"batch {Shear} ~/t.csv").Messages);
    }

    [Fact]
    public void The_quick_reading_of_a_number_is_the_full_one() =>
        Seeded.ForAll(
            Gen.Char["0012345.,-"].Array[1, 9].Select(text => new string(text)).Where(text => PlainNumber.Read(text) is not null),
            3000,
            text =>
            {
                var (plain, full) = (PlainNumber.Read(text)!.Value, RawNumber.Read(text)!);
                Assert.Equal((full.IsAmbiguous, full.Evidence), (plain.IsAmbiguous, PlainNumber.Evidence(text)));
                Assert.Equal(
                    double.Parse(full.WithPoint ?? full.WithComma!, CultureInfo.InvariantCulture),
                    plain.ValueUnder(new(DecimalMark.Point))
                );
                Assert.Equal(
                    double.Parse(full.WithComma ?? full.WithPoint!, CultureInfo.InvariantCulture),
                    plain.ValueUnder(new(DecimalMark.Comma))
                );
            }
        );

    [Fact]
    public void A_written_number_keeps_twelve_digits() =>
        Seeded.ForAll(
            Gen.Select(Gen.Double[-10, 10], Gen.Int[-20, 20], (digits, power) => digits * Math.Pow(10, power)),
            5000,
            number =>
            {
                var text = new string(NumberText.Write(number, '.', new char[NumberText.Room]));
                Assert.Equal(number, double.Parse(text, CultureInfo.InvariantCulture), Math.Abs(number) * 5.01e-12);
                Assert.Matches(@"^-?(0|[1-9]\d*)(\.\d*[1-9])?(E[-+]\d+)?$", text);
            }
        );
}
