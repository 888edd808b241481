using System.Diagnostics;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Benchmarks;

/// <summary>From a keystroke in the largest edition's largest file to the new derivation, against a cold run of the same case.</summary>
internal static class Keystroke
{
    private const int Strokes = 100;
    private const int ColdRuns = 15;

    private static readonly string[] Cases = ["example-1-gable-a.json", "example-2-east-wall.json"];

    public static void Report(Bench bench)
    {
        var edition = new DirectoryInfo(bench.InRepository("rules/cirsoc501/2006"));
        Directory.CreateDirectory(bench.At("own"));
        var largest = edition
            .GetFiles("*.rules")
            .Select(file => file.CopyTo(bench.At("own/" + file.Name)))
            .ToList()
            .MaxBy(file => file.Length)!;
        using var server = Process.Start(
            new ProcessStartInfo(bench.Published, ["serve", bench.At("own"), "--port", "0", "--no-browser"])
            {
                RedirectStandardOutput = true,
            }
        )!;
        try
        {
            using var client = new HttpClient(new HttpClientHandler { UseProxy = false })
            {
                BaseAddress = new(server.StandardOutput.ReadLine()!.Split(' ')[^1]),
            };
            string Ask(string job, JObject request)
            {
                using var body = new StringContent(request.ToString(), System.Text.Encoding.UTF8, "application/json");
                return client.PostAsync($"api/{job}", body).Result.Content.ReadAsStringAsync().Result;
            }

            Ask("catalogue", []);
            Console.WriteLine("| case | keystroke, median | 95th of 100 | cold run | ratio |\n|---|---|---|---|---|");
            foreach (var wall in Cases.Select(name => Path.Join(edition.FullName, "cases", name)))
            {
                var request = (JObject)JObject.Parse(Ask("open", new() { ["content"] = File.ReadAllBytes(wall) }))["opened"]!;
                request["file"] = "own/" + largest.Name;
                var times = Enumerable
                    .Range(0, Strokes)
                    .Select(stroke =>
                    {
                        request["drafts"] = new JObject
                        {
                            ["own/" + largest.Name] = $"{File.ReadAllText(largest.FullName)}\nlet typed = {stroke}\n",
                        };
                        var start = Stopwatch.GetTimestamp();
                        return Ask("calculate", request).Contains("\"html\":")
                            ? Stopwatch.GetElapsedTime(start).TotalMilliseconds
                            : throw new InvalidOperationException("There is no derivation.");
                    })
                    .Order()
                    .ToList();
                var cold = bench.Medians(ColdRuns, [bench.Published, "run", wall])[0];
                Console.WriteLine(
                    $"| {Path.GetFileName(wall)} | {times[Strokes / 2]:F0} ms | {times[Strokes * 95 / 100]:F0} ms | {cold:F0} ms | {times[Strokes / 2] / cold:F2} |"
                );
            }
        }
        finally
        {
            server.Kill();
        }
    }
}
