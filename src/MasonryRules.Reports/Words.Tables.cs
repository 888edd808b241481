using MasonryRules.Bulk;
using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports;

// Many walls: the summary of a batch, and the impact of an edition.
internal sealed partial class Words
{
    public string Wall => Pick("Wall", "Muro");

    public string Walls => Pick("Walls", "Muros");

    public string Notes => Pick("Notes", "Notas");

    public string RowWord => Pick("Row", "Fila");

    public string Total => Pick("Total", "Total");

    public string Verdicts => Pick("Verdicts", "Veredictos");

    public string ShareOfAll => Pick("Share", "Proporción");

    public string WhatDecides => Pick("What decides", "Qué decide");

    public string DecidedBy => Pick("Governing check, or first cause", "Verificación determinante o primera causa");

    public string MostUtilised => Pick("The walls with the highest utilisation", "Los muros de mayor aprovechamiento");

    public string RowsNotWorked => Pick("Rows with errors", "Filas con errores");

    public string UtilisationSpread =>
        Pick(
            "The walls by their governing utilisation. Those to the right of the dashed line fail.",
            "Los muros según su aprovechamiento determinante. Los que quedan a la derecha de la línea de trazos no cumplen."
        );

    public string OuterBars =>
        Pick(
            "The outer bars also hold the few walls that lie beyond them.",
            "Las barras extremas incluyen los pocos muros que quedan más allá."
        );

    public string ChangeInUtilisation => Pick("Change in utilisation", "Cambio en el aprovechamiento");

    public string ChangeSpread =>
        Pick(
            "The walls by their change in utilisation. To the right of the dashed line, the new edition is stricter.",
            "Los muros según el cambio de su aprovechamiento. A la derecha de la línea de trazos, la nueva edición es más exigente."
        );

    public string NewLessOld => Pick("new less old", "nuevo menos anterior");

    public string PerCentOfOld => Pick("as % of old", "en % del anterior");

    public string[] Quantiles =>
        [Pick("least", "mínimo"), "5 %", "25 %", Pick("median", "mediana"), "75 %", "95 %", Pick("most", "máximo")];

    public string SameVerdict => Pick("same verdict", "mismo veredicto");

    public string ClausesResponsible => Pick("The changes responsible", "Los cambios responsables");

    public string[] ShareColumns =>
        [
            Pick("Change", "Cambio"),
            Clause,
            Pick("Verdicts that it turns alone", "Veredictos que cambia por sí solo"),
            Pick("Walls moved", "Muros afectados"),
            Pick("Mean effect", "Efecto medio"),
        ];

    public string NoLongerPass => Pick("Walls that no longer pass", "Muros que dejan de cumplir");

    public string MostAffected => Pick("The largest changes in utilisation", "Los mayores cambios de aprovechamiento");

    public string MainCause => Pick("Cause", "Causa");

    public string Combination => Pick("several changes together", "varios cambios juntos");

    /// <summary>A verdict in a word or two. A row that is refused has none.</summary>
    public string Short(Verdict? verdict) =>
        verdict is null ? "error"
        : verdict == MasonryRules.Verdict.Computed ? Pick("computed", "calculado")
        : Name(verdict);

    public string InColumn(string letters) => Pick($"Column {letters}: ", $"Columna {letters}: ");

    public string RowOf(int row, string label) => Pick($"Row {row}: {label}", $"Fila {row}: {label}").TrimEnd(':', ' ');

    public string WallsOf(string? file) =>
        file is null ? Pick("Generated walls", "Muros generados") : Pick($"The walls of {file}", $"Los muros de {file}");

    public Rich ForAll(Rich inputs) => Choose($"Given for all: {inputs}", $"Dado para todos: {inputs}");

    public Rich AssumedForAll(Rich inputs) => Choose($"Assumed for all: {inputs}", $"Supuesto para todos: {inputs}");

    public string MoreRefused(int count) =>
        count <= Refusals.MostListed
            ? ""
            : Pick(
                $"These are the first {Refusals.MostListed} of {count} rows with errors. As a spreadsheet, the result has each row's message.",
                $"Son las primeras {Refusals.MostListed} de {count} filas con errores. Como hoja de cálculo, el resultado trae el mensaje de cada fila."
            );

