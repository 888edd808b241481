using MasonryRules.Reports.Layout;
using MasonryRules.Syntax;

namespace MasonryRules.Reports;

/// <summary>Everything that a report says in its own voice, in the reader's language.</summary>
internal sealed partial class Words(Language language)
{
    public Language Language => language;

    public string Source => Pick("Source", "Fuente");

    public string NotStated => Pick("not stated", "no se indica");

    public string Caveat => Pick("Caveat", "Advertencia");

    public string Notice => Pick("Note", "Nota");

    public string Inputs => Pick("Inputs", "Datos");

    public string Derivation => Pick("Derivation", "Desarrollo");

    public string Steps => Pick("STEPS", "PASOS");

    public string Definitions => Pick("Types, tables and shared formulas", "Tipos, tablas y fórmulas comunes");

    public string Checks => Pick("CHECKS", "VERIFICACIONES");

    public string Figures => Pick("FIGURES", "CIFRAS");

    public string Check => Pick("Check", "Verificación");

    public string Requirement => Pick("Requirement", "Requisito");

    public string Assumed => Pick("assumed", "supuesto");

    public string OnlyWhen => Pick("only when", "solo cuando");

    public string Since => Pick("since", "porque");

    public string ThatIs => Pick("that is", "es decir");

    public string OutOfScopeBecause =>
        Pick("This provision cannot judge this case:", "Esta disposición no puede juzgar este caso:");

    public string Where => Pick("where", "donde");

    public string For => Pick("for", "para");

    public string Empty => Pick("empty", "vacía");

    public string NoValue => Pick("no value", "sin valor");

    public string NotComputed => Pick("not computed", "no se calcula");

    public string DoesNotApply => Pick("does not apply", "no se aplica");

    public string Applies => Pick("applies", "se aplica");

    public string Passes => Pick("passes", "cumple");

    public string Fails => Pick("FAILS", "NO CUMPLE");

    public string Met => Pick("met", "se cumple");

    public string NotMet => Pick("NOT MET", "NO SE CUMPLE");

    public string NotAssessed => Pick("not assessed", "no se evalúa");

    public string ResultOutOfScope => Pick("the result is out of scope", "el resultado está fuera de alcance");

    public string NoCapacity => Pick("the capacity is zero or less", "la capacidad es cero o negativa");

    public string Utilisation => Pick("utilisation", "aprovechamiento");

    public string Governing => Pick("Governing check", "Verificación determinante");

    public string Expected => Pick("expected", "esperado");

    public string Printed => Pick("printed", "impreso");

    public string RulesGive => Pick("the rules give", "las reglas dan");

    public string Erratum => Pick("erratum", "errata");

    public string HasErrors => Pick("has errors; 'masonry lint' lists them", "tiene errores; 'masonry lint' los enumera");

    public string ValuesOnly =>
        Pick("(used for its values; its checks are not made)", "(se usan sus valores; no se hacen sus verificaciones)");

    public string Of(Phrase phrase) => phrase.In(language);

    /// <summary>An error's cause and fix, without its place.</summary>
    public string Of(Diagnostic error) =>
        Pick($"{error.Problem.Message} {error.Problem.Fix}", $"{error.Problem.Message} {error.Problem.Fix}").TrimEnd();

    public string Of(CaveatStatement caveat) => Of(Tracing.TraceCaveat.Stated(caveat));

    public string Is(string value) => Pick($"is {value}", $"es {(value is "true" or "false" ? Keyword(value) : value)}");

    public string Item(int index) => Pick("item", "elemento") + FormattableString.Invariant($" {index}");

    public string Round(int index) => Pick("round", "pasada") + FormattableString.Invariant($" {index}");

    public Rich Governs(Rich what) => Choose($"{what} governs", $"gobierna {what}");

    public string TypedAs(string text) => Pick($"typed as {text}", $"escrito {text}");

    public string FromTable(string table, bool interpolated) =>
        interpolated
            ? Pick($"from table {table}, interpolating between", $"de la tabla {table}, interpolando entre")
            : Pick($"from table {table}", $"de la tabla {table}");

    public Rich Iteration(bool isRoot, Rich variable) =>
        isRoot
            ? Choose($"searching for the {variable} that gives zero", $"se busca el valor de {variable} que da cero")
            : Choose($"repeating until {variable} stops changing", $"se repite hasta que {variable} deja de cambiar");

    public Rich Gives(Rich trial, Rich outcome) => Choose($"{trial} gives {outcome}", $"{trial} da {outcome}");

    public string MoreRounds(int count) =>
        Pick($"... {count} more rounds, all in the JSON trace ...", $"... {count} pasadas más, todas en la traza JSON ...");

    public string AtAnswer => Pick("at the answer", "con el resultado");

    public string Verdict(Verdict verdict) => Pick("VERDICT: ", "VEREDICTO: ") + Name(verdict);

    public string Name(Verdict? verdict) =>
        verdict switch
        {
            MasonryRules.Verdict.Pass => Pick("pass", "cumple"),
            MasonryRules.Verdict.Fail => Pick("fail", "no cumple"),
            MasonryRules.Verdict.Computed => Pick("computed (no check applies)", "calculado (no se aplica ninguna verificación)"),
            null => Pick("not accepted as an input", "no se admite como dato"),
            _ => Pick("out-of-scope", "fuera de alcance"),
        };

    public string Overrides(string edition, string folder, string? other) =>
        Pick(
            $"{edition} is taken from {folder}, which overrides {(other is null ? "the shipped copy" : $"the copy in {other}")}.",
            $"{edition} se toma de {folder}, que prevalece sobre {(other is null ? "la copia incluida en el programa" : $"la copia de {other}")}."
        );

    public string Nameless(string folder) =>
        Pick(
            $"The rule files in {folder} have no readable 'code' line and were not used. 'masonry lint' says why.",
            $"Los archivos de reglas de {folder} no tienen una línea 'code' legible y no se usaron. 'masonry lint' dice por qué."
        );

    public string OnlyWhatLeadsTo(string name) =>
        Pick(
            $"Only what leads to {name} is shown. The verdict is that of the whole calculation.",
            $"Solo se muestra lo que lleva a {name}. El veredicto es el de todo el cálculo."
        );

    public string JsonIsWhole =>
        Pick(
            "--digits, --units and --why change reports only. JSON always holds every step, in full and in the rules' units.",
            "--digits, --units y --why solo cambian los informes. El JSON lleva siempre todos los pasos, completos y en las unidades de las reglas."
        );

    private Rich Choose(Rich english, Rich spanish) => language == Language.Spanish ? spanish : english;

    private string Pick(InEnglish english, InSpanish spanish) => language == Language.Spanish ? spanish.Text : english.Text;
}
