namespace MasonryRules.Diagnostics;

// 100: how a rule file is written.
internal static partial class Messages
{
    public static Phrase EndOfRow => new("the end of the row", "el final de la fila");

    private static Phrase RemoveIt => new("Remove it.", "Quítelo.");

    public static Problem Unexpected(Phrase found, IReadOnlyList<string> wanted, Phrase? fix) =>
        wanted.Count == 0
            ? new(101, $"The statement cannot go on with {found}.", $"La sentencia no puede seguir con {found}.", fix)
            : new(
                101,
                $"Expected {Expected(wanted)} here, but found {found}.",
                $"Aquí se esperaba {Expected(wanted)}, pero aparece {found}.",
                fix
            );

    public static Problem Unfinished(string last, IReadOnlyList<string> wanted) =>
        new(
            102,
            $"The statement stops short after {Quote(last)}.",
            $"La sentencia queda incompleta tras {Quote(last)}.",
            wanted.Contains("'else'")
                    ? Say(
                        "Add 'else' and the value for the other case. For a step that does not always apply, write 'when' instead of 'if'.",
                        "Añada 'else' y el valor para el otro caso. Para un paso que no siempre se aplica, escriba 'when' en lugar de 'if'."
                    )
                : wanted.Count == 0 ? null
                : Say($"Go on with {Expected(wanted)}.", $"Siga con {Expected(wanted)}.")
        );

    public static Problem Unclosed(string bracket)
    {
        var close = ")]}".Substring("([{".IndexOf(bracket[0]), 1);
        return new(
            103,
            $"This '{bracket}' is never closed.",
            $"Este '{bracket}' no se cierra.",
            $"Add '{close}' where it ends.",
            $"Añada '{close}' donde termina."
        );
    }

    public static Problem OpenQuote() =>
        new(
            104,
            "This text has no closing quote on its line.",
            "Este texto no cierra sus comillas en su línea.",
            "End it with \".",
            "Termínelo con \"."
        );

    public static Problem StrangeSign(string sign)
    {
        var shown = char.IsControl(sign[0]) ? $"U+{(int)sign[0]:X4}" : Quote(sign);
        return new(
            105,
            $"The sign {shown} has no meaning in a rule.",
            $"El signo {shown} no significa nada en una regla.",
            sign switch
            {
                "==" => Say("Write '=' to compare.", "Escriba '=' para comparar."),
                "!=" => Say("Write '<>' for 'is not equal to'.", "Escriba '<>' para 'distinto de'."),
                "=<" => Write("'<='"),
                "=>" => Say(
                    "Write '>=' to compare, or '->' after a choice or 'fun'.",
                    "Escriba '>=' para comparar, o '->' tras una opción o 'fun'."
                ),
                "&&" or "&" => Write("'and'"),
                "||" => Write("'or'"),
                "!" => Write("'not'"),
                "**" => Say("Write '^' for a power.", "Escriba '^' para una potencia."),
                "²" => Write("'^2'"),
                "³" => Write("'^3'"),
                "⁴" => Write("'^4'"),
                "√" => Write("sqrt(x)"),
                "÷" => Write("'/'"),
                "–" or "—" => Write("'-'"),
                "°" => Say("Write an angle as 30<deg>.", "Escriba un ángulo como 30<deg>."),
                "#" => Say("A comment starts with '//'.", "Un comentario empieza con '//'."),
                "“" or "”" or "«" or "»" or "'" or "‘" or "’" => Say(
                    "Put text between straight double quotes, \"like this\". Word processors change them; use a plain text editor.",
                    "Ponga el texto entre comillas dobles rectas, \"así\". Los procesadores de texto las cambian; use un editor de texto simple."
                ),
                _ => RemoveIt,
            }
        );
    }

    public static Problem BareUnit(string number, string unit) =>
        new(
            106,
            "In a rule, a unit goes in angle brackets that touch its number.",
            "En una regla, la unidad va entre < y >, pegada a su número.",
            $"Write {number}<{unit}>. If you meant to multiply, put '*' between the two.",
            $"Escriba {number}<{unit}>. Si quería multiplicar, ponga '*' entre ambos."
        );

    public static Problem SpacedUnit(string number, string unit) =>
        new(
            107,
            "A unit's angle brackets touch the number and hold no spaces.",
            "Los signos < y > de una unidad van pegados al número y no encierran espacios.",
            Write($"{number}<{unit}>")
        );

