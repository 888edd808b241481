// Run from the repository's root, in Release. With no argument it runs every part; docs/performance.md has the method.
using System.Globalization;
using MasonryRules.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (args is ["copy", var from, var to, var added])
{
    ManyRows.Copy(from, to, added);
    return;
}

using var bench = new Bench();
(string Name, Action Run)[] parts =
[
    ("engines", Engines.Report),
    ("rows", () => ManyRows.Report(bench)),
    ("start", () => ColdStart.Report(bench)),
    ("keystroke", () => Keystroke.Report(bench)),
];
foreach (var part in parts.Where(part => args.Length == 0 || args.Contains(part.Name)))
{
    part.Run();
    Console.WriteLine();
}
