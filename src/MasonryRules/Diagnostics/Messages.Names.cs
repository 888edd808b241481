using MasonryRules.Units;

namespace MasonryRules.Diagnostics;

// 200: names, calls and examples.
internal static partial class Messages
{
    public static Problem UnknownName(string name, string? nearest, bool inFunction) =>
        new(
            201,
            $"Nothing is named '{name}' here.",
            name.Length > 1 && NamedUnit.Find(name) is not null
                ? $"If you mean the unit, it follows a number, as in 1<{name}>."
                : DidYouMean(nearest)
                    ?? (
                        inFunction
                            ? "A function sees only its parameters and the lets outside the provisions. Add it to the parameters."
                            : $"Define it with 'input {name} : ...' or 'let {name} = ...'."
                    )
        );

    public static Problem Duplicate(string name, string place) =>
        new(202, $"{Quote(name)} is already given at {place}.", "Rename or remove one of the two.");

    public static Problem Hides(string name, string place) =>
        new(
            203,
            $"'{name}' is already defined for the whole edition, at {place}.",
            "Rename one of the two, so that changing that one cannot miss this provision."
        );

    public static Problem Loop(IReadOnlyList<string> names) =>
        new(
            204,
            $"'{names[0]}' is defined in terms of itself: {string.Join(" -> ", names.Count > MostListed ? [.. names.Take(MostListed), "..."] : names)} -> {names[0]}.",
            "Break the loop. For a value that does depend on itself, use fixpoint(start, fun x -> ...)."
        );

    public static Problem UnknownUnit(string text, IReadOnlyList<string> types)
    {
        var units = NamedUnit.All.Select(unit => unit.Name).ToList();
        var nearest = TypedUnits.Read(text)?.Text ?? Spelling.Nearest(text, [.. types, .. units]);
        return new(
            205,
            $"{Quote(text)} is not a known {(types.Count == 0 ? "unit" : "unit or type")}.",
            DidYouMean(nearest)
                ?? $"The units are {Listed(units)}, joined by *, / and ^.{(types.Count == 0 ? "" : $" The types are {Listed(types)}.")}"
        );
    }

    public static Problem UnknownChoice(string name, string type, IReadOnlyList<string> cases) =>
        new(206, $"{Quote(name)} is not a choice of {type}.", Offer(name, cases, "The choices are"));

    public static Problem AmbiguousChoice(string name, IReadOnlyList<string> types) =>
        new(
            207,
            $"'{name}' is a choice of {Listed(types)}, and nothing here says which.",
            $"Write {Listed(types.Select(type => $"{type}.{name}"), "or")}."
        );

    public static string QualifyChoice(string type, string name) =>
        $"Here '{name}' is the value of that name. For the choice, write {type}.{name}.";

    public static Problem UnknownField(string name, string? owner, IEnumerable<string> fields) =>
        new(208, $"{(owner is null ? "This record" : $"'{owner}'")} has nothing named '{name}'.", Offer(name, fields, "It has"));

    public static Problem UnknownFunction(string name, string? nearest) =>
        new(
            209,
            $"There is no function, table or provision named '{name}'.",
            name == "log"
                ? "Write ln or log10."
                : DidYouMean(nearest) ?? $"Define it outside the provisions, with 'let {name}(x) = ...'."
        );

    public static Problem NotCallable(string name) =>
        new(210, $"'{name}' is a value, not a function.", $"To multiply, write {name} * (...).");

    public static Problem NotCalled(string name) =>
        new(211, $"'{name}' is a function, table or provision, not a value.", $"Give it its arguments: {name}(...).");

    public static Problem UnknownArgument(string name, string owner, IEnumerable<string> names) =>
        new(212, $"'{name}' is not an input of {owner}.", Offer(name, names, "It takes"));

    public static Problem MissingArguments(string owner, IReadOnlyList<string> names) =>
        new(213, $"No value is given for {Listed(names)}, which {owner} needs.", $"Add '{names[0]} = ...'.");

