using MasonryRules.Diagnostics;
using MasonryRules.Replaying;
using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports;

// What the replay of a stored trace says.
internal sealed partial class Words
{
    public string[] DifferenceColumns =>
        [
            Pick("Where", "Dónde"),
            Pick("What", "Qué"),
            Pick("In the trace", "En la traza"),
            Pick("The rules give", "Las reglas dan"),
        ];

    public string ChangedFiles => Pick("Rule files that differ", "Archivos de reglas que difieren");

    public string Differences => Pick("What differs", "Qué difiere");

    public string Absent => Pick("(absent)", "(no figura)");

    public string Present => Pick("(present)", "(figura)");

    public string AllFollows =>
        Pick(
            "Every input, step, check and the verdict are as the rules give them, and the rule files are the same.",
            "Cada dato, paso y verificación, y el veredicto, son los que dan las reglas, y los archivos de reglas son los mismos."
        );

    public string AllFollowedThen =>
        Pick(
            "Every input, step, check and the verdict are as those rules give them.",
            "Cada dato, paso y verificación, y el veredicto, son los que dan esas reglas."
        );

    public string DifferencesToday => Pick("Results that differ today", "Resultados que hoy difieren");

    public string NoRulesToday =>
        Pick(
            "This edition is not among the rules here, so there is nothing of today's to compare it with.",
            "Esta edición no está entre las reglas de aquí, así que no hay reglas de hoy con que compararla."
        );

    public string ReplayedWithRelease(int release) =>
        Pick(
            $"It was replayed against earlier shipped rules, those of release {release}, which this program keeps.",
            $"Se repitió con reglas anteriores del programa, las de la entrega {release}, que este conserva."
        );

    public string ReplayedWithCarried(IEnumerable<string> editions) =>
        Pick(
            $"It was replayed against the text that it carries for {Messages.Listed(editions)}. Whoever made the trace chose that text, so read it before you rely on it.",
            $"Se repitió con el texto que lleva para {Messages.Listed(editions)}. Ese texto lo eligió quien hizo la traza, así que léalo antes de fiarse de él."
        );

    public string UnderTodaysRules(Verdict? verdict, bool changes) =>
        changes
            ? Pick(
                $"THE VERDICT HAS CHANGED under today's rules: {Name(verdict)}",
                $"EL VEREDICTO HA CAMBIADO con las reglas de hoy: {Name(verdict)}"
            )
            : Pick(
                $"Today's rules give the same verdict: {Name(verdict)}",
                $"Las reglas de hoy dan el mismo veredicto: {Name(verdict)}"
            );

    public string SameRules =>
        Pick("The rule files are those that the trace names.", "Los archivos de reglas son los que nombra la traza.");

    public string NoStepDiffers =>
        Pick(
            "No step, check or verdict of this calculation differs.",
            "No difiere ningún paso ni verificación de este cálculo, ni su veredicto."
        );

    public string InputsRefused =>
        Pick("The rules do not take the trace's inputs:", "Las reglas no admiten los datos de la traza:");

    public string UseOldRules =>
        Pick(
            "To tell whether it followed from the rules of its day, verify it with --rules and a copy of those.",
            "Para saber si se seguía de las reglas de entonces, compruébela con --rules y una copia de aquellas."
        );

    public string NotASignature =>
        Pick(
            "A replay shows that a trace is consistent with the rules. It is not a signature: it does not show who made the trace, or that its title and inputs are the wall's.",
            "Repetir una traza muestra que es coherente con las reglas. No es una firma: no muestra quién la hizo, ni que su título y sus datos sean los del muro."
        );

    public string ReplayOf(string file) => Pick($"Replay of {file}", $"Comprobación de {file}");

    public string Name(Replaying.Outcome outcome) =>
        outcome switch
        {
            Replaying.Outcome.Reproduced => Pick("REPRODUCED", "REPRODUCIDA"),
            Replaying.Outcome.RulesChanged => Pick(
                "THE RULES HAVE CHANGED since this trace was made",
                "LAS REGLAS HAN CAMBIADO desde que se hizo esta traza"
            ),
            _ => Pick("THE TRACE DOES NOT FOLLOW from its own inputs", "LA TRAZA NO SE SIGUE de sus propios datos"),
        };

    public string Name(Change change) =>
        change switch
        {
            Change.Added => Pick("added", "añadido"),
            Change.Removed => Pick("removed", "quitado"),
            _ => Pick("changed", "modificado"),
        };

    /// <summary>A member of a trace, where a reader needs no knowledge of its JSON.</summary>
    public string Member(string name) =>
        name switch
        {
            "inputs" => Pick("input", "dato"),
            "steps" => Pick("step", "paso"),
            "values" or "value" => Pick("value", "valor"),
            "checks" => Pick("check", "verificación"),
            "requirements" => Pick("requirement", "requisito"),
            "formula" => Pick("formula", "fórmula"),
            "substituted" => Pick("values put in", "valores puestos"),
            "description" => Pick("description", "descripción"),
            "clause" => Pick("clause", "cláusula"),
            "caveats" => Pick("caveats", "advertencias"),
            "warnings" => Pick("warnings", "avisos"),
            "source_verdict" => Pick("verdict by the source", "veredicto según la fuente"),
            "governing" => Pick("governing check", "verificación determinante"),
            "utilisation" => Utilisation,
            "verdict" => VerdictWord,
            _ => name,
        };

    public Rich FirstOff(Rich what, int? line) =>
        line is { } number
            ? Choose(
                $"The first that is off is {what}, at line {number} of the trace.",
                $"Lo primero que no cuadra es {what}, en la línea {number} de la traza."
            )
            : Choose($"The first that is off is {what}.", $"Lo primero que no cuadra es {what}.");

    public string VerdictNow(Verdict verdict) =>
        Pick($"The rules' verdict on its inputs: {Name(verdict)}.", $"Veredicto de las reglas con sus datos: {Name(verdict)}.");

    public string MoreDifferences(int count) =>
        Pick($"There are {count} more, all in the JSON.", $"Hay {count} más, todas en el JSON.");

    public string NotCompared(IEnumerable<string> members) =>
        Pick(
            $"These members are no part of a run, and were not compared: {Messages.Listed(members)}.",
            $"Estos miembros no son parte de un cálculo, y no se compararon: {Messages.Listed(members)}."
        );
}
