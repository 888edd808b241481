namespace MasonryRules.Reports.Text;

/// <summary>Chooses where to break a text that is longer than its line.</summary>
internal static class LineBreaks
{
    private static readonly string[] Joints = ["|> ", "| ", "else ", "then ", "or ", "and ", "where ", "when "];

    public static IEnumerable<string> Prose(string text, int width) => Break(text, width, (_, _) => 0, 0);

    /// <summary>Breaks in as few brackets as it can, after a separator or before an operator, as by hand.</summary>
    public static IEnumerable<string> Formula(string text, int width) =>
        Break(text, width, (at, depth) => (depth * 4) + Awkwardness(text, at), 2);

    private static int Awkwardness(string text, int at) =>
        text[at - 1] is ';' or ',' || Array.Exists(Joints, joint => text.AsSpan(at + 1).StartsWith(joint)) ? 0
        : text.AsSpan(at + 1) is ['+' or '-' or '<' or '>', ' ' or '=' or '>', ..] and not ['-', '>', ..]
        || text.AsSpan(0, at).EndsWith("->")
            ? 1
        : text.AsSpan(at + 1) is ['*' or '/', ' ', ..] ? 3
        : 20;

    private static IEnumerable<string> Break(string text, int width, Func<int, int, int> cost, int hang)
    {
        var (start, depth, indent) = (0, 0, 0);
        while (text.Length - start > width - indent)
        {
            // With no space to break at, the text is cut at the edge and goes on below.
            var (end, least, level) = (start + width - indent, int.MaxValue, depth);
            for (int at = start + 1, edge = end; at <= edge; at++)
            {
                level += Opens(text[at - 1]);
                if (text[at] == ' ' && cost(at, level) + (at - start < width / 3 ? 100 : 0) is var here && here <= least)
                {
                    (end, least) = (at, here);
                }
            }

            end -= char.IsLowSurrogate(text[end]) ? 1 : 0;
            yield return new string(' ', indent) + text[start..end];
            depth += text[start..end].Sum(Opens);
            (start, indent) = (text[end] == ' ' ? end + 1 : end, hang);
        }

        if (start < text.Length)
        {
            yield return new string(' ', indent) + text[start..];
        }
    }

    private static int Opens(char c) =>
        c is '(' or '[' or '{' ? 1
        : c is ')' or ']' or '}' ? -1
        : 0;
}
