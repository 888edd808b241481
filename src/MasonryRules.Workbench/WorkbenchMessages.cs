using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Workbench;

/// <summary>Errors of the workbench.</summary>
internal static class WorkbenchMessages
{
    public static Problem PortInUse(int port) =>
        new(
            630,
            Say("error.serving.port-in-use", ("port", port)),
            Say("error.serving.port-in-use.fix")
        );

    public static Problem NotYours(string file) =>
        new(
            631,
            Say("error.serving.not-yours", ("file", Quote(file))),
            Say("error.serving.not-yours.fix")
        );

    public static Problem ChangedOnDisk() =>
        new(
            632,
            Say("error.serving.changed-on-disk"),
            Say("error.serving.changed-on-disk.fix")
        );

    public static Problem BadRequest() =>
        new(
            633,
            Say("error.serving.bad-request"),
            Say("error.serving.bad-request.fix")
        );

    public static Problem OwnFault(string cause) =>
        new(
            634,
            Say("error.serving.own-fault", ("cause", cause)),
            Say("error.serving.own-fault.fix")
        );

    public static Problem RequestTooLarge() =>
        new(
            830,
            Say("error.serving.request-too-large", ("requestBytes", Limits.RequestBytes >> 20)),
            UseCommand
        );

    public static Problem RequestTooLong() =>
        new(
            831,
            Say("error.serving.request-too-long", ("requestSeconds", Limits.RequestSeconds)),
            UseCommand
        );

    public static Problem TooManyUploadedRows() =>
        new(
            832,
            Say("error.serving.too-many-uploaded-rows", ("uploadedRows", Thousands(Limits.UploadedRows))),
            UseCommand
        );

    private static Phrase UseCommand =>
        Say("error.serving.use-command");
}
