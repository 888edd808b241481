namespace MasonryRules.Reports;

// What a report says about warnings, usual ranges, and what the rules add to their source.
internal sealed partial class Words
{
    public string Warning => Pick("Warning", "Aviso");

    public string Warnings => Pick("Warnings", "Avisos");

    public string NotInSource => Pick("not in the source", "no está en la fuente");

    public string UsualRange => Pick("Usual range", "Intervalo habitual");

    public string FirstRow => Pick("First row", "Primera fila");

    public string FirstWarning => Pick("Warning, as the first has it", "Aviso, tal como lo tiene el primero");

    public string SeeLastColumn => Pick("The last column gives them.", "La última columna los indica.");

    public string AddedBecause => Pick("Why it is added", "Por qué se añade");

    public string Trend(Syntax.Trend trend) =>
        trend switch
        {
            Syntax.Trend.Helps => Pick("more helps", "más favorece"),
            Syntax.Trend.Harms => Pick("more harms", "más perjudica"),
            _ => "",
        };

    public Layout.Rich Between(Syntax.Expr low, Syntax.Expr high) => Choose($"{low} to {high}", $"{low} a {high}");

    public string MayFlatter => Pick("may flatter", "puede favorecer");

    public string YesNoLimit => Pick("passes or fails, with no utilisation", "cumple o no, sin aprovechamiento");

    public string WallsWarned(int count) =>
        count == 1
            ? Pick("1 wall has warnings.", "1 muro tiene avisos.")
            : Pick($"{count} walls have warnings.", $"{count} muros tienen avisos.");

    public string TurnedByAdditions(int count) =>
        Pick(
            $"For {Counted(count)}, the verdict is not that of the source's text, because of what these rules add to it.",
            $"En {Counted(count)}, el veredicto no es el del texto de la fuente, por lo que estas reglas le añaden."
        );

    public string RangeIsUsual(string name) =>
        Pick(
            $"No range was given, so this is the usual range of {name}.",
            $"No se indicó un intervalo, así que este es el habitual de {name}."
        );
}
