using System.CommandLine;
using MasonryRules.Files;
using MasonryRules.Library;
using MasonryRules.Operations.Diffing;

namespace MasonryRules.Cli.Commands;

/// <summary>The two things that a command compares: editions or provisions, by name or by the folder that holds them.</summary>
internal sealed class ComparisonArguments
{
    private readonly Argument<string> old;
    private readonly Argument<string> @new;
    private readonly Option<string> edition = new("--edition")
    {
        Description = "The edition to take from a folder that holds several.",
        HelpName = "NAME",
    };

    public ComparisonArguments(Command command, string description)
    {
        command.Add(old = new("OLD") { Description = description });
        command.Add(@new = new("NEW") { Description = "The same." });
        command.Add(edition);
    }

    /// <summary>It adds to <paramref name="notices"/> what a reader should know about where the rules were found.
    /// Two sides of one name go by what was typed for them.</summary>
    public Result<RuleSelection[]> Read(Invocation call, List<string> notices, bool needsProvisions)
    {
        var library = call.Library();
        var sides = ((Argument<string>[])[old, @new])
            .Select(each => Find(call, library, call.Parsed.GetRequiredValue(each), notices, needsProvisions))
            .ToList();
        return !sides.TrueForAll(side => side.IsOk)
                ? new(sides.SelectMany(side => side.Errors).DistinctBy(error => error.ToString()))
            : (sides[0].Value.Provision is null) != (sides[1].Value.Provision is null) ? new(SelectionMessages.UnlikeSides().Anywhere())
            : sides[0].Value.Name != sides[1].Value.Name ? new([sides[0].Value, sides[1].Value])
            : new([
                sides[0].Value with
                {
                    Name = call.Parsed.GetRequiredValue(old),
                },
                sides[1].Value with
                {
                    Name = call.Parsed.GetRequiredValue(@new),
                },
            ]);
    }

    private static Result<RuleSelection> Named(RuleLibrary library, string name, bool isProvision) =>
        isProvision
            ? library.Find(name).Then<RuleSelection>(found => new(new RuleSelection(found.Edition, found.Provision)))
            : library.FindEdition(name, withExamples: false).Then<RuleSelection>(found => new(new RuleSelection(found)));

    private Result<RuleSelection> Find(Invocation call, RuleLibrary library, string name, List<string> notices, bool needsProvision)
    {
        // FOLDER/provision names a provision of the edition in that folder.
        var isNamed = library.Editions.Contains(name.Split('/')[0]);
        var folder =
            isNamed ? null
            : Directory.Exists(name) ? name
            : Path.GetDirectoryName(name) is { } above && Directory.Exists(above) && needsProvision ? above
            : null;
        if (folder is null)
        {
            var found =
                name.Contains('@') || !(name.Contains('/') || name.Contains('\\')) || needsProvision
                    ? Named(library, name, needsProvision || name.Contains('/'))
                    : new(FileMessages.Unreadable(FileMessages.Folder, new DirectoryNotFoundException()).In(name));
            notices.AddRange(found.IsOk ? call.Notices(library, found.Value.Edition).Except(notices).ToList() : []);
            return found;
        }

        var own = RuleLibrary.LoadOver(() => library, folder);
        var wanted = call.Parsed.GetValue(edition) ?? (own.Editions is [var only] ? only : null);
        return wanted is null
            ? new(
                own.Editions.Count > 0
                    ? [SelectionMessages.SeveralEditions(own.Editions).In(folder)]
                    : own.Lint().DefaultIfEmpty(LibraryMessages.NoRules().In(folder))
            )
            : Named(own, folder == name ? wanted : $"{wanted}/{Path.GetFileName(name)}", needsProvision);
    }
}
