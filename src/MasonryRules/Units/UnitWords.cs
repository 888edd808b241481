namespace MasonryRules.Units;

/// <summary>The words that people type for a unit, in English and Spanish, and the name that rule files have for each.</summary>
internal static class UnitWords
{
    /// <summary>
    /// A word for a weight names a force, as the codes mean it, unless a mass is wanted. "Foot" and
    /// "pie" are left out, since in a title they mean the foot of a wall.
    /// </summary>
    private static readonly Dictionary<string, string> Names = Table(
        "kgf kg kgs kp kilo kilos",
        "tf t tn tnf ton tons tonf tonne tonnes tonelada toneladas",
        "lbf lb lbs libra libras",
        "kip kips klb",
        "mm milímetro milímetros milimetros millimetres millimeters",
        "cm cms centímetro centímetros centimetros centimetres centimeters",
        "m ml mts metro metros metre metres meter meters",
        "in inch inches pulg plg pulgada pulgadas \" ” ″",
        "ft feet pies ' ’ ′",
        "s sec seg",
        "min mins minute minutes minuto minutos",
        "h hr hour hours hora horas",
        "day d days día días dia dias",
        "deg ° º degrees grados",
        "°C ºC ℃ degC",
        "°F ºF ℉ degF"
    );

    private static readonly Dictionary<string, string> Masses = new()
    {
        ["kgf"] = "kg",
        ["tf"] = "tonne",
        ["lbf"] = "lbm",
    };

    /// <summary>Real units that differ only by case from one of quite another size. In the US, k is a kip.</summary>
    private static readonly string[] NotToConfuse = ["mN", "mPa", "Mm", "k"];

    /// <summary>Null when the word is no unit.</summary>
    public static string? RuleName(string word, bool asMass)
    {
        if (NotToConfuse.Contains(word))
        {
            return null;
        }

        if (!Names.TryGetValue(word, out var name))
        {
            return NamedUnit.All.FirstOrDefault(unit => unit.Name.Equals(word, StringComparison.OrdinalIgnoreCase))?.Name;
        }

        var saysForce = word[^1] is 'f' or 'F' or 'p' or 'P';
        return asMass && !saysForce ? Masses.GetValueOrDefault(name, name) : name;
    }

    /// <summary>Whether a word for the metric ton also names the US one.</summary>
    public static bool NamesUsTon(string word) => word.ToUpperInvariant() is "TON" or "TONS" or "TN";

    /// <summary>Each line is a rule file's name, and then the other words for it.</summary>
    private static Dictionary<string, string> Table(params string[] lines)
    {
        var names = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var line in lines)
        {
            var words = line.Split(' ');
            Array.ForEach(words, word => names[word] = words[0]);
        }

        return names;
    }
}
