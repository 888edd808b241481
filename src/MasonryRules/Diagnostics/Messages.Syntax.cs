namespace MasonryRules.Diagnostics;

// 100: how a rule file is written.
internal static partial class Messages
{
    public static Problem Unexpected(string found, IReadOnlyList<string> wanted, string? fix) =>
        new(
            101,
            wanted.Count == 0
                ? $"The statement cannot go on with {found}."
                : $"Expected {Listed(wanted, "or")} here, but found {found}.",
            fix
        );

    public static Problem Unfinished(string last, IReadOnlyList<string> wanted) =>
        new(
            102,
            $"The statement stops short after {Quote(last)}.",
            wanted.Contains("'else'")
                    ? "Add 'else' and the value for the other case. For a step that does not always apply, write 'when' instead of 'if'."
                : wanted.Count == 0 ? null
                : $"Go on with {Listed(wanted, "or")}."
        );

    public static Problem Unclosed(string bracket) =>
        new(103, $"This '{bracket}' is never closed.", $"Add '{")]}"["([{".IndexOf(bracket[0])]}' where it ends.");

    public static Problem OpenQuote() => new(104, "This text has no closing quote on its line.", "End it with \".");

    public static Problem StrangeSign(string sign) =>
        new(
            105,
            $"The sign {(char.IsControl(sign[0]) ? $"U+{(int)sign[0]:X4}" : Quote(sign))} has no meaning in a rule.",
            sign switch
            {
                "==" => "Write '=' to compare.",
                "!=" => "Write '<>' for 'is not equal to'.",
                "=<" => "Write '<='.",
                "=>" => "Write '>=' to compare, or '->' after a choice or 'fun'.",
                "&&" or "&" => "Write 'and'.",
                "||" => "Write 'or'.",
                "!" => "Write 'not'.",
                "**" => "Write '^' for a power.",
                "²" => "Write '^2'.",
                "³" => "Write '^3'.",
                "⁴" => "Write '^4'.",
                "√" => "Write sqrt(x).",
                "÷" => "Write '/'.",
                "–" or "—" => "Write '-'.",
                "°" => "Write an angle as 30<deg>.",
                "#" => "A comment starts with '//'.",
                "“" or "”" or "«" or "»" or "'" or "‘" or "’" =>
                    "Put text between straight double quotes, \"like this\". Word processors change them; use a plain text editor.",
                _ => "Remove it.",
            }
        );

    public static Problem BareUnit(string number, string unit) =>
        new(
            106,
            "In a rule, a unit goes in angle brackets that touch its number.",
            $"Write {number}<{unit}>. If you meant to multiply, put '*' between the two."
        );

    public static Problem SpacedUnit(string number, string unit) =>
        new(107, "A unit's angle brackets touch the number and hold no spaces.", $"Write {number}<{unit}>.");

    public static Problem DecimalComma(string whole, string decimals, bool inList) =>
        new(
            108,
            "In a rule, decimals are written with a point.",
            $"Write {whole}.{decimals}{(inList ? ", or separate two items with ';'" : "")}."
        );

    public static Problem DoubtfulComma(string whole, string decimals) =>
        new(
            108,
            $"'{whole},{decimals}' could be one number with a decimal comma, or two numbers.",
            $"Write '{whole}.{decimals}' for one number, or '{whole}, {decimals}', with a space, for two."
        );

    public static Problem ReservedWord(string word) =>
        new(
            109,
            $"'{word}' is a word of the rule language, so it cannot be a name.",
            $"Choose another name, such as '{word}_1'."
        );

    public static Problem NoKeyword(string word, string? fix) =>
        new(
            110,
            $"A statement cannot start with {Quote(word)}.",
            fix ?? "Start it with a keyword such as input, let, check or require. A comment starts with '//'."
        );

    public static Problem MissingEnd(string block) =>
        new(111, $"This {block} has no 'end'.", "Add a line with 'end' after its last statement.");

    public static Problem StrayEnd() => new(112, "This 'end' closes no provision or example.", "Remove it.");

    public static Problem Misplaced(string what, string? home) =>
        home is null
            ? new(
                113,
                $"{what} cannot stand inside a provision or an example.",
                "Move it outside, or add the 'end' that is missing above it."
            )
            : new(
                113,
                $"{what} belongs inside {(home == "example" ? "an" : "a")} {home}.",
                $"Move it between '{home}' and 'end'."
            );

    public static Problem NestedMatch() =>
        new(
            114,
            "A match inside another needs brackets, or it is not clear whose choices follow.",
            "Write (match ... ) around the inner one."
        );

    public static Problem NoAmendments() =>
        new(
            115,
            "This version cannot read amendments ('amends', 'amend', 'repeal').",
            "Copy the edition's folder, change the edition in its 'code' line, and edit the copy."
        );

    public static Problem MixedChain() =>
        new(116, "A chain of comparisons must run one way, as in a <= b < c.", "Write two comparisons joined by 'and'.");
}
