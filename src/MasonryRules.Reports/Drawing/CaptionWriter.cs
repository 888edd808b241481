using System.Globalization;
using System.Text.RegularExpressions;
using MasonryRules.Diagnostics;
using MasonryRules.Evaluation;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Sketching;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Drawing;

/// <summary>Words a sketch's captions in the reader's symbols, language and units.</summary>
internal sealed partial class CaptionWriter(Derivation derivation, ReportStyle style)
{
    /// <summary>In ems. A longer text is broken at its spaces.</summary>
    private const double LongestLabel = 13;
    private const double LongestTitle = 22;

    /// <summary>In characters. A longer word is cut, so that no text can push a drawing off the page.</summary>
    private const int LongestWord = 24;

    private readonly ProvisionSymbols symbols = new(derivation.Provision, style.Language);

    private Language Language => style.Language;

    public Caption Title(SketchStatement sketch, double size) => new(Wrapped(sketch.Title, LongestTitle), [], size);

    /// <summary>The title and then every caption, for a reader who cannot see the drawing.</summary>
    public string Description(SketchStatement sketch, IEnumerable<Caption> captions)
    {
        static string Plain(TextRun run) =>
            run.Level switch
            {
                TextLevel.Subscript => "_" + run.Text,
                TextLevel.Superscript => "^" + run.Text,
                _ => run.Text,
            };

        var title = (sketch.Title is { IsEmpty: false } given ? given : Phrase.Say("sketch.name")).In(Language);
        var texts = captions
            .Where(caption => caption.Lines.Count > 0)
            .Select(caption => string.Join(' ', caption.Lines.Select(line => string.Concat(line.Select(Plain)))));
        return string.Join("; ", texts.Distinct().Prepend(title));
    }

    public Caption Of(PlacedShape shape, double size)
    {
        var lines = Wrapped(shape.Syntax.Text, LongestLabel);
        foreach (var shown in shape.Shown)
        {
            var symbol = Symbol(shown);
            var figure = Figure(shown);
            if (symbol.Count == 0 && shape.Shown.Count == 1 && lines.Count > 0)
            {
                lines[^1] = [.. lines[^1], new(" "), .. figure];
            }
            else if (symbol.Count + figure.Count > 0)
            {
                lines.Add(symbol.Count > 0 && figure.Count > 0 ? [.. symbol, new(" = "), .. figure] : [.. symbol, .. figure]);
            }
        }

        // The inputs of a called provision are not the fields of the form, even where they have the same names.
        return new(lines, derivation.Path.Length > 0 ? [] : [.. shape.Shown.SelectMany(shown => shown.Inputs).Distinct()], size);
    }

    private static List<TextRun> Runs(ReaderSymbol symbol)
    {
        TextRun[] runs = [new(symbol.Head, symbol.IsLetter), new(symbol.Marks), new(symbol.Index, Level: TextLevel.Subscript)];
        return [.. runs.Where(run => run.Text.Length > 0)];
    }

    private static string Minus(string digits) => digits.Replace('-', '−');

    [GeneratedRegex(@"([ /+\-−·×=()]+|(?<![\w,])[\d.]+)")]
    private static partial Regex BetweenSymbols();

    [GeneratedRegex(@"\^(?:\(([^)]*)\)|(-?[\d.]+))")]
    private static partial Regex Power();

    private List<IReadOnlyList<TextRun>> Wrapped(Phrase? text, double longest)
    {
        var lines = new List<string>();
        var words = PlainText.Of(text?.In(Language) ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var pieces = words.SelectMany(word => word.EnumerateRunes().Chunk(LongestWord));
        foreach (var word in pieces.Select(runes => string.Concat(runes)))
        {
            if (lines.Count > 0 && Caption.EmsOf([new($"{lines[^1]} {word}")]) <= longest)
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines.ConvertAll(IReadOnlyList<TextRun> (line) => [new(line)]);
    }

    private List<TextRun> Symbol(ShownValue shown)
    {
        if (shown.Symbol is { } given)
        {
            return [.. BetweenSymbols().Split(given.In(Language)).SelectMany(piece => Runs(ReaderSymbol.Read(piece)))];
        }

        // A choice's label says what it is, and its identifier would say nothing more.
        if (shown.Source is not { } source || shown.Value is ChoiceValue or TextValue)
        {
            return [];
        }

        var symbol = source is { IsField: false, Rule: { } rule }
            ? symbols.Of(rule, Language)
            : ReaderSymbol.Of(source.Rule?.Naming ?? Naming.None, source.Name, Language);
        return Runs(source.Items.Aggregate(symbol, (whole, item) => whole.With(item.ToString(CultureInfo.InvariantCulture))));
    }

    private List<TextRun> Figure(ShownValue shown) =>
        shown.Value switch
        {
            NamedValue named => [new(Labels.Of(named, shown.Type).In(Language))],
            NumberValue
                when ValueLiterals.Write(shown.Value, shown.Type, style.Display with { EnlargesUnits = true })
                    is NumberExpr number => [.. Digits(number), .. Unit(number.Unit)],
            _ => [],
        };

    private List<TextRun> Digits(NumberExpr number) =>
        number.Digits.Split('e', 'E') is [var digits, var exponent]
            ? [new(Minus(Language.Number(digits)) + " × 10"), new(Minus(exponent.TrimStart('+')), Level: TextLevel.Superscript)]
            : [new(Minus(Language.Number(number.Digits)))];

    private IEnumerable<TextRun> Unit(string? unit) =>
        unit switch
        {
            null => [],
            "deg" => [new("°")],

            // Splitting leaves each power at an odd position.
            _ => Power()
                .Split(" " + unit.Replace('*', '·'))
                .Select(
                    (piece, at) =>
                        at % 2 == 0 ? new TextRun(piece)
                        : piece is "2" or "3" ? new(piece == "2" ? "²" : "³")
                        : new(Minus(Language.Number(piece)), Level: TextLevel.Superscript)
                )
                .Where(run => run.Text.Length > 0),
        };
}
