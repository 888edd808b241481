using System.Globalization;
using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports.Latex;

/// <summary>
/// Writes sketches as <c>picture</c>s. LaTeX's own lines have few slopes and no fill, and a basic installation has no package
/// for more, so the lines are PDF operators, which each engine can pass through. Only numbers go into them.
/// </summary>
internal static class LatexSketch
{
    private const double PointsPerMillimetre = 72 / 25.4;

    private const string DefineInk =
        @"\ifdefined\pdfextension\def\ink{\pdfextension literal}\else\ifdefined\pdfliteral\let\ink\pdfliteral"
        + @"\else\def\ink#1{\special{pdf:content #1}}\fi\fi";

    /// <summary>The lines of the file.</summary>
    public static IEnumerable<string> Write(SketchFigure figure)
    {
        List<string> views =
        [
            @"\par\addvspace{6pt}{\centering\setlength{\unitlength}{1mm}\setlength{\lineskip}{8pt}",
            DefineInk,
            .. figure.Views.SelectMany(view => Picture(view).Prepend(@"\hspace{4mm}%")).Skip(1),
            @"\par}\addvspace{4pt}",
        ];
        return
        [
            .. figure.Views.Count > 0 ? views : [],
            .. figure.Notices.Select(notice => $@"\para{{0em}}{{{LatexText.Escape(notice)}}}")
        ];
    }

    private static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    private static string Shares(int colour, string separator) =>
        string.Join(separator, ((int[])[16, 8, 0]).Select(shift => Number(((colour >> shift) & 0xFF) / 255.0)));

    private static IEnumerable<string> Picture(SketchView view) =>
        [
            $@"\begin{{picture}}({Number(view.Width)},{Number(view.Height)})",
            .. view.Groups.SelectMany(group => Ink(group.Paths).Concat(group.Texts.Select(Text))),
            @"\end{picture}%",
        ];

    private static IEnumerable<string> Ink(IReadOnlyList<InkPath> paths)
    {
        var scale = PointsPerMillimetre.ToString("0.#####", CultureInfo.InvariantCulture);
        return paths.Count == 0
            ? []
            : [$@"\put(0,0){{\ink{{q {scale} 0 0 {scale} 0 0 cm 1 J 1 j", .. paths.SelectMany(Operators), "Q}}"];
    }

    private static IEnumerable<string> Operators(InkPath path)
    {
        const int PointsOnLine = 8;
        var dashes = path.IsDashed ? $"{Number(InkPath.Dash)} {Number(InkPath.DashGap)}" : "";
        yield return (path.Stroke is { } pen ? $"{Shares(pen, " ")} RG {Number(path.Width)} w [{dashes}] 0 d " : "")
            + (path.Fill is { } paint ? $"{Shares(paint, " ")} rg" : "");
        var steps = path.Runs.SelectMany(run =>
            run.Select((point, at) => $"{Number(point.X)} {Number(point.Y)} {(at == 0 ? 'm' : 'l')}")
                .Concat(path.IsClosed ? ["h"] : [])
        );
        foreach (var line in steps.Chunk(PointsOnLine))
        {
            yield return string.Join(' ', line);
        }

        yield return path.Fill is null ? "S" : path.Stroke is null ? "f" : "B";
    }

    /// <summary>The size is rounded down to whole points, since TeX's fonts come in those and are wider than Times.</summary>
    private static string Text(InkText text)
    {
        var side = text.Anchor == TextAnchor.Start ? 'l' : text.Anchor == TextAnchor.End ? 'r' : 'c';
        var size = Number(Math.Max(1, Math.Floor(text.Size * PointsPerMillimetre)));
        return $@"\put({Number(text.At.X)},{Number(text.At.Y)}){{\makebox[0pt][{side}]{{\fontsize{{{size}}}{{{size}}}\selectfont"
            + $@"\textcolor[rgb]{{{Shares(text.Colour, ",")}}}{{{string.Concat(text.Runs.Select(Run))}}}}}}}";
    }

    /// <summary>A letter is set as the formulas set it.</summary>
    private static string Run(TextRun run)
    {
        var words = run is { IsItalic: true, Text: [var letter] } && char.IsAsciiLetter(letter)
            ? $"${letter}$"
            : LatexText.Escape(run.Text);
        return run.Level switch
        {
            TextLevel.Subscript => $@"\textsubscript{{{words}}}",
            TextLevel.Superscript => $@"\textsuperscript{{{words}}}",
            _ => words,
        };
    }
}
