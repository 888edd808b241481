using nietras.SeparatedValues;

namespace MasonryRules.Benchmarks;

/// <summary><c>masonry batch</c> on a million rows, against a program that only reads and writes as many cells.</summary>
internal static class ManyRows
{
    private const int Rounds = 5;
    private const int Many = 1_000_000;

    public static void Report(Bench bench)
    {
        Console.WriteLine(
            "| provision | read and write | batch | ratio | peak memory | against 100,000 rows |\n|---|---|---|---|---|---|"
        );
        foreach (var subject in Subject.All)
        {
            foreach (var rows in (int[])[Many / 10, Many])
            {
                File.WriteAllLines(
                    bench.At($"{rows}.csv"),
                    subject
                        .Walls(rows)
                        .Select((wall, at) => $"W{at}," + string.Join(',', wall))
                        .Prepend("wall," + string.Join(',', subject.Titles))
                );
            }

            string[] Batch(int rows) => [bench.Published, "batch", subject.Provision, $"{rows}.csv", "-o", "results.csv"];
            bench.Run(Batch(Many / 10));
            var added = string.Join(
                ',',
                File.ReadLines(bench.At("results.csv")).ElementAt(1).Split(',').Skip(1 + subject.Titles.Length)
            );
            var times = bench.Medians(
                Rounds,
                [Environment.ProcessPath!, "copy", $"{Many}.csv", "copy.csv", added],
                Batch(Many),
                Batch(Many / 10)
            );
            Console.WriteLine(
                $"| `{subject.Provision}` | {times[0] / 1000:F2} s | {times[1] / 1000:F2} s | {times[1] / times[0]:F1} | {bench.PeakMemory(Batch(Many))} | {times[1] / times[2]:F1} |"
            );
        }
    }

    /// <summary>It parses no number and formats none: each row gets the same added cells, as text.</summary>
    public static void Copy(string from, string to, string added)
    {
        var cells = added.Split(',');
        using var reader = new Sep(',').Reader(options => options with { HasHeader = false, Unescape = true }).FromFile(from);
        using var writer = new Sep(',').Writer(options => options with { WriteHeader = false, Escape = true }).ToFile(to);
        foreach (var row in reader)
        {
            using var copy = writer.NewRow();
            for (var at = 0; at < row.ColCount + cells.Length; at++)
            {
                copy[at].Set(at < row.ColCount ? row[at].Span : cells[at - row.ColCount]);
            }
        }
    }
}
