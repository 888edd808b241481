namespace MasonryRules.Diagnostics;

// 700: examples that fail.
internal static partial class Messages
{
    public static Problem ExpectedDiffers(string name, string written, Phrase computed) =>
        new(
            701,
            $"{name}: expected {written}, but the rules give {computed}.",
            $"{name}: se esperaba {written}, pero las reglas dan {computed}.",
            "If the rules were changed on purpose, check the new figure and write it here.",
            "Si las reglas se cambiaron a propósito, compruebe la nueva cifra y escríbala aquí."
        );

    public static Problem PrintedDiffers(string name, string written, Phrase computed) =>
        new(
            702,
            $"{name}: the source prints {written}, but the rules give {computed}.",
            $"{name}: la fuente imprime {written}, pero las reglas dan {computed}.",
            "Check the rules and the inputs. If the source is wrong, add: erratum \"the cause\".",
            "Revise las reglas y los datos. Si el error es de la fuente, añada: erratum \"la causa\"."
        );

    public static Problem NeedlessErratum(string name, string written, Phrase computed) =>
        new(
            703,
            $"{name}: the source's {written} is marked as an erratum, but agrees with the rules' {computed}.",
            $"{name}: la cifra {written} de la fuente figura como errata, pero coincide con la de las reglas, {computed}.",
            "Remove the erratum, or check that the rules have not taken on the source's slip.",
            "Quite la errata, o compruebe que las reglas no hayan copiado el error de la fuente."
        );

    public static Problem ExampleRefused(Phrase cause) =>
        new(
            704,
            $"This example cannot be run. {Aside("", cause, ".")}",
            $"Este ejemplo no se puede calcular. {Aside("", cause, ".")}",
            "Check its 'given' values.",
            "Revise sus valores 'given'."
        );

    public static Problem ExampleUnsolved(string name) =>
        new(
            706,
            $"The verdict does not turn to pass anywhere in the range of '{name}'.",
            $"El veredicto no pasa a cumplir en ningún punto del intervalo de '{name}'.",
            "Check the range and the other 'given' values.",
            "Revise el intervalo y los demás valores 'given'."
        );

    public static Problem ExampleAssertsNothing() =>
        new(
            705,
            "This example tests nothing.",
            "Este ejemplo no comprueba nada.",
            "Add an 'expect' or a 'printed'.",
            "Añada un 'expect' o un 'printed'."
        );
}
