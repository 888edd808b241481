namespace MasonryRules.Diagnostics;

// 630 to 639 and 830 to 839: the workbench.
internal static partial class Messages
{
    public static Problem PortInUse(int port) =>
        new(
            630,
            $"Port {port} is in use, or may not be used.",
            $"El puerto {port} está en uso, o no se puede usar.",
            "Give another with --port, or leave --port out.",
            "Indique otro con --port, o quite --port."
        );

    public static Problem BadPort(string port) =>
        new(
            609,
            $"{Quote(port)} is not a port.",
            $"{Quote(port)} no es un puerto.",
            "Give a whole number up to 65535, or 0 for any that is free.",
            "Indique un número entero hasta 65535, o 0 para cualquiera que esté libre."
        );

    public static Problem NotYours(string file) =>
        new(
            631,
            $"{Quote(file)} is not a rule file in your own folder.",
            $"{Quote(file)} no es un archivo de reglas de su carpeta.",
            "To change a shipped edition, start an amendment to it. Links are not followed.",
            "Para cambiar una edición incluida, empiece una enmienda. No se siguen los enlaces."
        );

    public static Problem ChangedOnDisk() =>
        new(
            632,
            "The file has changed on disk since it was opened, so nothing was saved.",
            "El archivo cambió en el disco desde que se abrió, así que no se guardó nada.",
            "Compare the two texts, and choose what to keep.",
            "Compare los dos textos y elija qué conservar."
        );

    public static Problem BadRequest() =>
        new(
            633,
            "The request cannot be read.",
            "No se puede leer la petición.",
            "Reload the page.",
            "Vuelva a cargar la página."
        );

    public static Problem OwnFault(string cause) =>
        new(
            634,
            $"masonry stopped on a fault of its own ({cause}). No result was given.",
            $"masonry se detuvo por un fallo propio ({cause}). No se dio ningún resultado.",
            "Report it, with the case and its rules.",
            "Comuníquelo, con el caso y sus reglas."
        );

    public static Problem RequestTooLarge() =>
        new(
            830,
            $"The workbench takes no more than {Limits.RequestBytes >> 20} MB at a time.",
            $"El banco de trabajo no admite más de {Limits.RequestBytes >> 20} MB a la vez.",
            UseCommand
        );

    public static Problem RequestTooLong() =>
        new(
            831,
            $"The workbench gives up on work that takes more than {Limits.RequestSeconds} seconds.",
            $"El banco de trabajo abandona lo que tarda más de {Limits.RequestSeconds} segundos.",
            UseCommand
        );

    public static Problem TooManyUploadedRows() =>
        new(
            832,
            $"The workbench takes no more than {Thousands(Limits.UploadedRows)} rows.",
            $"El banco de trabajo no admite más de {Thousands(Limits.UploadedRows)} filas.",
            UseCommand
        );

    private static Phrase UseCommand =>
        Say("Use the masonry command in a terminal for this.", "Para esto, use la orden masonry en una terminal.");
}
