using System.CommandLine;

namespace MasonryRules.Cli.Shell;

/// <summary>A command of <c>masonry</c>.</summary>
/// <param name="Command">
/// Its name, arguments and options. Each description is a key of the catalogue, until help is asked for.
/// </param>
/// <param name="Examples">The key of the text that its help ends with.</param>
/// <param name="Run">Gives the exit status.</param>
internal sealed record Verb(Command Command, string Examples, Func<Invocation, int> Run)
{
    /// <summary>Whether, as it was asked for, it offers HTML, Markdown, LaTeX and Word as well as text and JSON.</summary>
    public Func<ParseResult, bool> HasDocument { get; init; } = _ => true;

    /// <summary>Whether, as it was asked for, it can be written with a row for each wall.</summary>
    public Func<ParseResult, bool> HasSheet { get; init; } = _ => false;
}