    public string Tally(Census census) =>
        Counted(census.Rows)
        + ": "
        + string.Join(
            ", ",
            new (int Count, string Text)[]
            {
                (census[MasonryRules.Verdict.Pass], Pick("pass", census[MasonryRules.Verdict.Pass] == 1 ? "cumple" : "cumplen")),
                (
                    census[MasonryRules.Verdict.Fail],
                    Pick("fail", census[MasonryRules.Verdict.Fail] == 1 ? "no cumple" : "no cumplen")
                ),
                (census[MasonryRules.Verdict.OutOfScope], Pick("out of scope", "fuera de alcance")),
                (census[MasonryRules.Verdict.Computed], Pick("computed with no check", "sin ninguna verificación aplicable")),
                (census.Refused.Count, Pick("with errors", "con errores")),
            }
                .Where(each => each.Count > 0)
                .Select(each => Pick($"{each.Count} {each.Text}", $"{each.Count} {each.Text}"))
        );

    public string Tally(ImpactCensus census) =>
        Pick(
            $"The verdict changes for {census.Turned} of {Counted(census.Rows - census.Refused.Count)}",
            $"El veredicto cambia en {census.Turned} de {Counted(census.Rows - census.Refused.Count)}"
        )
        + (
            census.Refused.Count == 0
                ? ""
                : Pick(
                    $"; {census.Refused.Count} more left out for errors",
                    $"; {census.Refused.Count} más sin comparar por errores"
                )
        );

    public Rich FromTo(Rich old, Rich @new, int count) => Choose($"From {old} to {@new}: {count}", $"De {old} a {@new}: {count}");

    public Rich To(int count, Rich verdict) => Choose($"{count} to {verdict}", $"{count} a {verdict}");

    public string Arrow(Verdict old, Verdict @new) => $"{Short(old)} → {Short(@new)}";

    public string DownAndAcross(string old, string @new) =>
        Pick($"{old} (down), {@new} (across)", $"{old} (filas), {@new} (columnas)");

    public string RisesAndFalls(int rises, int falls, int all) =>
        Pick(
            $"Both editions give a utilisation for {Counted(all)}. It rises for {rises}, falls for {falls} and stays for {all - rises - falls}.",
            $"Las dos ediciones dan un aprovechamiento para {Counted(all)}. Sube en {rises}, baja en {falls} y no cambia en {all - rises - falls}."
        );

    public string ScatterCaption(int shown, int all) =>
        Pick(
            "Each mark is a wall. Above the diagonal the new edition is stricter; past 1 a wall fails.",
            "Cada marca es un muro. Sobre la diagonal la nueva edición es más exigente; más allá de 1 el muro no cumple."
        )
        + (
            shown == all
                ? ""
                : Pick(
                    $" It shows {shown} of {all}, leaving out the farthest and thinning a crowd.",
                    $" Se muestran {shown} de {all}: se omiten los más lejanos y se ralean los muy numerosos."
                )
        );

    public string SharesMean(int combined) =>
        Pick(
            "Each change is made alone in the old edition. It turns a verdict when it is enough to give the wall its new one, so a wall may count under several. Its mean effect is on the utilisations that it moves.",
            "Cada cambio se hace por sí solo en la edición anterior. Cambia un veredicto cuando basta para dar al muro el nuevo, así que un muro puede contar en varios. El efecto medio es sobre los aprovechamientos que mueve."
        )
        + (
            combined == 0
                ? ""
                : Pick(
                    $" For {Counted(combined)} it takes several changes together.",
                    $" En {Counted(combined)} hacen falta varios cambios juntos."
                )
        );

    public Rich NoEffectOnWalls(Rich changes) =>
        Choose(
            $"Made alone, these move no utilisation and give no wall its new verdict: {changes}.",
            $"Por sí solos, estos no mueven ningún aprovechamiento ni dan a un muro su nuevo veredicto: {changes}."
        );

    public string FirstOf(int shown, int all) =>
        shown == all
            ? ""
            : Pick(
                $"These are {shown} of {all}, the failures first. As a spreadsheet, the result has them all.",
                $"Son {shown} de {all}, primero los que no cumplen. Como hoja de cálculo, el resultado los trae todos."
            );

    private string Counted(int walls) => Pick($"{walls} wall", $"{walls} muro") + (walls == 1 ? "" : "s");
}
