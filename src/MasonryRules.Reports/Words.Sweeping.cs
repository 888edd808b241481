using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports;

// Design tables and their charts.
internal sealed partial class Words
{
    public string Boundary => Pick("pass boundary", "límite de cumplimiento");

    public string BoundaryHeading => Pick("Where it passes", "Dónde cumple");

    public string BoundaryMeans =>
        Pick(
            "A boundary is searched for between two neighbouring rows, and rounded to the side that passes. A turn that falls wholly between two rows is not seen.",
            "Cada límite se busca entre dos filas vecinas y se redondea hacia el lado que cumple. Un tramo que quede entero entre dos filas no se ve."
        );

    public string WhyNoResult => Pick("Cases with no result", "Casos sin resultado");

    public string Cases => Pick("Cases", "Casos");

    public string FirstReason => Pick("The reason, for the first of them", "El motivo, en el primero de ellos");

    public string DesignTable(string? title) => Pick("Design table", "Tabla de diseño") + (title is null ? "" : $": {title}");

    public Rich AgainstInput(Rich shown, Rich input) => Choose($"{shown} against {input}", $"{shown} en función de {input}");

    public string SweepKey(bool fails, bool isOutOfScope, bool isRefused) =>
        string.Join(
            " ",
            new[]
            {
                fails ? Pick("* marks a case that fails.", "* marca un caso que no cumple.") : null,
                isOutOfScope ? Pick("– stands for one that is out of scope.", "– indica un caso fuera de alcance.") : null,
                isRefused
                    ? Pick("? stands for one whose inputs are refused.", "? indica un caso cuyos datos no se admiten.")
                    : null,
            }.OfType<string>()
        );

    public string SweepCaption(string shown, string input, bool hasBoundary) =>
        Pick($"The chart of {shown} against {input}.", $"Gráfico de {shown} en función de {input}.")
        + (
            hasBoundary
                ? Pick(" A diamond marks where passing starts or ends.", " Un rombo marca dónde empieza o deja de cumplir.")
                : ""
        );

    public string Throughout(bool passes) =>
        passes ? Pick("passes in every row", "cumple en todas las filas") : Pick("passes in no row", "no cumple en ninguna fila");

    public string PassesFrom(string value, bool above) =>
        above ? Pick($"passes from {value}", $"cumple desde {value}") : Pick($"passes up to {value}", $"cumple hasta {value}");
}
