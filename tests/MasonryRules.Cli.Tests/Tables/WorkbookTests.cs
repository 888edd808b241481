using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;

namespace MasonryRules.Cli.Tests.Tables;

public class WorkbookTests : TableTestBase
{
    private static readonly string Head = Titles.Replace(',', '|');

    /// <summary>With P = 8 t: 0.7 × (0.5 × 3 × 14 × 120 + 0.3 × 8000) is 3444 kgf.</summary>
    [Theory]
    [InlineData("8", 3444)]
    [InlineData("'8,0", 3444)]
    [InlineData("8000 kg", 3444)]
    [InlineData("><f>4*2</f><v>8</v>", 3444)]
    [InlineData(" t=\"str\"><f>\"\"</f><v></v>", 1764)]
    [InlineData("", 1764)]
    public void A_cell_gives_what_it_shows(string load, double resistance)
    {
        PutWorkbook(
            "t.xlsx",
            ("Portada", "Proyecto|2026", ""),
            ("Muros", $"\nBloque A\n\n{Head}\nA|14|1.200|2.5|3|{load}|1||a note", "")
        );
        var row = Assert.Single(Rows($"batch {Shear} ~/t.xlsx"));
        Assert.Equal((resistance, "a note"), ((double?)row["V_R [kgf]"], (string?)row["(I)"]));
    }

    [Theory]
    [InlineData("><f>4*2</f>", "MR537: Row 4, column F: Unfactored vertical load (P): this cell's formula has no result (=4*2)")]
    [InlineData("><f>4*2</f><v></v>", "MR537: Row 4, column F")]
    [InlineData(" t=\"e\"><f>1/0</f><v>#DIV/0!</v>", "has no result (#DIV/0!)")]
    [InlineData(" s=\"2\"><v>46144</v>", "a date or a time here (2026-05-02)")]
    [InlineData(" s=\"1\"><v>0.08</v>", "Row 4, column F")]
    [InlineData("'8.000", "MR516")]
    public void A_cell_with_no_number_never_takes_the_default(string load, string said)
    {
        PutWorkbook("t.xlsx", ("Muros", $"\n{Head}\n\nA|14|1.2|2.5|3|{load}|1", ""));
        Assert.Contains(said, Run($"batch {Shear} ~/t.xlsx").Messages);
        Assert.Equal("error", (string?)Assert.Single(Rows($"batch {Shear} ~/t.xlsx"))["verdict"]);
    }

    [Fact]
    public void A_percentage_is_not_scaled_twice()
    {
        Put("own/a.rules", "code own edition 1\nprovision p\n  input share : number\n  let twice = 2 * share\nend\n");
        PutWorkbook("t.xlsx", ("A", "share [%]\n s=\"1\"><v>0.05</v>\n5", ""));
        Assert.Equal([0.1, 0.1], Rows("batch own@1/p ~/t.xlsx --rules ~/own").Select(row => (double?)row["twice"]));
    }

    [Fact]
    public void A_cell_merged_over_rows_holds_in_each()
    {
        PutWorkbook(
            "t.xlsx",
            (
                "A",
                $"{Head}\nA|14|1.2|2.5|3|8|1\nB|14|1.2|2.5|3||1\nC|14|1.2|2.5|3||1",
                "<mergeCells><mergeCell ref=\"F2:F3\"/></mergeCells>"
            )
        );
        Assert.Equal([3444, 3444, 1764], Rows($"batch {Shear} ~/t.xlsx").Select(row => (double?)row["V_R [kgf]"]));
    }

    [Fact]
    public void A_title_merged_over_two_columns_takes_one_value_in_each_row()
    {
        var rows = string.Concat(Enumerable.Repeat("\nA|14|1.2|2.5|3|8|1", 120));
        PutWorkbook(
            "t.xlsx",
            ("A", $"{Head}{rows}\nB|14|1.2|2.5|3|8|1|9", "<mergeCells><mergeCell ref=\"G1:H1\"/></mergeCells>")
        );
        var said = Run($"batch {Shear} ~/t.xlsx").Messages;
        Assert.Contains("MR546: Row 122, column H", said);
        Assert.Contains("120 pass, 1 with errors", said);
    }

