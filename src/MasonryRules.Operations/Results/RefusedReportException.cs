namespace MasonryRules.Operations.Results;

/// <summary>
/// Stops the writing of a report whose cases turn out to be too many, or all refused. It never leaves the library.
/// </summary>
internal sealed class RefusedReportException(IReadOnlyList<Diagnostic> errors) : Exception(errors[0].Message)
{
    public IReadOnlyList<Diagnostic> Errors => errors;
}
