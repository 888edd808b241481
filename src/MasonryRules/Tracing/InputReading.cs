using MasonryRules.Diagnostics;

namespace MasonryRules.Tracing;

/// <summary>
/// What was typed for a value and where. <paramref name="IsDoubtful"/> marks a number in a file whose point may have been
/// meant for thousands.
/// </summary>
internal sealed record InputReading(string Typed, Span? Span, bool IsDoubtful);
