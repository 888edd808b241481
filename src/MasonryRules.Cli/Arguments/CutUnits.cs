using MasonryRules.Operations.Hosting;

namespace MasonryRules.Cli.Arguments;

/// <summary>Without quotes, the shell cuts "12 cm" in two. This puts the two together again.</summary>
internal static class CutUnits
{
    public static bool IsCutOff(string value, string next) => value is [.., >= '0' and <= '9'] && HostServices.IsUnit(next);

    /// <summary>The command line with each unit that was cut from a value of --between, --step or --vary put back.</summary>
    public static List<string> Rejoin(IReadOnlyList<string> words)
    {
        var joined = new List<string>();
        foreach (var word in words)
        {
            var followsQuantity = joined is [.., "--between" or "--step" or "--vary", _] or [.., "--between", _, _];
            if (followsQuantity && !joined[^1].Contains(' ') && IsCutOff(joined[^1], word))
            {
                joined[^1] += " " + word;
            }
            else
            {
                joined.Add(word);
            }
        }

        return joined;
    }
}
