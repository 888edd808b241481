using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Checking;

/// <summary>Checks the <c>clause</c>, <c>country</c> and <c>confirm</c> statements outside the provisions.</summary>
internal static class CoverageChecker
{
    /// <summary>
    /// Only the clauses in <paramref name="ownFiles"/> must name rules that exist, since an inherited one outlives the rule
    /// that encoded it.
    /// </summary>
    public static void Check(
        IReadOnlyList<Statement> statements,
        IReadOnlyList<SourceText> ownFiles,
        IReadOnlyList<Edition> used,
        List<Diagnostic> errors
    )
    {
        var numbered = new Dictionary<string, ClauseStatement>();
        foreach (var clause in Coverage.Of(statements, used).Where(each => ownFiles.Contains(each.Syntax.Span.Source)))
        {
            var written = clause.Syntax;
            if (!numbered.TryAdd(written.Number, written))
            {
                errors.Add(CoverageMessages.ClauseTwice(written.Number, numbered[written.Number].Span.Place).At(written.Span));
            }

            errors.AddRange(
                clause.Missing.TakeWhile(_ => errors.Count <= Limits.Errors).Select(name => Unknown(name, statements, used))
            );
        }

        var countries = statements.OfType<CountryStatement>().ToList();
        errors.AddRange(countries.Skip(1).Select(each => CoverageMessages.CountryTwice(countries[0].Span.Place).At(each.Span)));
        errors.AddRange(
            statements
                .OfType<ConfirmStatement>()
                .Where(confirm => confirm.When is not null)
                .Select(confirm => CoverageMessages.ConditionOutsideProvision().At(confirm.When!.Span))
        );
    }

    private static Diagnostic Unknown(RuleName name, IReadOnlyList<Statement> statements, IReadOnlyList<Edition> used)
    {
        var rules = Coverage.Nameable(statements);
        if (name.Step is not null && rules.GetValueOrDefault(name.First.Name) is { Keyword: "provision" or "use" } provision)
        {
            var steps = Coverage.StepsOf(provision, used).Select(step => step.Name).Distinct().ToList();
            return CoverageMessages.UnknownStep(name.Step.Name, provision.Name, steps).At(name.Step.Span);
        }

        // The likeliest slip is a step's name without its provision.
        var holder = rules.Values.FirstOrDefault(each => Coverage.StepsOf(each, used).Any(step => step.Name == name.Text));
        var meant = holder is null ? Spelling.Nearest(name.First.Name, rules.Keys) : $"{holder.Name}.{name.Text}";
        return CoverageMessages.UnknownRule(name.Text, meant).At(name.First.Span);
    }
}
