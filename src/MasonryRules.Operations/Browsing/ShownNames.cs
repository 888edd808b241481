using MasonryRules.Analysis;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Operations.Browsing;

/// <summary>How the documents beside a derivation name rules, steps and choices: by label, or else as they are typed.</summary>
internal static class ShownNames
{
    /// <summary>What a step, or a part of its value, is called in the provision that was run.</summary>
    public static Phrase LabelOf(StepPart part, Provision root) =>
        part.Location is { IsConstant: true } constant && part.Inner.Count == 0 ? Labels.Brief(constant.Evaluated.Step.Syntax)
        : part.Location.Kind == StepKind.Let ? LabelOfValue(root, part.Path)
        : PathLabels.OfCheck(root, part.Path);

    /// <summary>Many lists call their items alike, as in "Storey 2", so an item follows its list's label.</summary>
    public static Phrase LabelOfValue(Provision root, string path) =>
        new(language =>
        {
            var own = PathLabels.OfValue(root, path).In(language);
            var list = path.EndsWith(']') ? PathLabels.OfValue(root, path[..path.LastIndexOf('[')]).In(language) : "";
            return own == path || own.StartsWith(list, StringComparison.Ordinal)
                ? own
                : $"{list}, {Labels.InSentence(own.Split(", ")[^1])}";
        });

    /// <summary>The symbol that its rule gives a value, or else its identifier if that is a letter. Null if neither.</summary>
    public static ReaderSymbol? SymbolOf(Declaration rule, Language language) =>
        rule is InputStatement or StepStatement { Keyword: "let" } or TableStatement
        && ReaderSymbol.Of(rule.Naming, rule.Name, language) is var symbol
        && (symbol.IsLetter || rule.Naming.Symbol is not null)
            ? symbol
            : null;

    extension(Words words)
    {
        /// <summary>A label; or the path, as code, where the rules give none.</summary>
        public RichText Labelled(Phrase label, string path) =>
            PathLabels.OrPath(words.Of(label), path) is var text && text != path ? text : new Code(path);

        /// <summary>The label, and after it the identifier that one types.</summary>
        public RichText ToType(Phrase? label, string identifier) =>
            label is not null && words.Of(label) is var text && text != identifier
                ? (RichText)$"{text} ({new Code(identifier)})"
                : new Code(identifier);

        /// <summary>The check, requirement or step that decides a wall. Empty when none does.</summary>
        public RichText Cause(Provision provision, string? path) =>
            path is null ? RichText.Empty : words.Labelled(PathLabels.OfCheck(provision, path), path);

        /// <summary>A step's label and then its symbol, if it has one.</summary>
        public RichText StepName(StepPart part, Provision root)
        {
            var label = PathLabels.OrPath(words.Of(LabelOf(part, root)), part.Path);
            return label == part.Path
                ? new Code(part.Path)
                : RichText.Join(", ", [label, words.Symbol(part.Location.Evaluated.Step.Syntax)]);
        }

        public RichText Symbol(Declaration rule) =>
            SymbolOf(rule, words.Language) is { } symbol ? Maths.ForReader(new SymbolExpr(symbol)) : RichText.Empty;
    }

    extension(ReportStyle style)
    {
        /// <summary>A figure, or a choice by its label.</summary>
        public RichText Shown(Value value, RuleType type) =>
            value is NamedValue named ? style.Words.Of(Labels.Of(named, type)) : new Maths(style.Figure(value, type));
    }
}
