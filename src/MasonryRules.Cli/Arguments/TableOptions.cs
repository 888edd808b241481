using System.CommandLine;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Arguments;

/// <summary>The options that say how a table of walls is read.</summary>
internal sealed class TableOptions
{
    private readonly Option<string> sheet = Options.Text("--sheet", "help.sheet", "NAME");
    private readonly Option<string[]> map = Options.Repeated("--map", "help.map", "NAME=FORMULA");
    private readonly Option<string[]> ignore = Options.Repeated("--ignore", "help.ignore", "TITLE");
    private readonly Option<string[]> group = Options.Repeated("--group", "help.group", "TITLE");
    private readonly Option<string> join = Options.Text("--join", "help.join", "TABLE");
    private readonly Option<string> joinSheet = Options.Text("--join-sheet", "help.join-sheet", "NAME");
    private readonly Option<string[]> on = Options.Repeated("--on", "help.on", "TITLE");
    private readonly Option<string> saved = Options.Text("--mapping", "help.mapping", "FILE");
    private readonly Option<string> save = Options.Text("--save-mapping", "help.save-mapping", "FILE");

    private Option[] All => [sheet, map, ignore, group, join, joinSheet, on, saved, save];

    public void AddTo(Command command) => Array.ForEach(All, command.Add);

    public bool AreGiven(ParseResult parsed) => All.Any(option => parsed.GetResult(option) is not null);

    /// <summary>Does a job on a table. The mapping is saved only once the table has been read with it.</summary>
    public T Use<T>(Invocation call, string path, Func<WallTable, Result<T>> job)
        where T : class
    {
        var parsed = call.Parsed;
        var mapping = Mapping(parsed);
        var table = WallTable.FromFile(path, parsed.GetValue(sheet)).With(mapping);
        if (parsed.GetValue(join) is not null || parsed.GetValue(joinSheet) is not null)
        {
            table = table.JoinedTo(WallTable.FromFile(parsed.GetValue(join) ?? path, parsed.GetValue(joinSheet)));
        }
        else if (parsed.GetValue(on) is [_, ..])
        {
            throw new BadInputException(CommandMessages.Missing(join.Name, parsed.CommandResult.Command.Name));
        }

        var result = job(table).OrStop();
        if (parsed.GetValue(save) is { } file)
        {
            mapping.Save(file).OrStop();
        }

        return result;
    }

    /// <summary>The command line adds to a saved mapping, and its <c>--map</c> replaces the saved one for that input.</summary>
    private ColumnMapping Mapping(ParseResult parsed)
    {
        var mapping = parsed.GetValue(saved) is { } file ? ColumnMapping.Read(file).OrStop() : ColumnMapping.None;
        var inputs = new HashSet<string>();
        foreach (var entry in parsed.GetValue(map) ?? [])
        {
            if (entry.Split('=', 2, StringSplitOptions.TrimEntries) is not [[_, ..] input, [_, ..] formula])
            {
                throw new BadInputException(CommandMessages.NotAMap(entry));
            }

            mapping = inputs.Add(input)
                ? mapping.Map(input, formula)
                : throw new BadInputException(CommandMessages.GivenTwice(input));
        }

        mapping = (parsed.GetValue(ignore) ?? []).Aggregate(mapping, (all, title) => all.Ignore(title));
        mapping = (parsed.GetValue(group) ?? []).Aggregate(mapping, (all, title) => all.Group(title));
        return (parsed.GetValue(on) ?? []).Aggregate(mapping, (all, title) => all.JoinOn(title));
    }
}
