using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports;

// The headings of the reference pages and of the register of errata.
internal sealed partial class Words
{
    public string Provision => Pick("Provision", "Disposición");

    public string Purpose => Pick("What it does", "Qué hace");

    public string Input => Pick("Input", "Dato");

    public string Field => Pick("Field", "Campo");

    public string Choice => Pick("Choice", "Opción");

    public string Meaning => Pick("Meaning", "Significado");

    public string UnitOrType => Pick("Unit or type", "Unidad o tipo");

    public string Default => Pick("Default", "Por defecto");

    public string Condition => Pick("Condition", "Condición");

    public string Clause => Pick("Clause", "Cláusula");

    public string Formula => Pick("Formula", "Fórmula");

    public string VerdictWord => Pick("verdict", "veredicto");

    public string ErrataHeading => Pick("Errata in the sources", "Erratas de las fuentes");

    public string ErrataLead =>
        Pick(
            "Each row is a figure or a verdict that a source prints and that does not follow from its own formulas and data, as the rules read them.",
            "Cada fila es una cifra o un veredicto que una fuente imprime y que no se sigue de sus propias fórmulas y datos, tal como los leen las reglas."
        );

    public string[] ErrataColumns =>
        [
            Pick("Example", "Ejemplo"),
            Pick("Figure", "Cifra"),
            Pick("Printed", "Impreso"),
            Pick("The rules give", "Las reglas dan"),
            Pick("Cause", "Causa"),
        ];

    public string[] TallyColumns =>
        [
            Pick("Edition", "Edición"),
            Pick("Examples", "Ejemplos"),
            Pick("Printed figures and verdicts", "Cifras y veredictos impresos"),
            Pick("Wrong figures", "Cifras erróneas"),
            Pick("Wrong verdicts", "Veredictos erróneos"),
        ];

    public string FailingExamples => Pick("Examples that fail", "Ejemplos que fallan");

    public string Linted(Phrase editions, int errors) =>
        errors switch
        {
            0 => Pick($"No errors in {editions}.", $"No hay errores en {editions}."),
            1 => "1 error.",
            _ => Pick($"{errors} errors.", $"{errors} errores."),
        };

    public string ExampleMark(bool passed) => passed ? Pick("ok    ", "bien ") : Pick("FAILED", "FALLA");

    public string Tally(int passed, int failed) =>
        Pick($"{passed} passed, {failed} failed", $"correctos: {passed}; fallidos: {failed}");

    public string ErrataCount(int count) => Pick($"Errata: {count}", $"Erratas: {count}");

    public Rich MadeBy(Rich command) =>
        Choose(
            $"This page is generated from the rule files by {command}.",
            $"Esta página se genera a partir de los archivos de reglas con {command}."
        );
}