    [Fact]
    public void A_far_cell_adds_one_column_and_keeps_its_name()
    {
        PutWorkbook("t.xlsx", ("A", $"{Head}\nA|14|1.2|2.5|3||1|></c><c r=\"XFD2\" t=\"str\"><v>P = 8 t</v>", ""));
        var said = Run($"batch {Shear} ~/t.xlsx --ignore P").Messages;
        Assert.Contains("Row 2, column XFD", said);
        Assert.Equal(17, Assert.Single(Rows($"batch {Shear} ~/t.xlsx")).Count);
    }

    [Fact]
    public void A_cell_repeated_all_over_a_sheet_is_refused()
    {
        const string Cell = "<table:table-cell table:number-columns-repeated=\"16384\"><text:p>x</text:p></table:table-cell>";
        Put(
            "t.ods",
            SavedSheet.OdsOf(
                $"<table:table><table:table-row table:number-rows-repeated=\"1048576\">{Cell}</table:table-row></table:table>"
            )
        );
        Assert.Contains("MR824", Run($"batch {Shear} ~/t.ods").Messages);
    }

    [Fact]
    public void Two_sheets_of_walls_need_a_choice()
    {
        PutWorkbook("t.xlsx", ("Norte", $"{Head}\nN|14|4|2.5|3|8|7", ""), ("Sur", $"{Head}|kind\nS|14|4|2.5|3|8|7|confined", ""));
        Assert.Contains("MR620: Several sheets hold walls: Sur and Norte", Run($"batch {Shear} ~/t.xlsx").Messages);
        Assert.Contains("Did you mean 'Norte'?", Run($"batch {Shear} ~/t.xlsx --sheet Nort").Messages);
        Assert.Equal(
            ["N", "S"],
            ((string[])["norte", "2"]).Select(sheet => (string?)Rows($"batch {Shear} ~/t.xlsx --sheet {sheet}")[0]["wall"])
        );
    }

    [Fact]
    public void A_workbook_that_unpacks_too_far_is_refused_unread()
    {
        PutWorkbook("t.xlsx", ("A", $"{Head}\nA|14|4|2.5|3|8|7", ""));
        var bytes = File.ReadAllBytes(At("t.xlsx"));
        BitConverter.GetBytes(Limits.WorkbookBytes + 1).CopyTo(bytes, bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);
        Put("t.xlsx", bytes);
        Assert.Contains("MR822", Run($"batch {Shear} ~/t.xlsx").Messages);
    }

    [Fact]
    public void The_workbook_written_is_valid_has_no_formula_and_reads_back()
    {
        Put("t.csv", "wall;t [cm];L [m];H [m];v_m [kg/cm2];V_u [t];code\n=1+1\u0001;14;1,2;2,5;3;1;007\n@A1;14;1,2;2,5;3;2;1,10");
        Assert.Equal(1, Run($"batch {Shear} ~/t.csv -o ~/r.xlsx").Status);
        using (var book = SpreadsheetDocument.Open(At("r.xlsx"), false))
        {
            Assert.Empty(new OpenXmlValidator().Validate(book).Select(error => error.Description));
            Assert.Empty(book.WorkbookPart!.WorksheetParts.SelectMany(part => part.Worksheet!.Descendants<CellFormula>()));
            Assert.Contains(book.WorkbookPart.WorksheetParts, part =>
                part.Worksheet!.InnerText.Contains("a model's reading of public calculators")
            );
        }

        Assert.Equal(
            [("=1+1\uFFFD", "007", 1764, "pass"), ("@A1", "1.1", 1764, "fail")],
            Rows($"batch {Shear} ~/r.xlsx")
                .Select(row =>
                    ((string?)row["wall"], (string?)row["code"], (int)row["V_R [kgf]"]!, (string?)row["verdict (input)"])
                )
        );
    }
}
