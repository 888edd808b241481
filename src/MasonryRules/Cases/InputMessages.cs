using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Cases;

/// <summary>Errors in case files and typed values.</summary>
internal static class InputMessages
{
    public const int NeedsUnitCode = 513;

    private const int MissingInputCode = 509;
    private const int NotFilledInCode = 510;
    private const int BadPathCode = 521;

    public static Problem TruncatedTrace() => new(912, Say("error.auditing.truncated-trace"), AskAgain);

    public static Problem BrokenTrace() => new(913, Say("error.auditing.broken-trace"), AskAgain);

    public static Phrase AskAgain => Say("error.auditing.ask-again");

    public static Phrase CurlyQuotes => Say("error.inputs.curly-quotes");

    public static Phrase CutShort => Say("error.inputs.cut-short");

    public static Phrase JsonRules => Say("error.inputs.json-rules");

    public static Phrase QuotedText => Say("error.inputs.quoted-text");

    public static Phrase NamedValues => Say("error.inputs.named-values");

    public static Problem BadJson(Phrase fix) => new(501, Say("error.inputs.bad-json"), fix);

    public static Problem EmptyCase() => new(502, Say("error.inputs.empty-case"), SeeTemplate);

    public static Problem NotACase() => new(503, Say("error.inputs.not-a-case"), SeeTemplate);

    public static Problem OtherFormat(string found, string known) =>
        new(
            504,
            Say("error.inputs.other-format", ("found", Quote(found)), ("known", known)),
            found.StartsWith("masonry-trace", StringComparison.Ordinal)
                ? Say("error.inputs.other-format.fix.stored-result")
                : Say("error.inputs.other-format.fix.newer-version")
        );

    public static Problem UnknownKey(string key, IEnumerable<string> keys) =>
        new(
            505,
            Say("error.inputs.unknown-key", ("key", Quote(key))),
            Suggest(key, keys, Say("error.inputs.unknown-key.fix", ("keys", Listed(keys))))
        );

    public static Problem WrongMember(string key, Phrase wanted) =>
        new(506, Say("error.inputs.wrong-member", ("key", key), ("wanted", wanted)), SeeTemplate);

    public static Problem GivenTwice(string name) =>
        new(507, Say("error.inputs.given-twice", ("name", Quote(name))), Say("error.inputs.given-twice.fix"));

    public static Problem UnknownInput(string name, string owner, RecordType record) =>
        new(
            508,
            Say("error.inputs.unknown-input", ("name", Quote(name)), ("owner", owner)),
            Suggest(name, record.Names, Say("error.inputs.unknown-input.fix", ("names", ListedInputs(record))))
        );

    public static Problem MissingInput(InputName input, Phrase description, RuleType type) =>
        new(
            MissingInputCode,
            input.Say("error.inputs.missing-input", "path", ("description", input.Aside(": ", description, ""))),
            GiveAs(type)
        );

    public static Problem NotFilledIn(InputName input, RuleType type) =>
        new(
            NotFilledInCode,
            input.Say("error.inputs.not-filled-in", "path"),
            Say("error.inputs.not-filled-in.fix", ("giveAs", GiveAs(type)))
        );

    public static Problem WrongShape(InputName input, RuleType type) =>
        new(511, input.Say("error.inputs.wrong-shape", "path"), GiveAs(type));

    public static Problem NotANumber(InputName input, string text, RuleType type) =>
        new(512, input.Say("error.inputs.not-a-number", "path", ("text", Quote(text))), GiveAs(type));

    public static Problem NeedsUnit(InputName input, string number, Unit unit) =>
        new(
            NeedsUnitCode,
            input.Say("error.inputs.needs-unit", "path", ("number", number), ("unit", unit.Description)),
            Say("error.inputs.needs-unit.fix", ("units", UnitExamples.Like(unit)))
        );

    public static Problem BadUnit(InputName input, string unit, RuleType type) =>
        new(514, input.Say("error.inputs.bad-unit", "path", ("unit", Quote(unit))), GiveAs(type));

    public static Problem WrongDimension(InputName input, string text, Unit found, NumberType type) =>
        new(
            515,
            input.Say(
                "error.inputs.wrong-dimension",
                "path",
                ("text", Quote(text)),
                ("found", found.Description),
                ("type", type.Description)
            ),
            GiveAs(type)
        );

