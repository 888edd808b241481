using System.Text;
using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Results;
using MasonryRules.Tables.Cells;
using MasonryRules.Tables.Writing;

namespace MasonryRules.Cli;

/// <summary>Takes a table's rows through some work, and to a spreadsheet if one was asked for.</summary>
internal sealed class SheetOutput(Invocation call, InputTable walls)
{
    private static readonly TimeSpan Redraw = TimeSpan.FromMilliseconds(200);

    /// <summary>Whether the result is a row for each wall, and not a report.</summary>
    public bool IsWanted => call.IsJson || call.Format.IsSheet;

    /// <summary>The results in the rows' order, with no spreadsheet.</summary>
    public void Gather<T>(Func<SheetRow, T> work, Action<T> gather) => Run(work, gather, null);

    /// <summary>Gives null, or the exit status when the file could not be written. <paramref name="notes"/> is asked for after the last row.</summary>
    public int? Write<T>(
        Func<SheetRow, T> work,
        Action<T> gather,
        List<string> titles,
        Func<T, Cell[]> cells,
        Func<IEnumerable<string>> notes,
        params string?[] sources
    )
    {
        void Fill(SheetWriter writer)
        {
            Run(work, gather, results => writer.Prepare(results.ConvertAll(result => cells(result))));
            writer.Finish(notes());
        }

        if (call.OutputFile is not { } path)
        {
            Fill(TextWriterOf(call.Terminal.Output, titles));
            return null;
        }

        var problem = OutputFiles.Replace(
            path,
            file =>
            {
                if (call.Format == Format.Excel)
                {
                    Fill(new WorkbookWriter(file, titles, call.Words.Walls, call.Words.Notes));
                    return;
                }

                // Without a byte-order mark, Excel reads accents as Windows-1252.
                using var text = new StreamWriter(
                    file,
                    new UTF8Encoding(call.Format == Format.Csv || call.Format == Format.Tsv),
                    64 * 1024,
                    leaveOpen: true
                );
                Fill(TextWriterOf(text, titles));
            },
            sources.OfType<string>()
        );
        return problem is null ? null : call.Terminal.Refuse(problem.In(path));
    }

    private SheetWriter TextWriterOf(TextWriter text, List<string> titles) =>
        call.IsJson || call.Format == Format.JsonLines
            ? new JsonRowsWriter(text, titles, isArray: call.IsJson)
            : new DelimitedWriter(text, titles, Separator(), walls.WrittenMark);

    /// <summary>The input's, unless a file that is named .csv would get tabs.</summary>
    private char Separator() =>
        call.Format == Format.Tsv ? '\t'
        : walls.Sheet.Separator is { } own && (own != '\t' || !call.IsFormatAsked) ? own
        : walls.WrittenMark == DecimalMark.Comma ? ';'
        : ',';

    private void Run<T>(Func<SheetRow, T> work, Action<T> gather, Func<List<T>, Action>? prepare)
    {
        // Rows that go to the screen show their own progress.
        using var bar =
            call.Terminal.IsWatched && (prepare is null || call.OutputFile is not null || call.Terminal.IsOutputRedirected)
                ? new ProgressBar(call.Terminal.Messages, Redraw)
                : null;
        foreach (var (results, write, progress) in OrderedParallel.Map(walls.Rows, rows =>
            {
                var results = rows.ConvertAll(row => work(row));
                return (results, prepare?.Invoke(results), rows[^1].Progress);
            }))
        {
            results.ForEach(gather);
            write?.Invoke();
            bar?.Show(progress);
        }
    }
}
