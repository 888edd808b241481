namespace MasonryRules.Reports;

// The workbench. Its page has words of its own, for its controls.
internal sealed partial class Words
{
    public string Serving(string address, string folder) =>
        Pick(
            $"The workbench is at {address}\nYour own rules are in {folder}\nPress Ctrl+C to stop it.\n",
            $"El banco de trabajo está en {address}\nSus reglas están en {folder}\nPulse Ctrl+C para detenerlo.\n"
        );

    public string Unsaved(string edition) =>
        Pick($"{edition} is taken with edits that are not saved.", $"{edition} se toma con cambios que no están guardados.");

    public string AsSaved(string name) => Pick($"{name} as saved", $"{name} guardada");
}
