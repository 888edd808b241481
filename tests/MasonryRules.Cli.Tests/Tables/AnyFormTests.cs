using System.Globalization;
using System.Text;
using CsCheck;

namespace MasonryRules.Cli.Tests.Tables;

/// <summary>One table, saved in many forms, gives the same verdicts or an error, and never another verdict.</summary>
public class AnyFormTests
{
    private const string Provision = "ntc@2023/vertical";

    private static readonly (string Name, double Size)[] Lengths =
    [
        ("cm", 1),
        ("mm", 0.1),
        ("m", 100),
        ("in", 2.54),
        ("pies", 30.48),
    ];
    private static readonly (string Name, double Size)[] Forces =
    [
        ("t", 1),
        ("Tn", 1),
        ("toneladas", 1),
        ("kg", 0.001),
        ("kN", 1 / 9.80665),
        ("kips", 0.45359237),
    ];
    private static readonly (string Name, double Size)[] Stresses =
    [
        ("kg/cm2", 1),
        ("Tn/m²", 0.1),
        ("MPa", 100 / 9.80665),
        ("psf", 0.45359237 / 929.0304),
    ];

    /// <summary>The last has a default of zero, which flatters the wall if its column is missed.</summary>
    private static readonly Quantity[] Quantities =
    [
        new("t", "cm", Lengths, [12, 14, 20], ["T", "Espesor t", "Espesor", "Thickness of the wall", "t muro", "Ancho"]),
        new("L", "cm", Lengths, [150, 300, 420], ["Largo L", "Longitud del muro", "L (a ejes)", "Length"]),
        new("H", "cm", Lengths, [240, 250, 280], ["h", "Altura h", "Altura libre", "H libre", "Altura"]),
        new("f_m", "kg/cm2", Stresses, [15, 20, 40], ["f'm", "fm", "Resistencia f*m", "f m"]),
        new("P_u", "t", Forces, [12, 20, 30], ["Pu", "P_u (mayor)", "Carga Pu", "Carga vertical de diseño"]),
        new(
            "e_c",
            "cm",
            Lengths,
            [3, 4, 4.5],
            ["ec", "Excentricidad e_c", "Excentricidad de la carga", "Excentricidad", "e", "Exc.", "e_c (máx)"]
        ),
    ];

    private enum UnitsIn
    {
        Title,
        Row,
        Text,
        Format,

        /// <summary>The title has the rule's own unit, and the format shows another.</summary>
        FormatAgainstTitle,
    }

    [Fact]
    public void No_form_of_a_table_gives_another_verdict()
    {
        var library = RuleLibrary.LoadOnly(Repo.At("rules"));
        var shared = WallCase.For(Provision).With("position", "inner");
        var readByFormat = new Dictionary<int, int>();
        Seeded.ForAll(Gen.Int, 400, seed =>
        {
            var random = new Random(seed);
            var walls = Enumerable
                .Range(0, 4)
                .Select(_ => Quantities.Select(each => Pick(random, each.Values)).ToArray())
                .ToList();
            var format = random.Next(4);
            var report = library.Batch(shared, WallTable.FromBytes("walls", Save(random, format, walls)));
            if (!report.IsOk)
            {
                Assert.NotEmpty(report.Errors);
                return;
            }

            var found = report.Value.Walls().Value;
            Assert.Equal(walls.Select((_, at) => $"Baño {at}"), found.Select(wall => wall.Label));
            foreach (var (wall, values) in found.Zip(walls).Where(each => each.First.Outcome.Verdict is not null))
            {
                var typed = Quantities
                    .Zip(values)
                    .Aggregate(shared, (all, each) =>
                        all.With(each.First.Name, FormattableString.Invariant($"{each.Second} {each.First.Unit}"))
                    );
                var trace = library.Run(typed).Value;
                var isSame = Math.Abs((trace.Governing?.Utilisation ?? 0) - (wall.Outcome.Utilisation ?? 0)) < 1e-9;
                Assert.True(
                    isSame && trace.Verdict == wall.Outcome.Verdict,
                    $"{wall.Label} differs in format {format}:\n{string.Join('\n', report.Value.Columns.Select(each => $"{each.Title}: {each.Use}"))}"
                );
                readByFormat[format] = readByFormat.GetValueOrDefault(format) + 1;
            }
        });

        // Refusing everything would satisfy the property.
        Assert.Equal(4, readByFormat.Values.Count(count => count > 100));
    }

    private static T Pick<T>(Random random, T[] items) => items[random.Next(items.Length)];

