using System.Text;
using MasonryRules.Semantics;

namespace MasonryRules.Cli.Tests.Tables;

/// <summary>Tries the ways to title a column on every input of every shipped provision.</summary>
public class ShippedTitlesTests
{
    private static readonly RuleLibrary Library = RuleLibrary.LoadOnly(Repo.At("rules"));

    private static readonly List<Provision> Provisions =
    [
        .. Library.Editions.SelectMany(name => Library.FindEdition(name, withExamples: false).Value.Provisions),
    ];

    [Fact]
    public void A_column_is_read_as_its_own_input_or_stops_the_table()
    {
        var faults = new List<string>();
        var seen = new HashSet<string>();
        var read = 0;
        var tried = 0;
        foreach (var provision in Provisions)
        {
            foreach (var input in provision.Signature.Inputs.Where(each => each.Type is NumberType or ChoiceType or TruthType))
            {
                // A required input that is missed stops the table in any case, so each of its titles is tried only once.
                foreach (var title in TitlesOf(input).Where(title => seen.Add(title) || input.Default is not null))
                {
                    var others = provision.Signature.Inputs.Where(each => each != input && each.Default is null);
                    var layout = Layout(provision, [Column(input, title), .. others.Select(each => Column(each, each.Name))]);
                    var found = layout.Columns[0].Input;
                    tried++;
                    read += found == input.Name ? 1 : 0;
                    if (found != input.Name && layout.Errors.Count == 0)
                    {
                        faults.Add($"{provision.FullName}: '{title}' for {input.Name} is {layout.Columns[0].Use}");
                    }
                }
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.InRange(read, tried * 9 / 10, tried);
    }

    [Fact]
    public void A_label_or_a_symbol_is_read_as_its_own_input_or_stops_the_table()
    {
        var tries = (
            from provision in Provisions
            from input in provision.Signature.Inputs
            where input.Type is NumberType or ChoiceType or TruthType
            let naming = input.Syntax.Naming
            from title in new[] { naming.Label, naming.Symbol }.SelectMany(each => each?.Translations ?? [])
            let others = provision.Signature.Inputs.Where(each => each != input && each.Default is null)
            let layout = Layout(provision, [Column(input, title.Text), .. others.Select(each => Column(each, each.Name))])
            select (IsRead: layout.Columns[0].Input == input.Name, layout, Place: $"{provision.FullName}: '{title.Text}'")
        ).ToList();

        var faults = tries.Where(each => !each.IsRead && each.layout.Errors.Count == 0).Select(each => each.Place);
        Assert.False(faults.Any(), string.Join('\n', faults));
        Assert.InRange(tries.Count(each => each.IsRead), tries.Count * 9 / 10, tries.Count);
    }

    [Fact]
    public void No_symbol_casts_doubt_on_a_title_that_is_an_identifier()
    {
        var faults =
            from provision in Provisions
            from input in provision.Signature.Inputs
            where input.Type is NumberType or ChoiceType or TruthType
            let others = provision.Signature.Inputs.Where(each => each != input && each.Default is null)
            let layout = Layout(provision, [Column(input, input.Name), .. others.Select(each => Column(each, each.Name))])
            where layout.Columns[0].Input != input.Name || layout.Errors.Count > 0
            select $"{provision.FullName}: {input.Name}";
        Assert.False(faults.Any(), string.Join('\n', faults));
    }

    [Fact]
    public void The_columns_that_name_and_place_a_wall_stop_no_provision()
    {
        (string, string)[] labels =
        [
            ("wall", "A"),
            ("Muro", "1"),
            ("Pier", "W1"),
            ("Story", "Story1"),
            ("Output Case", "C1"),
            ("Location", "Top"),
            ("Eje", "2"),
            ("id", "7"),
            ("Caso de carga", "3"),
            ("notes", "checked"),
            ("Observaciones", "ver plano"),
            ("No.", "1"),
        ];
        var faults =
            from provision in Provisions
            let required = provision.Signature.Inputs.Where(each => each.Default is null).Select(each => Column(each, each.Name))
            where required.Any()
            from error in Layout(provision, [.. labels, .. required]).Errors
            select $"{provision.FullName}: {error.Message}";
        Assert.False(faults.Any(), string.Join('\n', faults));
    }

    private static IEnumerable<string> TitlesOf(Input input) =>
        input
            .Syntax.Description.Translations.Select(each => each.Text)
            .SelectMany(text => new[] { text, text.Split(',', ';', ':')[0], $"{text.Split(' ')[0]} {input.Name}" })
            .Append(input.Name.Replace("_", ""))
            .Distinct();

    private static (string Title, string Value) Column(Input input, string title) =>
        input.Type switch
        {
            NumberType { Unit.IsNone: false } number => ($"{title} [{number.Unit.Text}]", "1"),
            ChoiceType choice => (title, choice.Cases[0]),
            TruthType => (title, "yes"),
            _ => (title, "1"),
        };

    private static WallTableLayout Layout(Provision provision, List<(string Title, string Value)> columns)
    {
        var text =
            $"sep=|\n{string.Join('|', columns.Select(each => each.Title))}\n{string.Join('|', columns.Select(each => each.Value))}";
        return Library.ReadLayout(WallCase.For(provision.FullName), WallTable.FromBytes("t", Encoding.UTF8.GetBytes(text))).Value;
    }
}
