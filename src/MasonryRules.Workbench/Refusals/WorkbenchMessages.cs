using static MasonryRules.Operations.Hosting.HostText;

namespace MasonryRules.Workbench.Refusals;

/// <summary>Errors of the workbench.</summary>
internal static class WorkbenchMessages
{
    private static Phrase UseCommand => Say("error.serving.use-command");

    public static Diagnostic NotYours(string file) =>
        Error(631, Say("error.serving.not-yours", ("file", Quote(file))), Say("error.serving.not-yours.fix"));

    public static Diagnostic BadRequest() => Error(633, Say("error.serving.bad-request"), Say("error.serving.bad-request.fix"));

    public static Diagnostic OwnFault(string cause) =>
        Error(634, Say("error.serving.own-fault", ("cause", cause)), Say("error.serving.own-fault.fix"));

    public static Diagnostic RequestTooLarge() =>
        Error(830, Say("error.serving.request-too-large", ("megabytes", RequestLimits.Bytes / 1024 / 1024)), UseCommand);

    public static Diagnostic RequestTooLong() =>
        Error(831, Say("error.serving.request-too-long", ("seconds", RequestLimits.Seconds)), UseCommand);

    public static Diagnostic TooManyRows() =>
        Error(832, Say("error.serving.too-many-uploaded-rows", ("rows", Thousands(RequestLimits.Rows))), UseCommand);
}