    public static Problem DecimalComma(string whole, string decimals, bool inList) =>
        new(
            108,
            "In a rule, decimals are written with a point.",
            "En una regla, los decimales se escriben con punto.",
            $"Write {whole}.{decimals}{(inList ? ", or separate two items with ';'" : "")}.",
            $"Escriba {whole}.{decimals}{(inList ? ", o separe dos elementos con ';'" : "")}."
        );

    public static Problem DoubtfulComma(string whole, string decimals) =>
        new(
            108,
            $"'{whole},{decimals}' could be one number with a decimal comma, or two numbers.",
            $"'{whole},{decimals}' puede ser un número con coma decimal, o dos números.",
            $"Write '{whole}.{decimals}' for one number, or '{whole}, {decimals}', with a space, for two.",
            $"Escriba '{whole}.{decimals}' para un número, o '{whole}, {decimals}', con un espacio, para dos."
        );

    public static Problem ReservedWord(string word) =>
        new(
            109,
            $"'{word}' is a word of the rule language, so it cannot be a name.",
            $"'{word}' es una palabra del lenguaje de reglas, así que no puede ser un nombre.",
            $"Choose another name, such as '{word}_1'.",
            $"Elija otro nombre, como '{word}_1'."
        );

    public static Problem NoKeyword(string word, Phrase? fix) =>
        new(
            110,
            $"A statement cannot start with {Quote(word)}.",
            $"Una sentencia no puede empezar con {Quote(word)}.",
            fix
                ?? Say(
                    "Start it with a keyword such as input, let, check or require. A comment starts with '//'.",
                    "Empiécela con una palabra clave como input, let, check o require. Un comentario empieza con '//'."
                )
        );

    public static Problem MissingEnd(string block) =>
        new(
            111,
            $"This {block} has no 'end'.",
            $"A este bloque '{block}' le falta su 'end'.",
            "Add a line with 'end' after its last statement.",
            "Añada una línea con 'end' tras su última sentencia."
        );

    public static Problem StrayEnd() =>
        new(112, "This 'end' closes no provision or example.", "Este 'end' no cierra ninguna disposición ni ejemplo.", RemoveIt);

    public static Problem Misplaced(Phrase what, string? home) =>
        home is null
            ? new(
                113,
                $"{what} cannot stand inside a provision or an example.",
                $"{what} no puede ir dentro de una disposición ni de un ejemplo.",
                "Move it outside, or add the 'end' that is missing above it.",
                "Sáquelo fuera, o añada el 'end' que falta más arriba."
            )
            : new(
                113,
                $"{what} belongs inside {(home == "example" ? "an" : "a")} {home}.",
                $"{what} va dentro de {(home == "example" ? "un ejemplo" : "una disposición")}.",
                $"Move it between '{home}' and 'end'.",
                $"Póngalo entre '{home}' y 'end'."
            );

    public static Problem NestedMatch() =>
        new(
            114,
            "A match inside another needs brackets, or it is not clear whose choices follow.",
            "Un match dentro de otro necesita paréntesis, o no queda claro de cuál son las opciones que siguen.",
            "Write (match ... ) around the inner one.",
            "Escriba (match ... ) alrededor del interior."
        );

    public static Problem MixedChain() =>
        new(
            116,
            "A chain of comparisons must run one way, as in a <= b < c.",
            "Una cadena de comparaciones debe ir en un solo sentido, como en a <= b < c.",
            "Write two comparisons joined by 'and'.",
            "Escriba dos comparaciones unidas por 'and'."
        );

    /// <summary>The parser names what it expects in English alone. A sign or a keyword is in quotes, and needs no translation.</summary>
    private static Phrase Expected(IEnumerable<string> wanted) =>
        Either(
            wanted.Select(want => new Phrase(
                want,
                want switch
                {
                    "a name" => "un nombre",
                    "a number" => "un número",
                    "a choice" => "una opción",
                    "a verdict" => "un veredicto",
                    "a text in double quotes" => "un texto entre comillas dobles",
                    "a number, a name or a formula" => "un número, un nombre o una fórmula",
                    "a unit or a type" => "una unidad o un tipo",
                    "the code's name" => "el nombre del código",
                    "the edition's name" => "el nombre de la edición",
                    "the edition that it amends" => "la edición que enmienda",
                    "an edition, as in mycode@2026" => "una edición, como en micodigo@2026",
                    _ => want,
                }
            ))
        );
}
