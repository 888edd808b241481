namespace MasonryRules.Diagnostics;

/// <summary>
/// The decoded text of a user's file, with every line ending in a single line feed, and every accent joined to its
/// letter.
/// </summary>
internal sealed class SourceText
{
    private readonly List<int> lineStarts = [0];

    /// <param name="path">The path to show in messages. Traces hold only the file's name.</param>
    /// <param name="text">The text, with any line ends.</param>
    public SourceText(string path, string text)
        : this(path, text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'), composes: true) { }

    private SourceText(string path, string text, bool composes)
    {
        Path = path;
        Text = composes ? Accents.Compose(text) : text;
        Uncomposed = Text.Length == text.Length ? this : new(path, text, composes: false);
        for (var at = Text.IndexOf('\n'); at >= 0; at = Text.IndexOf('\n', at + 1))
        {
            lineStarts.Add(at + 1);
        }
    }

    public string Path { get; }

    public string Name => Accents.Compose(System.IO.Path.GetFileName(Path));

    /// <summary>The same with its accents as they were saved. Older traces hold the hash of that text.</summary>
    public SourceText Uncomposed { get; }

    /// <summary>The name of the encoding that it was read in, if that was only a guess.</summary>
    public string? GuessedEncoding { get; init; }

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