    private static byte[] Save(Random random, int format, List<double[]> walls)
    {
        // A text file loses a merged range, and no reader could know that it was there.
        var sheet = new SavedSheet("Muros", Lay(random, walls, mergesValues: format > 0));
        var decoy = new SavedSheet(
            "Old",
            Lay(
                new(0),
                [
                    [40, 900, 200, 90, 1, 0],
                ],
                mergesValues: false
            ),
            IsHidden: true
        );
        List<SavedSheet> sheets = random.Next(2) == 0 ? [decoy, sheet] : [sheet];
        if (format > 0)
        {
            return format == 1 ? SavedSheet.Xlsx(sheets, random.Next(2) == 0, random.Next(2) == 0)
                : format == 2 ? SavedSheet.Ods(sheets)
                : SavedSheet.Xls(sheets);
        }

        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = Pick(random, [".", ","]);
        var text = sheet.Csv(Pick(random, [',', ';', '\t']), culture);
        return random.Next(4) switch
        {
            0 => Encoding.UTF8.GetBytes(text.Replace("ñ", "n\u0303")),
            1 => [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(text)],
            _ => CodePagesEncodingProvider
                .Instance.GetEncoding(Pick(random, [1252, 10000, 850]))!
                .GetBytes(text.Replace("²", "2")),
        };
    }

    private static List<SavedCell?[]> Lay(Random random, List<double[]> walls, bool mergesValues)
    {
        var order = Enumerable.Range(0, Quantities.Length).OrderBy(_ => random.Next()).ToList();
        var place = Pick(random, Enum.GetValues<UnitsIn>());
        var units = order.ConvertAll(at => Pick(random, random.Next(2) == 0 ? Quantities[at].Units[..1] : Quantities[at].Units));
        SavedCell?[] Row(SavedCell? first, Func<int, SavedCell?> cell) => [first, .. order.Select((_, column) => cell(column))];
        SavedCell Title(int column)
        {
            var quantity = Quantities[order[column]];
            var name = random.Next(2) == 0 ? quantity.Name : Pick(random, quantity.Titles);
            var unit =
                place == UnitsIn.Title ? units[column].Name
                : place == UnitsIn.FormatAgainstTitle ? quantity.Unit
                : null;
            return new(
                unit is null
                    ? name
                    : Pick(random, [$"{name} [{unit}]", $"{name} ({unit})", $"{name}\n({unit})", $"{name}, en {unit}"])
            );
        }

        SavedCell? Value(int wall, int column)
        {
            bool SameAsAbove(int at) =>
                mergesValues && at > 0 && at < walls.Count && walls[at][order[column]] == walls[at - 1][order[column]];
            var number = double.Parse(
                (walls[wall][order[column]] / units[column].Size).ToString("G14", CultureInfo.InvariantCulture),
                CultureInfo.InvariantCulture
            );
            var cell = new SavedCell(Number: number, Unit: place >= UnitsIn.Text ? units[column].Name : null);
            var down = 1 + Enumerable.Range(wall + 1, walls.Count).TakeWhile(SameAsAbove).Count();
            return SameAsAbove(wall)
                ? null
                : (place == UnitsIn.Text ? new(cell.Shown) : cell) with
                {
                    Down = down,
                    IsUncalculated = random.Next(60) == 0,
                };
        }

        SavedCell?[] Line(string text) => Row(new(text) { Across = Pick(random, [1, order.Count + 1]) }, _ => null);
        List<SavedCell?[]> rows = random.Next(2) == 0 ? [Line("EDIFICIO LOS ÁLAMOS"), Row(null, _ => null)] : [];
        var hasGroups = random.Next(3) == 0;
        if (hasGroups)
        {
            rows.Add(
                Row(new("Muro") { Down = 2 }, column =>
                    column % 3 == 0 ? new(column == 0 ? "Datos" : "Otros datos") { Across = 3 } : null
                )
            );
        }

        rows.Add(Row(hasGroups ? null : new("Muro"), Title));
        rows.AddRange(place == UnitsIn.Row ? [Row(null, column => new(units[column].Name))] : []);
        rows.AddRange(random.Next(2) == 0 ? [Line(Pick(random, ["PLANTA BAJA", "Nivel 2", "Second floor"]))] : []);
        rows.AddRange(walls.Select((_, wall) => Row(new($"Baño {wall}"), column => Value(wall, column))));
        rows.AddRange(random.Next(2) == 0 ? [Line(Pick(random, ["* Cargas mayoradas", "Nota: ver plano E-2"]))] : []);
        return rows;
    }

    /// <summary>
    /// An input, the unit of its values, the units that it may be saved in with their sizes, and its other titles.
    /// </summary>
    private sealed record Quantity(
        string Name,
        string Unit,
        (string Name, double Size)[] Units,
        double[] Values,
        string[] Titles
    );
}
