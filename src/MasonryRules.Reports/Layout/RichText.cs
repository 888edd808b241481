using System.Globalization;
using System.Runtime.CompilerServices;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Layout;

/// <summary>A line of words and formulas, written as an interpolated string. It is not changed once it is made.</summary>
[InterpolatedStringHandler]
internal sealed class RichText(int length, int holes)
{
    private readonly List<Inline> parts = new(Math.Min(length, holes + 1) + holes);

    public static RichText Empty { get; } = "";

    public IReadOnlyList<Inline> Parts => parts;

    public bool IsEmpty => parts.Count == 0;

    public static implicit operator RichText(string? words) => $"{words}";

    public static implicit operator RichText(Inline part) => $"{part}";

    /// <summary>Those of the lines that are not empty, with a separator between them.</summary>
    public static RichText Join(RichText separator, IEnumerable<RichText> lines)
    {
        var whole = new RichText(0, 0);
        foreach (var line in lines.Where(line => !line.IsEmpty))
        {
            if (!whole.IsEmpty)
            {
                whole.AppendFormatted(separator);
            }

            whole.AppendFormatted(line);
        }

        return whole;
    }

    public static RichText Lines(IEnumerable<RichText> lines) => Join(new NewLine(), lines);

    public static RichText Join(RichText separator, IEnumerable<Inline> parts) =>
        Join(separator, parts.Select(part => (RichText)part));

    /// <summary>
    /// Neighbouring words become one part, so that a writer sees whole any markup that they would form together.
    /// </summary>
    public void AppendLiteral(string? words)
    {
        if (parts is [.., Plain last])
        {
            parts[^1] = new Plain(last.Text + words);
        }
        else if (!string.IsNullOrEmpty(words))
        {
            parts.Add(new Plain(words));
        }
    }

    public void AppendFormatted(string? words) => AppendLiteral(words);

    public void AppendFormatted(int number) => AppendLiteral(number.ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(Expr formula) => parts.Add(new Maths(formula));

    public void AppendFormatted(Inline? part)
    {
        if (part is Plain words)
        {
            AppendLiteral(words.Text);
        }
        else if (part is not null)
        {
            parts.Add(part);
        }
    }

    public void AppendFormatted(RichText? line) => line?.parts.ForEach(AppendFormatted);
}
