using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports;

// What only the typeset reports say.
internal sealed partial class Words
{
    public string Value => Pick("Value", "Valor");

    public string Outcome => Pick("Outcome", "Resultado");

    public string UtilisationHeading => Pick("Utilisation", "Aprovechamiento");

    public string Compared => Pick("Compared", "Comparación");

    public string SourcesAndCaveats => Pick("Sources and caveats", "Fuentes y advertencias");

    public string RulesUsed => Pick("The rules used", "Reglas utilizadas");

    public string Edition => Pick("Edition", "Edición");

    public string Fingerprint => Pick("Fingerprint (SHA-256)", "Huella (SHA-256)");

    public string Disclaimer =>
        Pick(
            "This calculation replaces neither the code's text nor an engineer's judgement.",
            "Este cálculo no reemplaza el texto de la norma ni el criterio de un ingeniero."
        );

    public string[] Signers => [Pick("Calculated by", "Calculó"), Pick("Checked by", "Revisó")];

    public string SignHere => Pick("name, signature and date", "nombre, firma y fecha");

    public string WhatFeedsGoverning => Pick("What feeds the governing check", "De qué depende la verificación determinante");

    public string WhatFeeds(string name) => Pick($"What feeds {name}", $"De qué depende {name}");

    public Rich FingerprintMeans(Rich files) =>
        Choose(
            $"It is taken over {files}. It shows which rules were used, and is not a signature.",
            $"Se calcula sobre {files}. Indica qué reglas se usaron, y no es una firma."
        );

    public Rich GraphCaption(Rich goal, bool showsInputs, int hidden) =>
        Rich.Join(
            " ",
            [
                Choose(
                    $"Each arrow leads from a value to a step that uses it, down to {goal}.",
                    $"Cada flecha va de un valor a un paso que lo usa, hasta llegar a {goal}."
                ),
                showsInputs
                    ? Pick("Inputs are in rounded boxes.", "Los datos van en recuadros redondeados.")
                    : Pick("Inputs are left out.", "Se omiten los datos."),
                hidden == 0
                    ? ""
                    : Pick(
                        $"Steps further back that are not drawn: {hidden}.",
                        $"Pasos más lejanos que no se dibujan: {hidden}."
                    ),
            ]
        );

    /// <summary>A word of the rule language, as a typeset formula says it.</summary>
    public string Keyword(string word) =>
        language == Language.English
            ? word
            : word switch
            {
                "if" => "si",
                "then" => "entonces",
                "else" => "si no",
                "otherwise" => "en otro caso",
                "and" => "y",
                "or" => "o",
                "not" => "no",
                "true" => "verdadero",
                "false" => "falso",
                _ => word,
            };
}
