using System.Diagnostics;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Diffing;

/// <summary>Texts by which two editions' rules are compared: one for what a rule does, and others for how it is worded.</summary>
internal static class RuleKeys
{
    /// <summary>The same for two rules that give the same results. A table's cells are compared apart from this.</summary>
    public static string Meaning(Declaration rule, CanonicalForm canonical) =>
        rule switch
        {
            InputStatement input => canonical.Of(input),
            StepStatement step => StepMeaning(step, canonical),
            FunctionStatement function => FunctionMeaning(function, canonical),
            TableStatement table => TableMeaning(table, canonical),
            ChoiceStatement choice => "choice " + SortedList(choice.Cases.Select(each => each.Id.Name)),
            RecordStatement record => canonical.Of(new RecordTypeSyntax(record.Fields, record.Span)),
            UseStatement use => "use " + use.Edition.Text,
            ProvisionStatement => "provision",
            _ => throw new UnreachableException($"A checked edition holds no {rule.GetType().Name}."),
        };

    /// <summary>All that a rule says and that changes no result.</summary>
    public static IEnumerable<string> Wording(Declaration rule, CanonicalForm canonical) =>
        [
            $"{InEveryLanguage(rule.Description)} {RuleRedline.ClauseOf(rule)} {(rule as StepStatement)?.Label?.Name}",
            RuleRedline.PageOf(rule) ?? "",
            .. WordingOfParts(rule, canonical).Order(StringComparer.Ordinal),
        ];

    private static string SortedList(IEnumerable<string> items) => string.Join(',', items.Order(StringComparer.Ordinal));

    private static string StepMeaning(StepStatement step, CanonicalForm canonical)
    {
        // A stated type matters only where it is more than a unit to show.
        var type = canonical.Of(step.Type);
        var constraint = type.StartsWith(CanonicalForm.DimensionStart) ? "" : type;
        var formula = $"{canonical.Of(step.Body)} when {canonical.Of(step.When)}";
        return $"{step.Keyword} {formula} {step.WithoutChecks} {step.WithoutUtilisation} {constraint}";
    }

    private static string FunctionMeaning(FunctionStatement function, CanonicalForm canonical)
    {
        var parameterTypes = string.Join(',', function.Parameters.Select(parameter => canonical.Of(parameter.Type)));
        var body = canonical.Of(function.Body, [.. function.Parameters.Select(parameter => parameter.Id.Name)]);
        return $"function {parameterTypes} {canonical.Of(function.Type)} {body}";
    }

    private static string TableMeaning(TableStatement table, CanonicalForm canonical)
    {
        var keys = SortedList(table.Keys.Select(key => $"{key.Id.Name} {canonical.Of(key.Type)} {key.Kind}"));
        return $"table {keys} {canonical.Of(table.Result)}";
    }

    private static IEnumerable<string> WordingOfParts(Declaration rule, CanonicalForm canonical) =>
        rule switch
        {
            ChoiceStatement choice => choice.Cases.Select(each => $"{each.Id.Name} {InEveryLanguage(each.Description)}"),
            RecordStatement record => record.Fields.Select(field =>
                $"{field.Name} {InEveryLanguage(field.Description)} {Advice(field, canonical)}"
            ),
            InputStatement input => [Advice(input, canonical)],
            StepStatement step => [InEveryLanguage(step.Added)],
            ProvisionStatement provision => provision
                .Body.OfType<CaveatStatement>()
                .Select(caveat => $"{InEveryLanguage(caveat.Text)} {canonical.Of(caveat.When)}"),
            _ => [],
        };

    private static string InEveryLanguage(Phrase? text)
    {
        if (text is null)
        {
            return "none";
        }

        var translations = text.Translations.Where(each => each.Text.Length > 0);
        return string.Join('\n', translations.OrderBy(each => each.Tag, StringComparer.Ordinal));
    }

    /// <summary>What an input says about real walls. It changes warnings and never a result, so it counts as wording.</summary>
    private static string Advice(InputStatement input, CanonicalForm canonical)
    {
        var usual = $"{canonical.Of(input.Usual?.Low)} {canonical.Of(input.Usual?.High)}";
        return $"{usual} {input.Trend} {input.Flatters is null} {canonical.Of(input.Flatters?.Try)}";
    }
}
