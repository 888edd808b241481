using MasonryRules.Files;
using MasonryRules.Operations.Columns;
using MasonryRules.Operations.Results;

namespace MasonryRules;

/// <summary>
/// How to read a table whose titles are not a provision's inputs, such as an analysis program's export. Titles are checked
/// when the table is read. Immutable: each method gives a new mapping.
/// </summary>
public sealed class ColumnMapping
{
    private ColumnMapping(MappingParts parts) => Parts = parts;

    /// <summary>The mapping that leaves every column to be read by its title.</summary>
    public static ColumnMapping None { get; } = new(new());

    internal MappingParts Parts { get; }

    /// <summary>Reads a file that <see cref="Save"/> wrote.</summary>
    /// <param name="path">The file. One that cannot be read is an error in the result.</param>
    public static Result<ColumnMapping> Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return TextFiles
            .Bytes(path, MappingMessages.MappingFile, Limits.RuleFileBytes)
            .Then(bytes => FromBytes(path, bytes))
            .Then<ColumnMapping>(read => new(new ColumnMapping(read.Parts with { File = path })));
    }

    /// <summary>Reads the bytes of such a file.</summary>
    /// <param name="name">What errors call it.</param>
    /// <param name="content">The bytes.</param>
    public static Result<ColumnMapping> FromBytes(string name, byte[] content)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(content);
        return TextFiles
            .Decode(name, MappingMessages.MappingFile, content, Limits.RuleFileBytes)
            .Then(MappingJson.Read)
            .Then<ColumnMapping>(parts => new(new ColumnMapping(parts)));
    }

    /// <summary>Gives an input by a column or a formula, in place of any that it had. It is what <c>--map</c> does.</summary>
    /// <param name="input">The input's name.</param>
    /// <param name="formula">A title, or a formula over titles: <c>abs(V2)</c>. One that is no name goes in quotes.</param>
    public ColumnMapping Map(string input, string formula)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(formula);
        var entry = new MapEntry(Accents.Compose(input.Trim()), Accents.Compose(formula.Trim()));
        return new(Parts with { Maps = [.. Parts.Maps.Where(each => each.Input != entry.Input), entry] });
    }

    /// <summary>Says that a column is no input. It is what <c>--ignore</c> does.</summary>
    /// <param name="title">Its title, with or without its unit; or its letters, as in <c>$G</c>.</param>
    public ColumnMapping Ignore(string title) => new(Parts with { Ignored = With(Parts.Ignored, title) });

    /// <summary>Makes the rows that agree in this column the load cases of one wall. It is what <c>--group</c> does.</summary>
    /// <param name="title">As for <see cref="Ignore"/>. With several, the rows must agree in all.</param>
    public ColumnMapping Group(string title) => new(Parts with { Groups = With(Parts.Groups, title) });

    /// <summary>Names a column by which a row finds its own in a joined table. It is what <c>--on</c> does.</summary>
    /// <param name="title">A title that both tables have, or the two titles as <c>Pier=Muro</c>.</param>
    public ColumnMapping JoinOn(string title) => new(Parts with { Keys = With(Parts.Keys, title) });

    /// <summary>The text of its file, in the format <c>masonry-mapping/1</c>.</summary>
    public string ToJson() => MappingJson.Write(Parts);

    /// <summary>Writes its file, whole or not at all. It replaces no file but another mapping.</summary>
    /// <param name="path">The file, in a folder that exists.</param>
    /// <returns>This mapping, or why it was not written.</returns>
    public Result<ColumnMapping> Save(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var holdsSomethingElse = File.Exists(path) && new FileInfo(path).Length > 0 && !Read(path).IsOk;
        var problem = holdsSomethingElse
            ? MappingMessages.WouldReplace()
            : OutputFiles.Replace(path, file => file.Write(System.Text.Encoding.UTF8.GetBytes(ToJson())), []);
        return problem is null ? new(this) : new(problem.In(path));
    }

    private static List<string> With(IReadOnlyList<string> titles, string title)
    {
        ArgumentNullException.ThrowIfNull(title);
        return [.. titles.Union([title])];
    }
}
