namespace MasonryRules.Cli;

internal enum OutputFormat
{
    Text,
    Json,
    Markdown,
}
