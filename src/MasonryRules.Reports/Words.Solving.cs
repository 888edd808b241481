using MasonryRules.Solving;

namespace MasonryRules.Reports;

// What the answer to a solve says.
internal sealed partial class Words
{
    public string Range => Pick("RANGE", "INTERVALO");

    public string Solution => Pick("SOLUTION", "SOLUCIÓN");

    public string ScanLimit =>
        Pick(
            $"A stretch narrower than 1/{Scan.Divisions} of the range may have been missed.",
            $"Un tramo menor que 1/{Scan.Divisions} del intervalo puede haber pasado inadvertido."
        );

    public string SolvedFor(string name) =>
        Pick(
            $"{name} was solved for. The answer is at the end, after the derivation at that value.",
            $"Se buscó el valor de {name}. La respuesta está al final, tras el desarrollo con ese valor."
        );

    public string Searched(string name, string low, string high) =>
        Pick($"{name} from {low} to {high}:", $"{name} de {low} a {high}:");

    public string FromTo(string from, string to) => from == to ? from : Pick($"{from} to {to}", $"{from} a {to}");

    public string Turns(string name, string value, bool passesAbove) =>
        passesAbove
            ? Pick(
                $"The verdict turns at {name} = {value}, and passes from there up.",
                $"El veredicto cambia en {name} = {value}, y cumple de ahí hacia arriba."
            )
            : Pick(
                $"The verdict turns at {name} = {value}, and passes from there down.",
                $"El veredicto cambia en {name} = {value}, y cumple de ahí hacia abajo."
            );

    public string Beyond(bool isBelow, Verdict? verdict, string causes) =>
        (isBelow ? Pick("Just below, ", "Justo por debajo, ") : Pick("Just above, ", "Justo por encima, "))
        + (
            verdict == MasonryRules.Verdict.Fail
                ? Pick($"what fails is: {causes}.", $"lo que no cumple es: {causes}.")
                : Pick($"the case is out of scope, through: {causes}.", $"el caso queda fuera de alcance, por: {causes}.")
        );

    public string TurnsAgain(string name) =>
        Pick(
            $"It turns more than once: not every value of {name} on that side passes. See the range.",
            $"Cambia más de una vez: no todo valor de {name} de ese lado cumple. Vea el intervalo."
        );

    public string Rounded(string step, bool up) =>
        up
            ? Pick(
                $"Rounded up to a multiple of {step}, and checked again.",
                $"Redondeado hacia arriba a un múltiplo de {step}, y verificado de nuevo."
            )
            : Pick(
                $"Rounded down to a multiple of {step}, and checked again.",
                $"Redondeado hacia abajo a un múltiplo de {step}, y verificado de nuevo."
            );

    public string Unsolved(Finding finding, bool isWholeRange, string step) =>
        finding switch
        {
            Finding.NoMultiple => Pick(
                $"no multiple of {step} beside the turn passes. Try a smaller step.",
                $"ningún múltiplo de {step} junto al cambio cumple. Pruebe con un paso menor."
            ),
            Finding.AllPass when isWholeRange => Pick(
                "the whole range passes, so the verdict does not turn in it. Widen it to find the limit.",
                "todo el intervalo cumple, así que el veredicto no cambia en él. Amplíelo para hallar el límite."
            ),
            Finding.AllPass => Pick(
                "every value that can be checked passes, so the verdict does not turn in this range.",
                "todo valor que puede verificarse cumple, así que el veredicto no cambia en este intervalo."
            ),
            Finding.NoTurn => Pick(
                "part of the range passes, but it ends at values that cannot be checked, not at a turn of the verdict.",
                "parte del intervalo cumple, pero termina en valores que no pueden verificarse, no en un cambio de veredicto."
            ),
            Finding.NoCheck => Pick(
                "no check applies in this range, so there is no verdict to turn.",
                "en este intervalo no se aplica ninguna verificación, así que no hay veredicto que cambie."
            ),
            _ => Pick(
                "none of the range passes. Widen it, or change another input.",
                "ningún valor del intervalo cumple. Amplíelo, o cambie otro dato."
            ),
        };
}
