using System.CommandLine;
using MasonryRules.Operations.Verifying;

namespace MasonryRules.Cli.Commands;

internal static class VerifyCommand
{
    private const string Examples = """
        Examples:
          masonry run wall.json -o trace.json
          masonry verify trace.json
          masonry verify trace.json --rules rules-of-2025

        A replay shows that a trace is consistent with the rules. It is not a signature.
        A trace of an earlier release, or one that carries its rules, is replayed against those, then under today's.
        The exit status is 0 when the trace is reproduced and today's verdict is the same; 1 when that verdict differs,
        its rules cannot be found, or it does not follow from its inputs; and 2 when it cannot be read.
        """;

    public static Verb Create()
    {
        var trace = new Argument<string>("TRACE") { Description = "A trace that 'run' or 'solve' wrote as JSON." };
        return new(
            new("verify", "Replay a stored trace, and compare every step, check and the verdict.") { trace },
            Examples,
            call => Run(call, call.Parsed.GetRequiredValue(trace))
        )
        {
            HasDocument = _ => true,
        };
    }

    private static int Run(Invocation call, string file)
    {
        var library = call.Library();
        var result = StoredTrace.Read(file).Then(stored => Replay.Of(library, stored));
        if (!result.IsOk)
        {
            return call.Terminal.Refuse(result.Errors);
        }

        var replay = result.Value;
        var notices = replay.Today is { } today ? call.Notices(library, today.Edition) : [];
        var status = replay.Stands ? ExitStatus.Good : ExitStatus.Failed;
        call.Mention(call.IsJson ? notices : []);
        return call.IsJson
            ? call.Deliver(ReplayJson.Write(replay, call.Words), status, file)
            : call.Deliver(new ReplayDocument(replay, call.Words).Write(Path.GetFileName(file), notices), status, file);
    }
}
