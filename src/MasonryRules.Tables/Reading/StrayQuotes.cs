namespace MasonryRules.Tables.Reading;

/// <summary>
/// Hides from the parser each quote that does not enclose a cell, such as the inches in <c>6" block</c>. The parser
/// would join all the rows up to the next quote into one cell.
/// </summary>
internal sealed class StrayQuotes(TextReader source, char separator, Func<Exception> rowTooLong) : TextReader
{
    /// <summary>Unicode keeps it for a program's own use, so no file has it.</summary>
    public const char StandIn = '\uFDD0';

    /// <summary>Room to find the end of the longest cell, even if all of it is doubled quotes.</summary>
    private const int Lookahead = (2 * Limits.CellLength) + 64;

    private readonly char[] held = new char[4 * Lookahead];

    // The part of the buffer that has been read from the source and not yet passed on.
    private int start;
    private int end;

    /// <summary>Where the quoted cell that is being passed on ends; negative, or already passed, outside one.</summary>
    private int closing = -1;
    private int rowLength;
    private bool isAtCellStart = true;
    private bool hasEnded;

    public bool HasStandIns { get; private set; }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        Fill();
        var count = Math.Min(buffer.Length, end - start - (hasEnded ? 0 : Lookahead));
        for (var at = start; at < start + count; at++)
        {
            if (++rowLength > Limits.RowLength)
            {
                throw rowTooLong();
            }

            var c = held[at];
            if (at <= closing || c == ' ')
            {
                continue;
            }

            if (c == '"')
            {
                closing = isAtCellStart ? Closing(at) : -1;
                if (closing < 0)
                {
                    held[at] = StandIn;
                    HasStandIns = true;
                }
            }
            else if (c is '\n' or '\r')
            {
                rowLength = 0;
            }

            isAtCellStart = c == separator || rowLength == 0;
        }

        held.AsSpan(start, count).CopyTo(buffer);
        start += count;
        return count;
    }

    private void Fill()
    {
        if (!hasEnded && end - start < 2 * Lookahead)
        {
            held.AsSpan(start..end).CopyTo(held);
            closing = Math.Max(-1, closing - start);
            end -= start;
            start = 0;
            end += source.ReadBlock(held.AsSpan(end));
            hasEnded = end < held.Length;

            // Old Windows editors end a file with Ctrl-Z.
            if (hasEnded)
            {
                end = held.AsSpan(0, end).TrimEnd('\u001A').Length;
            }
        }
    }

    /// <summary>The quote that closes a cell; negative when the next lone quote is not at a cell's end.</summary>
    private int Closing(int opening)
    {
        var rest = held.AsSpan(0, Math.Min(end, opening + Lookahead));
        for (var at = opening + 1; at < rest.Length; at++)
        {
            if (rest[at..] is ['"', '"', ..])
            {
                at++;
            }
            else if (rest[at] == '"')
            {
                var after = rest[(at + 1)..].TrimStart(' ');
                var endsCell = after is [] or ['\n' or '\r', ..] || after[0] == separator;
                return endsCell ? at : -1;
            }
        }

        return -1;
    }
}
