using System.Text;
using MasonryRules.Diagnostics;
using MasonryRules.Files;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Editing;

/// <summary>A rule file as it is on disk. Immutable.</summary>
public sealed class RuleFile
{
    /// <summary>The code of the error for a file that changed on disk while it was being edited.</summary>
    public const string ConflictCode = "MR632";

    private readonly bool hasCarriageReturns;

    private RuleFile(string text, bool hasCarriageReturns)
    {
        Text = new SourceText("", text.TrimStart('\uFEFF')).Text;
        this.hasCarriageReturns = hasCarriageReturns;
    }

    /// <summary>Its text, with every line ending in a line feed.</summary>
    public string Text { get; }

    /// <summary>Changes with its text, though not with its encoding or its line ends.</summary>
    public string Version => Fingerprint.Hash(Text);

    /// <summary>Reads a rule file. Null when there is no such file.</summary>
    /// <param name="path">The file.</param>
    public static Result<RuleFile>? Read(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        return TextFiles
            .Bytes(path, FileMessages.RuleFile, Limits.RuleFileBytes)
            .Then(bytes =>
                TextFiles
                    .Decode(path, FileMessages.RuleFile, bytes)
                    .Then<RuleFile>(source => new(new RuleFile(source.Text, bytes.Contains((byte)'\r'))))
            );
    }

    /// <summary>Writes a rule file whole or not at all, in UTF-8 and with the line ends that it had.</summary>
    /// <param name="path">The file. Its folder is made if it is not there.</param>
    /// <param name="text">Its new text.</param>
    /// <param name="version">
    /// The version that the text came from; null when there should be no file yet. Any other on disk is a conflict.
    /// </param>
    public static Result<RuleFile> Save(string path, string text, string? version)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(text);
        var onDisk = Read(path);
        if (onDisk is { IsOk: false })
        {
            return new(onDisk.Errors[0].Problem.Anywhere());
        }

        if (onDisk?.Value.Version != version)
        {
            return new(EditMessages.ChangedOnDisk().Anywhere());
        }

        var hasCarriageReturns = onDisk?.Value.hasCarriageReturns == true;
        var problem = Write(
            path,
            hasCarriageReturns ? new SourceText(path, text).Text.Replace("\n", "\r\n", StringComparison.Ordinal) : text
        );
        return problem is null ? new(new RuleFile(text, hasCarriageReturns)) : new(problem.Anywhere());
    }

    /// <summary>Null when it was written. What could not be read back is not written.</summary>
    private static Problem? Write(string path, string text)
    {
        if (text.Contains('\0'))
        {
            return FileMessages.NotText(FileMessages.RuleFile);
        }

        var bytes = Encoding.UTF8.GetBytes(text);
        if (bytes.Length > Limits.RuleFileBytes)
        {
            return LimitMessages.FileTooLarge(FileMessages.RuleFile, Limits.RuleFileBytes);
        }

        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            WholeFiles.Replace(path, file => file.Write(bytes));
            return null;
        }
        catch (Exception failure) when (TextFiles.IsAboutTheFile(failure))
        {
            return FileMessages.Unwritable(Phrase.Verbatim(failure.Message));
        }
    }
}
