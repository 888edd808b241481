using MasonryRules.Comparing;
using MasonryRules.Diagnostics;
using MasonryRules.Reports.Layout;
using MasonryRules.Syntax;

namespace MasonryRules.Reports;

// What a diff and a comparison say.
internal sealed partial class Words
{
    public string[] ChangeColumns => [Pick("Rule", "Regla"), Pick("Change", "Cambio"), Meaning, Clause];

    public string[] CauseColumns =>
        [
            Pick("Change, made alone", "Cambio, por sí solo"),
            Clause,
            Pick("Gives", "Da"),
            Pick("Effect", "Efecto"),
            Pick("Verdict", "Veredicto"),
        ];

    public string Cell => Pick("Cell", "Celda");

    public string Step => Pick("Step", "Paso");

    public string Difference => Pick("Difference", "Diferencia");

    public string NotThere => Pick("(none)", "(no hay)");

    public string NotUsed => Pick("(not used)", "(no se usa)");

    public string RemovedWhole =>
        Pick("Provisions removed, and what only they used", "Disposiciones que se quitan, y lo que solo ellas usaban");

    public string ChangesHeading => Pick("The changes", "Los cambios");

    public string RewordedHeading => Pick("Reworded, with no change of meaning", "Cambios de redacción, sin cambio de sentido");

    public string OtherLanguage => Pick("(only the Spanish differs)", "(solo difiere el inglés)");

    public string AffectsNothing => Pick("No check rests on it.", "Ninguna verificación depende de esto.");

    public string WhyItDiffers => Pick("Why the results differ", "Por qué difieren los resultados");

    public string SideBySide => Pick("The two derivations", "Los dos desarrollos");

    public string StepsThatDiffer => Pick("The steps that differ", "Los pasos que difieren");

    public string Interaction => Pick("interaction", "interacción");

    public string AllTogether => Pick("all together", "todos juntos");

    public string CannotStandAlone => Pick("cannot be made alone", "no puede hacerse solo");

    public string SameRulesApply =>
        Pick(
            "No rule that these provisions use differs in meaning.",
            "Ninguna regla que usen estas disposiciones difiere en su sentido."
        );

    public string InteractionMeans =>
        Pick(
            "Each row is the old provision with that one change made. The interaction is what remains of the whole difference: changes that multiply, or that move which check governs.",
            "Cada fila es la disposición antigua con ese único cambio. La interacción es lo que queda de la diferencia total: cambios que se multiplican, o que hacen gobernar a otra verificación."
        );

    public string Against(string old, string @new) => Pick($"From {old} to {@new}", $"De {old} a {@new}");

    public string Name(ChangeKind kind) =>
        kind switch
        {
            ChangeKind.Added => Pick("added", "se añade"),
            ChangeKind.Removed => Pick("removed", "se quita"),
            ChangeKind.Changed => Pick("changed", "cambia"),
            _ => Pick("reworded", "redacción"),
        };

    public string KindOf(Declaration rule) =>
        rule.Keyword switch
        {
            _ when rule is FunctionStatement => Pick("function", "función"),
            "let" => Pick("value", "valor"),
            "check" => Pick("check", "verificación"),
            "require" => Pick("requirement", "requisito"),
            "table" => Pick("table", "tabla"),
            "type" => Pick("type", "tipo"),
            "provision" or "use" => Pick("provision", "disposición"),
            _ => Pick("input", "dato"),
        };

    public string Tally(Diff diff)
    {
        int Count(ChangeKind kind) => diff.Changes.Count(change => change.Kind == kind);
        return diff.Changes.Count == 0
            ? Pick("NO CHANGE", "SIN CAMBIOS")
            : Pick(
                $"{Count(ChangeKind.Changed)} changed, {Count(ChangeKind.Added)} added, {Count(ChangeKind.Removed)} removed, {Count(ChangeKind.Reworded)} reworded",
                $"Cambian {Count(ChangeKind.Changed)}, se añaden {Count(ChangeKind.Added)}, se quitan {Count(ChangeKind.Removed)}; de redacción, {Count(ChangeKind.Reworded)}"
            );
    }

    public Rich CanAffect(Rich checks) => Choose($"Can affect: {checks}.", $"Puede afectar a: {checks}.");

    public string Turn(Verdict old, Verdict @new) =>
        old == @new
            ? Pick($"VERDICT UNCHANGED: {Name(old)}", $"EL VEREDICTO NO CAMBIA: {Name(old)}")
            : Pick($"VERDICT: {Name(old)} turns to {Name(@new)}", $"VEREDICTO: de {Name(old)} a {Name(@new)}");

    public Rich Measured(Rich what, Rich old, Rich @new) =>
        Choose($"Measured in {what}, which goes from {old} to {@new}.", $"Se mide en {what}, que pasa de {old} a {@new}.");

    public string GoverningUtilisation => Pick("the governing utilisation", "el aprovechamiento determinante");

    public Rich With(Rich change, Rich others) => Choose($"{change}, with {others}", $"{change}, con {others}");

    public Rich NewRule(Rich name) => Choose($"the new {name}", $"el nuevo {name}");

    public string Turned(IEnumerable<string> checks) =>
        Pick($"turns {Messages.Listed(checks)}", $"cambia {Messages.Listed(checks)}");

    public Rich NoEffect(Rich changes, bool isGauged) =>
        isGauged
            ? Choose(
                $"Made alone, these change neither that nor the outcome of a check: {changes}.",
                $"Por sí solos, estos no cambian eso ni el resultado de una verificación: {changes}."
            )
            : Choose(
                $"Made alone, these change the outcome of no check: {changes}.",
                $"Por sí solos, estos no cambian el resultado de ninguna verificación: {changes}."
            );

    public string OnlyFor(string provision, IEnumerable<string> inputs) =>
        Pick(
            $"Only {provision} takes {Messages.Listed(inputs)}; the other was run without.",
            $"Solo {provision} admite {Messages.Listed(inputs)}; la otra se calculó sin eso."
        );

    public string Drafted(string name, string file, string folder, string parent) =>
        Pick(
            $"""
            {name} is started in {file}. Write your changes there, and then:
              masonry diff {parent} {name} --rules {folder}

            """,
            $"""
            {name} está empezada en {file}. Escriba allí sus cambios, y luego:
              masonry diff {parent} {name} --rules {folder} --lang es

            """
        );
}
