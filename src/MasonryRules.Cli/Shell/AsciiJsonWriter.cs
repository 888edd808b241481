using System.Globalization;
using System.Text;

namespace MasonryRules.Cli.Shell;

/// <summary>
/// Passes JSON on with every character beyond ASCII escaped. Windows PowerShell decodes a program's output in the console's
/// code page, and would change those characters on their way to a file.
/// </summary>
internal sealed class AsciiJsonWriter(TextWriter output) : TextWriter
{
    public override Encoding Encoding => output.Encoding;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value) =>
        output.Write(value is null || Ascii.IsValid(value) ? value : string.Concat(value.Select(Escaped)));

    public override void Flush() => output.Flush();

    private static string Escaped(char c) =>
        char.IsAscii(c) ? c.ToString() : @"\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture);
}
