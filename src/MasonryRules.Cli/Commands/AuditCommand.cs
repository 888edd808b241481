using System.CommandLine;
using MasonryRules.Cli.Arguments;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Commands;

internal static class AuditCommand
{
    public static Verb Create()
    {
        var command = new Command("audit", "help.audit");
        var subject = new Argument<string>("CASE-or-FOLDER") { Description = "help.audit.subject" };
        var share = Options.Text("--tolerance", "help.audit.tolerance", "SHARE");
        var decimalMark = Options.Mark();
        command.Add(subject);
        command.Add(share);
        command.Add(decimalMark);
        var style = new StyleOptions(command);

        int Run(Invocation call)
        {
            var options = style.Read(call);
            var path = call.Parsed.GetRequiredValue(subject);
            var tolerance = call.Parsed.GetValue(share);
            var mark = Options.MarkOf(call, decimalMark);
            if (!Directory.Exists(path))
            {
                return call.Deliver(call.Library().Audit(WallCase.Read(path).OrStop().With(mark), tolerance).OrStop(), options);
            }

            var report = call.Library().AuditFolder(path, tolerance, mark).OrStop();
            return call.OutputFile is { } output && NamesFolder(output)
                ? call.Conclude(report.SaveEach(output, call.Format, options).OrStop())
                : call.Deliver(report, options);
        }

        return new(command, "help.audit.examples", Run);
    }

    /// <summary>A new name with no ending is taken for a folder.</summary>
    private static bool NamesFolder(string path) =>
        Directory.Exists(path) || Path.EndsInDirectorySeparator(path) || !(Path.HasExtension(path) || Path.Exists(path));
}