    public static Problem AmbiguousNumber(InputName input, RawNumber number)
    {
        var readings = new[] { number.WithPoint!, number.WithComma! }.OrderBy(reading => reading.Contains('.')).ToList();
        var thousands = readings[0];
        var trimmed = readings[1].TrimEnd('0').TrimEnd('.');
        var decimals = Phrase.Number(trimmed);

        // With any number of decimals but three, it cannot be taken for thousands.
        var clear = Phrase.Number(trimmed == readings[1] ? trimmed + "0" : trimmed);
        return new(
            516,
            input.Say(
                "error.inputs.ambiguous-number",
                "path",
                ("number", number.Written),
                ("thousands", thousands),
                ("decimals", decimals)
            ),
            Say("error.inputs.ambiguous-number.fix", ("thousands", thousands), ("clear", clear))
        );
    }

    public static Problem PointInJson(InputName input, string number, string meant) =>
        new(517, input.Say("error.inputs.point-in-json", "path", ("number", number)), Write(meant));

    public static Problem BadText(InputName input, int most) =>
        new(570, Say("error.inputs.bad-text", ("name", input.ToType), ("most", most)), Say("error.inputs.bad-text.fix"));

    public static Problem BadChoice(InputName input, string text, ChoiceType type) =>
        new(
            518,
            input.Say("error.inputs.bad-choice", "path", ("text", Quote(text))),
            Sentences(
                DidYouMean(TypedChoices.Nearest(text, type)),
                Say("error.inputs.choices", ("cases", Listed(type.Syntax.Cases.Select(TypedChoices.ToType))))
            )
        );

    public static Problem SharedLabel(InputName input, string text, IEnumerable<ChoiceCase> choices) =>
        new(
            518,
            input.Say("error.inputs.shared-label", "path", ("text", Quote(text))),
            Write(Either(choices.Select(choice => choice.Id.Name)))
        );

    public static Problem BadTruth(InputName input, string text) =>
        new(519, input.Say("error.inputs.bad-truth", "path", ("text", Quote(text))), Say("error.inputs.bad-truth.fix"));

    public static Problem RefusedInput(Phrase reason, Phrase description, string place) =>
        new(
            520,
            Say("error.inputs.refused-input", ("reason", reason)),
            Say("error.inputs.refused-input.fix", ("place", place), ("description", Aside(": ", description, "")))
        );

    public static Problem BadPath(string path) =>
        new(BadPathCode, Say("error.inputs.bad-path", ("path", Quote(path))), Say("error.inputs.bad-path.fix"));

    public static Problem AmbiguousTon(InputName input) =>
        new(526, input.Say("error.inputs.ambiguous-ton", "path"), Say("error.inputs.ambiguous-ton.fix"));

    /// <summary>
    /// Whether an error says that something is missing from the inputs, and not that something in them is wrong.
    /// </summary>
    public static bool IsAboutMissingInput(Diagnostic error) =>
        error.Problem.Code is MissingInputCode or NotFilledInCode or BadPathCode;

    private static Phrase SeeTemplate => Say("error.inputs.see-template");

    private static Phrase ListedInputs(RecordType record) =>
        Listed(record.Names.Select(name => new InputName(name, record.Signature).ToType));

    private static Phrase GiveAs(RuleType type) => Say("error.inputs.give-as", ("wanted", Wanted(type)));

    private static Phrase Wanted(RuleType type) =>
        type switch
        {
            NumberType { IsCount: true } => Say("error.inputs.wanted.whole-number"),
            NumberType { Unit.IsNone: true } => type.Description,
            NumberType number => Say("error.inputs.wanted.number-with-unit", ("unit", UnitExamples.Like(number.Unit))),
            ChoiceType choice => Say(
                "error.inputs.wanted.choice",
                ("cases", Either(choice.Syntax.Cases.Select(TypedChoices.ToType)))
            ),
            TextType => type.Description,
            ListType list => Say("error.inputs.wanted.list", ("wanted", Wanted(list.Item))),
            RecordType record => Say("error.inputs.wanted.record", ("names", Listed(record.Names))),
            _ => Say("error.inputs.wanted.true-or-false"),
        };
}
