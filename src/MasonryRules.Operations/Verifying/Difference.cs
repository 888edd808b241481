using MasonryRules.Cases;

namespace MasonryRules.Operations.Verifying;

/// <summary>Where a stored trace and its replay part.</summary>
/// <param name="Section">The trace's member: <c>inputs</c>, <c>steps</c>, <c>values</c>, <c>checks</c> and so on.</param>
/// <param name="Name">The input, step or check in it; empty for a member such as <c>verdict</c>.</param>
/// <param name="Member">The place within that; empty when the whole of it is on one side only.</param>
/// <param name="Stored">What the stored trace has there, if anything.</param>
/// <param name="Now">What the replay has there, if anything.</param>
internal sealed record Difference(string Section, string Name, string Member, TraceFragment? Stored, TraceFragment? Now);

/// <summary>Part of a trace, and the unit beside it if it is a value.</summary>
internal sealed record TraceFragment(RawInput Json, string Unit);
