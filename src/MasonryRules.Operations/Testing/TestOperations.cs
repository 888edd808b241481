using MasonryRules.Library;
using MasonryRules.Operations.Results;

namespace MasonryRules;

/// <summary>Checking rule files, and running their examples.</summary>
public static class TestOperations
{
    /// <summary>The folder that an error names when there are no rules at all.</summary>
    private const string UsualFolder = "rules";

    /// <summary>Finds every error in the rules. It is what <c>masonry lint</c> does.</summary>
    /// <param name="library">The rules.</param>
    /// <param name="folders">If any are given, only the rules in them are checked. They may amend or use the library's.</param>
    public static LintReport CheckRules(this RuleLibrary library, params string[] folders) => new(Subject(library, folders));

    /// <summary>Runs the examples in the rules. It is what <c>masonry test</c> does.</summary>
    /// <param name="library">The rules.</param>
    /// <param name="folders">
    /// If any are given, only the examples in them are run. They may amend or use the library's rules.
    /// </param>
    public static Result<ExamplesReport> RunExamples(this RuleLibrary library, params string[] folders) =>
        Run(library, folders, isErrata: false);

    /// <summary>
    /// The same, to list the figures that the sources print wrongly. It is what <c>masonry test --errata</c> does.
    /// </summary>
    /// <param name="library">The rules.</param>
    /// <param name="folders">If any are given, only the examples in them are run.</param>
    public static Result<ExamplesReport> ListErrata(this RuleLibrary library, params string[] folders) =>
        Run(library, folders, isErrata: true);

    private static Result<ExamplesReport> Run(RuleLibrary library, string[] folders, bool isErrata) =>
        Subject(library, folders)
            .Then<ExamplesReport>(rules =>
                new(new ExamplesReport(rules, isErrata) { Notes = RuleNotes.On(rules, rules.Editions) })
            );

    private static Result<RuleLibrary> Subject(RuleLibrary library, string[] folders)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(folders);
        var subject = folders.Length == 0 ? library : RuleLibrary.LoadOver(() => library, folders);
        if (subject.SearchErrors.Count > 0)
        {
            return new(subject.SearchErrors);
        }

        return subject.Folders.Count == 0 ? new(LibraryMessages.NoRules().In(folders.LastOrDefault(UsualFolder))) : new(subject);
    }
}
