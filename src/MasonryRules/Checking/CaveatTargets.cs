using MasonryRules.Diagnostics;
using MasonryRules.Syntax;

namespace MasonryRules.Checking;

/// <summary>
/// The name after a caveat's <c>for</c> must be declared beside it. Only an edition's own caveats are held to that, since an
/// inherited one outlives the step that it was for.
/// </summary>
internal static class CaveatTargets
{
    public static IEnumerable<Diagnostic> Check(IReadOnlyList<Statement> statements, IReadOnlyList<SourceText> ownFiles)
    {
        var names = statements.OfType<Declaration>().Select(declaration => declaration.Name).ToHashSet();
        var here = statements
            .OfType<CaveatStatement>()
            .Where(caveat => caveat.For is { } rule && !names.Contains(rule.Name) && ownFiles.Contains(caveat.Span.Source))
            .Select(caveat => NameMessages.CaveatForNothing(caveat.For!.Name, names).At(caveat.For.Span));
        return here.Concat(statements.OfType<ProvisionStatement>().SelectMany(provision => Check(provision.Body, ownFiles)));
    }
}
