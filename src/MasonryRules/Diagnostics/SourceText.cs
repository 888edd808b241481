namespace MasonryRules.Diagnostics;

/// <summary>The decoded text of a user's file, with every line ending in a single line feed.</summary>
internal sealed class SourceText
{
    private readonly List<int> lineStarts = [0];

    /// <param name="path">The path to show in messages. Traces hold only the file's name.</param>
    /// <param name="text">The text, with any line ends.</param>
    public SourceText(string path, string text)
    {
        Path = path;
        Text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        for (var at = Text.IndexOf('\n'); at >= 0; at = Text.IndexOf('\n', at + 1))
        {
            lineStarts.Add(at + 1);
        }
    }

    public string Path { get; }

    public string Name => System.IO.Path.GetFileName(Path);

    public string Text { get; }

    /// <summary>The line, counted from 1, that holds an offset.</summary>
    public int LineOf(int offset)
    {
        var found = lineStarts.BinarySearch(offset);
        return found >= 0 ? found + 1 : ~found;
    }

    public int StartOf(int line) => lineStarts[Math.Clamp(line, 1, lineStarts.Count) - 1];

    public int EndOf(int line) => line < lineStarts.Count ? lineStarts[line] - 1 : Text.Length;
}
