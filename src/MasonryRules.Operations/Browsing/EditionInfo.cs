using MasonryRules.Library;
using MasonryRules.Semantics;

namespace MasonryRules;

/// <summary>
/// A folder of rule files, and the edition that they make. Its rules are checked when they are first asked about.
/// </summary>
public sealed class EditionInfo
{
    private readonly RuleLibrary library;
    private readonly EditionFolder folder;

    internal EditionInfo(RuleLibrary library, EditionFolder folder)
    {
        this.library = library;
        this.folder = folder;
    }

    /// <summary><c>code@edition</c>, or null when no file has a readable <c>code</c> line.</summary>
    public string? Name => folder.Name;

    /// <summary>The edition that it amends, if any.</summary>
    public string? Amends => folder.Amends;

    /// <summary>The folder's path.</summary>
    public string Folder => folder.Path;

    /// <summary>The paths of its rule files, in order.</summary>
    public IReadOnlyList<string> Files => [.. folder.Paths];

    /// <summary>False when another copy of the edition lies over this one.</summary>
    public bool IsInUse => Name is null || library.Copies(Name)[0] == folder;

    /// <summary>Whether a case can be run under it. An error that is only in an example does not prevent that.</summary>
    public bool CanRun => Rules.IsOk;

    /// <summary>Every error in its files, those of its examples too.</summary>
    public IReadOnlyList<Diagnostic> Errors => folder.Edition.Errors;

    /// <summary>Its short name for a reader; its <see cref="Name"/> when the rules give it none, or cannot be run.</summary>
    public Phrase Label => (CanRun ? Rules.Value.Code.Naming.Label : null) ?? Phrase.Verbatim(Name ?? "");

    /// <summary>What it is. Empty when it cannot be run.</summary>
    public Phrase Description => CanRun ? Rules.Value.Code.Description : Phrase.None;

    /// <summary>Where it is law, or was if it is superseded. Null when its rules do not say, or cannot be run.</summary>
    public Phrase? Country => CanRun ? Rules.Value.Country?.Name : null;

    /// <summary>Whether its rules say that it is law. One with a <see cref="Country"/> that is not is superseded.</summary>
    public bool IsInForce => CanRun && Rules.Value.Country is { IsInForce: true };

    /// <summary>Its provisions, in order. Empty when it cannot be run.</summary>
    public IReadOnlyList<ProvisionInfo> Provisions =>
        CanRun ? [.. Rules.Value.Provisions.Select(each => new ProvisionInfo(each))] : [];

    private Result<Edition> Rules => field ??= Name is null ? folder.Edition : library.FindEdition(Name, withExamples: false);
}
