using MasonryRules.Auditing;
using MasonryRules.Diagnostics;
using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports;

// What the marking of someone's figures says.
internal sealed partial class Words
{
    public string[] MarkColumns =>
        [
            Pick("Figure", "Cifra"),
            Pick("Claimed", "Declarada"),
            Pick("By the rules", "Según las reglas"),
            Pick("Mark", "Corrección"),
            Pick("Side", "Lado"),
        ];

    public string[] ClassColumns =>
        [
            Pick("File", "Archivo"),
            Pick("Agree", "Bien"),
            Pick("Wrong", "Mal"),
            Pick("Carried", "Arrastre"),
            Pick("First error", "Primer error"),
            Pick("Unsafe", "Inseguro"),
            Pick("Verdict", "Veredicto"),
        ];

    public string Audit => Pick("Audit", "Corrección");

    public string ClassHeading => Pick("Audit of a class", "Corrección de un curso");

    public string TheErrors => Pick("The errors, in order", "Los errores, en orden");

    public string FromTheirFigures => Pick("From their own earlier figures:", "Con sus propias cifras anteriores:");

    public string ByTheRules => Pick("By the rules:", "Según las reglas:");

    public string NotMarked => Pick("not marked", "sin corregir");

    public string FilesNotMarked => Pick("Files that could not be marked", "Archivos que no se pudieron corregir");

    public string CommonErrors => Pick("Where the class went wrong", "Dónde se equivocó el curso");

    public string Changes => Pick("CHANGES", "CAMBIA");

    public string Unchanged => Pick("unchanged", "no cambia");

    public string MarksMean =>
        Pick(
            "A wrong figure does not follow even from the earlier figures claimed. A carried one is right working from an earlier wrong figure.",
            "Una cifra errónea no se sigue ni de las cifras anteriores declaradas. Una arrastrada está bien calculada a partir de una errónea anterior."
        );

    public string FromRounding =>
        Pick(
            "It follows from their earlier figures as they rounded them.",
            "Se sigue de sus cifras anteriores tal como las redondeó."
        );

    public string YesOrNo(bool yes) => yes ? Pick("YES", "SÍ") : "no";

    public string Name(Status status) =>
        status switch
        {
            Status.Agrees => Pick("agrees", "coincide"),
            Status.Carried => Pick("carried", "arrastrada"),
            _ => Pick("WRONG", "ERRÓNEA"),
        };

    public string Name(Side side) =>
        side switch
        {
            Side.Unsafe => Pick("UNSAFE", "INSEGURO"),
            Side.Safe => Pick("safe", "seguro"),
            Side.Both => Pick("both", "ambos"),
            Side.None => Pick("neither", "ninguno"),
            _ => Pick("not known", "no se sabe"),
        };

    public string Tally(Audit audit) =>
        audit.Errors.Count == 0
            ? Pick("AUDIT: every figure agrees", "CORRECCIÓN: todas las cifras coinciden")
            : Pick(
                $"AUDIT: {audit.Count(Status.Wrong)} wrong, {audit.Count(Status.Carried)} carried, {audit.Count(Status.Agrees)} in agreement",
                $"CORRECCIÓN: erróneas {audit.Count(Status.Wrong)}, arrastradas {audit.Count(Status.Carried)}, coincidentes {audit.Count(Status.Agrees)}"
            );

    public string ClassTally(int clean, int flawed, int refused) =>
        Pick(
            $"FILES: {clean} without errors, {flawed} with errors, {refused} not marked",
            $"ARCHIVOS: {clean} sin errores, {flawed} con errores, {refused} sin corregir"
        );

    public Rich FirstError(Rich name) => Choose($"The first error is in {name}.", $"El primer error está en {name}.");

    public Rich WrongIn(Rich name, int files) =>
        Choose($"{name} is wrong in {files} of the files.", $"{name} es errónea en {files} de los archivos.");

