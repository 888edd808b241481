using CsCheck;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Cli.Tests.Tables;

public class CellFormatTests
{
    [Theory]
    [InlineData("0.0\" kN\"", 80.04, "80.04 kN")]
    [InlineData("0.00 m", 2.5, "2.5 m")]
    [InlineData("0\\ \"kg/cm²\"", 3, "3 kg/cm²")]
    [InlineData("0.0\\\"", 7.625, "7.625 \"")]
    [InlineData("0°", 30, "30 °")]
    [InlineData("0\"%\"", 5, "5 %")]
    [InlineData("#,##0\" kg\"", 12345.6, "12345.6 kg")]
    [InlineData("[Red][$-C0A]#,##0.00_);(#,##0.00)", -3, "-3")]
    [InlineData("0.0E+00\" N\"", 1234, "1234 N")]
    [InlineData("0.0,,\" MN\"", 2500000, "2.5 MN")]
    [InlineData("0.0\" t\";-0.0\" t\";\"none\"", 0, "0")]
    [InlineData("0,", 8000, null)]
    [InlineData("0\"000\"", 8, null)]
    public void A_number_is_typed_as_its_format_shows_it(string code, double number, string? typed) =>
        Assert.Equal(typed, Cell.Stored(number, CellFormat.Of(code)).Typed);

    [Fact]
    public void No_format_changes_a_number_s_digits_or_throws() =>
        Seeded.ForAll(
            Gen.Select(
                Seeded
                    .Pick(
                        "0",
                        "#",
                        "?",
                        ".",
                        ",",
                        "/",
                        ";",
                        "\"",
                        "\\",
                        " ",
                        "kN",
                        "E+",
                        "%",
                        "[",
                        "]",
                        "[>1]",
                        "_",
                        "*",
                        "@",
                        "m",
                        "General"
                    )
                    .Array[1, 8],
                Seeded.Pick(1.25, -1.25, 1250, 1.25e300, 1.25e-300)
            ),
            3000,
            sample =>
            {
                var cell = Cell.Stored(sample.Item2, CellFormat.Of(string.Concat(sample.Item1)));
                Assert.NotEmpty(cell.Shown);
                Assert.True(cell.Kind == CellKind.Date || cell.Typed?.Replace(".", "").Contains("125") != false, cell.Typed);
            }
        );
}
