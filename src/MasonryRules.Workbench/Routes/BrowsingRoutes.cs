using MasonryRules.Operations.Editing;
using MasonryRules.Operations.Forms;
using MasonryRules.Operations.Hosting;
using MasonryRules.Workbench.Protocol;

namespace MasonryRules.Workbench.Routes;

/// <summary>The page's words, the editions that there are and what they cover, and the cases to start from.</summary>
internal static class BrowsingRoutes
{
    public static WordsResponse Words(Job job, WordsRequest _) => new() { Languages = [.. job.Languages.Select(Listed)] };

    public static CatalogueResponse Catalogue(Job job, CatalogueRequest _)
    {
        var editions = job
            .Library.DescribeFolders()
            .Where(edition => edition.IsInUse)
            .OrderBy(edition => !job.Workspace.IsOwn(edition.Folder))
            .ThenBy(edition => edition.Name, StringComparer.Ordinal)
            .InForceFirst(job.Language);
        return new()
        {
            Folder = job.Workspace.Folder,
            Keywords = EditorCursor.Keywords,
            Functions = EditorCursor.Functions,
            Errors = job.Faults(job.Library.List().Errors),
            Editions = [.. editions.Select(edition => Listed(job, edition))],
        };
    }

    public static CasesResponse Cases(Job job, CasesRequest request) =>
        job.Answer(job.Form(request), form => new CasesResponse
        {
            Cases = form.StartingCases(job.Language, job.Deadline),
        });

    public static CoverageResponse Coverage(Job job, CoverageRequest request)
    {
        var name = request.IsWhole ? request.Edition : $"{request.Edition}/{request.Provision}";
        return job.Answer(job.Library.ShowCoverage(name), report => job.Deliver<CoverageResponse>(report, request, name));
    }

    public static OpenResponse Open(Job job, OpenRequest request) =>
        job.Answer(job.Library.OpenInForm(request.File, request.Content, job.Language), state => new OpenResponse
        {
            Opened = state,
        });

    private static PageLanguage Listed(Language language) =>
        new(
            language.Tag,
            language.Name,
            HostText.Entries(language, "page."),
            MarkOf(language),
            [.. language.Regions.Select(region => new PageRegion(region.Tag, MarkOf(region)))]
        );

    private static string MarkOf(Language language) => HostText.Say("language.decimal-mark").In(language);

    private static ListedEdition Listed(Job job, EditionInfo edition) =>
        new(
            job.NameOf(edition),
            edition.Name is null ? job.NameOf(edition) : edition.Label.In(job.Language),
            edition.Amends,
            edition.Country?.In(job.Language),
            edition.IsInForce,
            IsOwn: job.Workspace.IsOwn(edition.Folder),
            IsBroken: !edition.CanRun,
            edition.Description.In(job.Language),
            [.. edition.Files.Select(job.Workspace.IdOf)],
            [
                .. edition.Provisions.Select(each =>
                    new Described(each.Name, each.Label.In(job.Language), each.Description.In(job.Language))
                ),
            ]
        );
}