    public string VerdictOf(Audit audit) =>
        audit.Errors.Count == 0
            ? Pick($"The rules' verdict: {Name(audit.Trace.Verdict)}.", $"Veredicto de las reglas: {Name(audit.Trace.Verdict)}.")
        : audit.TheirVerdict is null
            ? Pick(
                $"The rules' verdict: {Name(audit.Trace.Verdict)}. Their figures lead to none.",
                $"Veredicto de las reglas: {Name(audit.Trace.Verdict)}. Sus cifras no llevan a ninguno."
            )
        : audit.VerdictChanges
            ? Pick(
                $"The verdict CHANGES. Their figures lead to: {Name(audit.TheirVerdict)}. The rules give: {Name(audit.Trace.Verdict)}.",
                $"El veredicto CAMBIA. Sus cifras llevan a: {Name(audit.TheirVerdict)}. Las reglas dan: {Name(audit.Trace.Verdict)}."
            )
        : Pick(
            $"Their figures do not change the verdict: {Name(audit.Trace.Verdict)}.",
            $"Sus cifras no cambian el veredicto: {Name(audit.Trace.Verdict)}."
        );

    public Rich CarriedFrom(Rich origins) => Choose($"Carried from {origins}.", $"Se arrastra de {origins}.");

    public Rich Claimed(Rich theirs, Rich right) =>
        Choose($"Claimed {theirs}; the rules give {right}.", $"Declara {theirs}; las reglas dan {right}.");

    public Rich WouldFollow(Rich own) =>
        Choose($"Their own earlier figures give {own}.", $"Sus propias cifras anteriores dan {own}.");

    public string Explain(Effect effect)
    {
        var (eased, strained) = (Messages.Listed(effect.Eased), Messages.Listed(effect.Strained));
        var side = effect.Side switch
        {
            Side.Unsafe => Pick("It is on the unsafe side.", "Queda del lado inseguro."),
            Side.Safe => Pick("It is on the safe side.", "Queda del lado seguro."),
            Side.Both => Pick(
                "It is unsafe for some checks and safe for others.",
                "Es inseguro para unas verificaciones y seguro para otras."
            ),
            Side.None => Pick("It changes no check.", "No cambia ninguna verificación."),
            _ => Pick("No check shows which side it is on.", "Ninguna verificación indica de qué lado queda."),
        };
        return side
            + (effect.Eased.Count == 0 ? "" : Pick($" It makes {eased} look better.", $" Hace parecer mejor: {eased}."))
            + (effect.Strained.Count == 0 ? "" : Pick($" It makes {strained} look worse.", $" Hace parecer peor: {strained}."))
            + (
                effect.Turns is null
                    ? ""
                    : Pick(
                        $" By itself it turns the verdict to: {Name(effect.Turns)}.",
                        $" Por sí sola cambia el veredicto a: {Name(effect.Turns)}."
                    )
            );
    }

    public Rich Likely(Slip slip, Rich factor) =>
        slip.Kind switch
        {
            SlipKind.PowerOfTen => Choose(
                $"Likely slip: a power of ten. It is {factor} times what it should be; check the units and the decimal mark.",
                $"Desliz probable: una potencia de diez. Es {factor} veces lo que debería; revise las unidades y la coma decimal."
            ),
            SlipKind.KgfForNewton => Choose(
                $"Likely slip: kgf for N, or N for kgf. It is {factor} times what it should be.",
                $"Desliz probable: kgf por N, o N por kgf. Es {factor} veces lo que debería."
            ),
            SlipKind.KgfAsDecanewton => Pick(
                "Likely slip: 1 kgf taken as 10 N, which is 2 % too much.",
                "Desliz probable: tomar 1 kgf como 10 N, que es un 2 % de más."
            ),
            SlipKind.Sign => Pick("Likely slip: the sign.", "Desliz probable: el signo."),
            _ => Pick("Likely slip: two digits changed places.", "Desliz probable: dos dígitos intercambiados."),
        };

    public Rich Tolerance(Rich share, bool allowsLastDigit) =>
        allowsLastDigit
            ? Choose(
                $"A figure agrees within {share}, or when it is only rounded or cut short.",
                $"Una cifra coincide si difiere hasta un {share}, o si solo está redondeada o truncada."
            )
            : Choose($"A figure agrees within {share}.", $"Una cifra coincide si difiere hasta un {share}.");

    public Rich OnlyByRounding(Rich name, Rich share) =>
        Choose(
            $"{name} agrees only through rounding: it is {share} from the rules' value.",
            $"{name} coincide solo por redondeo: difiere un {share} del valor de las reglas."
        );

    public string LeftBlank(IEnumerable<string> names) =>
        Pick($"Left blank, and not marked: {Messages.Listed(names)}.", $"En blanco, y sin corregir: {Messages.Listed(names)}.");
}