    public static Problem ArgumentCount(string form, int given) =>
        new(214, $"This call has {Count(given, "argument")}, which does not fit.", $"Write {form}.");

    public static Problem UnnamedInput(string provision) =>
        new(
            215,
            "A provision's inputs are given by name.",
            $"Write {provision}(name = value, ...). A bare name passes the value of that name."
        );

    public static Problem NamedInBuiltIn(string form) =>
        new(
            216,
            "A built-in function takes no named arguments.",
            $"Write {form}. To pass the comparison a = b, put it in brackets."
        );

    public static Problem DoubtfulPipe(string owner, IReadOnlyList<string> parameters) =>
        new(
            217,
            $"It is not clear which argument of {owner} the value before '|>' is.",
            $"Name the others, or write the whole call: {owner}({string.Join(", ", parameters)})."
        );

    public static Problem ProvisionInIteration() =>
        new(
            218,
            "A provision cannot be called inside root or fixpoint: its checks would count once for every trial value.",
            "Move the formula that is needed into a function."
        );

    public static Problem ProvisionOutsideStep() =>
        new(
            219,
            "A provision can be called only from a step of another, where its checks count.",
            "Move the call into a 'let' inside a provision."
        );

    public static Problem StepInInput(string name) =>
        new(
            220,
            $"An input's default and its 'where' can use other inputs, but '{name}' is a step.",
            "Write the formula out, or state the limit with 'require'."
        );

    public static Problem NeedsFun(string form) =>
        new(221, "This call needs one function, with the right number of parameters.", $"Write {form}.");

    public static Problem StrayFun() =>
        new(
            222,
            "'fun' can only be an argument of map, filter, all, any, fold, fixpoint or root.",
            "For a function of your own, write 'let f(x) = ...' outside the provisions."
        );

    public static Problem NoCodeLine() =>
        new(
            223,
            "No rule file in this folder says which code and edition it holds.",
            "Start one of them with a line such as 'code mycode edition 2026'."
        );

    public static Problem SecondCodeLine(string place) =>
        new(224, $"This folder already has a 'code' line, at {place}.", "Give each edition a folder of its own.");

    public static Problem UnknownVerdict(string word) =>
        new(
            225,
            $"{Quote(word)} is not a verdict.",
            "Write pass, fail, out-of-scope or computed; or pin a value, as in 'expect r = 0.566'."
        );

    public static Problem NotAFigure() =>
        new(
            226,
            "An example compares a step with a figure as written, not with a formula.",
            "Write it as in 'expect N_R = 189<kN/m>'."
        );

    public static Problem SharedInputNeeds(string name, string provision, string other) =>
        new(
            227,
            $"In {provision}, the default or the 'where' of '{name}' uses the input '{other}', and there is none like it here.",
            $"Take '{other}' from {provision} as well, or declare '{name}' here in full."
        );

    public static Problem NoChecksToLeave() =>
        new(228, "'without checks' is for a step that calls a provision, and this one calls none.", "Remove the two words.");

    public static Problem ConditionOutsideProvision() =>
        new(
            229,
            "A caveat outside the provisions is in every report, so it cannot have a 'when'.",
            "Move it into the provision whose values the condition tests."
        );

    public static Problem EditionLoop(string edition, string used) =>
        new(
            230,
            edition == used
                ? $"{edition} is this very edition."
                : $"{edition} cannot use {used}, which itself depends on {edition}.",
            edition == used ? "Remove the line: its own provisions need no 'use'." : "Move the provision into one of the two."
        );

    public static Problem UsedEditionBroken(string edition) =>
        new(231, $"{edition} has errors, so nothing of it can be used here.", "Mend those first.");

    public static Problem SecondUnknown(string first) =>
        new(232, $"An example solves for one input, and '{first}' is already that one.", "Give this input a value with '='.");

    public static Problem SharedWithItself(string name, string provision) =>
        new(
            233,
            $"{provision} cannot take '{name}' from itself.",
            $"Name another provision, or declare it: 'input {name} : ...'."
        );
}
