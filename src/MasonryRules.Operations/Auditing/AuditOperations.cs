using MasonryRules.Cases;
using MasonryRules.Library;
using MasonryRules.Operations.Auditing;
using MasonryRules.Operations.Results;

namespace MasonryRules;

/// <summary>Marking someone's own figures.</summary>
public static class AuditOperations
{
    /// <summary>Marks the figures that a case claims. It is what <c>masonry audit</c> does with a file.</summary>
    /// <param name="library">The rules.</param>
    /// <param name="wall">A case with claims: from its file's <c>claims</c>, or from <see cref="WithClaim"/>.</param>
    /// <param name="tolerance">How far a figure may be out, as in <c>2%</c>. Null allows 0.5 %, or its last digit.</param>
    public static Result<AuditReport> Audit(this RuleLibrary library, WallCase wall, string? tolerance = null)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(wall);
        return ToleranceOf(tolerance).Then(allowed => Mark(library, wall, allowed, null, [wall.SourceFile()]));
    }

    /// <summary>Marks each case file in a folder. One that cannot be marked does not stop the others.</summary>
    /// <param name="library">The rules.</param>
    /// <param name="folder">The folder. Those inside it are not searched.</param>
    /// <param name="tolerance">As for one case.</param>
    /// <param name="mark">How to read a number whose mark could be either kind.</param>
    public static Result<ClassReport> AuditFolder(
        this RuleLibrary library,
        string folder,
        string? tolerance = null,
        DecimalMark mark = DecimalMark.Detect
    )
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(folder);
        return ToleranceOf(tolerance)
            .Then(allowed => CaseFolder.Files(folder).Then<ClassReport>(files => new(MarkAll(library, files, allowed, mark))));
    }

    /// <summary>This case with one more figure to be marked, or with another in its place.</summary>
    /// <param name="wall">The case.</param>
    /// <param name="name">A step, a check, or <c>verdict</c>.</param>
    /// <param name="figure">What is claimed for it, with its unit: <c>9,19 daN/cm2</c>, <c>pass</c>.</param>
    public static WallCase WithClaim(this WallCase wall, string name, string figure)
    {
        ArgumentNullException.ThrowIfNull(wall);
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(figure);
        var others = (wall.Claims?.Fields ?? []).Where(claim => claim.Name != name);
        return wall.WithClaims(new([.. others, new(name, new RawText(figure, null, InJson: false), null)], wall.Claims?.Span));
    }

    private static Result<Tolerance> ToleranceOf(string? text) => text is null ? new(Tolerance.Printed) : Tolerance.Read(text);

    private static ClassReport MarkAll(RuleLibrary library, string[] files, Tolerance tolerance, DecimalMark mark)
    {
        var marked = new OrderedDictionary<string, Result<AuditReport>>();
        foreach (var file in files)
        {
            var name = Path.GetFileName(file);
            marked[name] = WallCase.Read(file).Then(wall => Mark(library, wall.With(mark), tolerance, name, files));
        }

        return new(marked) { SourceFiles = files };
    }

    private static Result<AuditReport> Mark(
        RuleLibrary library,
        WallCase wall,
        Tolerance tolerance,
        string? name,
        string?[] sources
    ) =>
        ClaimMarker
            .Audit(library, wall, tolerance)
            .Then<AuditReport>(audit =>
                new(
                    new AuditReport(audit, name)
                    {
                        Notes = [.. RuleNotes.On(library, audit.Trace.Edition), .. wall.FileNotes(), .. audit.Doubts],
                        SourceFiles = sources,
                    }
                )
            );
}
