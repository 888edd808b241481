using System.Text;

namespace MasonryRules.Operations.Results;

/// <summary>Where a report goes: a stream, which takes any format, or a writer, which takes text. It closes neither.</summary>
internal sealed class Destination
{
    private const int BufferBytes = 64 * 1024;

    private readonly Stream? stream;
    private TextWriter? writer;

    public Destination(Stream stream) => this.stream = stream;

    public Destination(TextWriter writer) => this.writer = writer;

    public Stream Stream => stream ?? throw new InvalidOperationException("A binary format needs a stream.");

    /// <summary>A stream takes text in UTF-8. A caller's own writer never gets a byte-order mark.</summary>
    public TextWriter Text(bool withByteOrderMark = false) =>
        writer ??= new StreamWriter(Stream, new UTF8Encoding(withByteOrderMark), BufferBytes, leaveOpen: true);

    /// <summary>A whole report. Unless it goes to a stream, it is text in UTF-8.</summary>
    public void Write(byte[] content)
    {
        if (stream is null)
        {
            Text().Write(Encoding.UTF8.GetString(content));
        }
        else
        {
            stream.Write(content);
        }
    }

    public void Flush() => writer?.Flush();
}
