using MasonryRules.Operations.Forms;

namespace MasonryRules.Workbench.Protocol;

internal sealed record HoverRequest : CursorRequest;

internal sealed record HoverResponse : Response
{
    public HoverText? Hover { get; init; }
}

internal sealed record HoverText(Place? Place, string Head, string Description, string? Clause, IReadOnlyList<string> Values);

internal sealed record CompleteRequest : CursorRequest;

internal sealed record CompleteResponse : Response
{
    public IReadOnlyList<CompletionText>? Completions { get; init; }
}

internal sealed record CompletionText(string Text, string Kind, string Description, string? Unit);

internal sealed record DefineRequest : CursorRequest;

internal sealed record DefineResponse : Response
{
    public Place? Place { get; init; }
}

internal sealed record ExamplesRequest : Request
{
    public string Edition { get; init; } = "";
}

internal sealed record ExamplesResponse : Response
{
    public IReadOnlyList<WatchedExample>? Examples { get; init; }
}

/// <summary><paramref name="Start"/> is its case, to be put in the form.</summary>
internal sealed record WatchedExample(
    string Title,
    string Provision,
    bool IsChanged,
    bool IsInherited,
    IReadOnlyList<Fault> Failures,
    IReadOnlyList<string> Changes,
    FormState? Start
);
