using System.Threading.RateLimiting;
using MasonryRules.Diagnostics;
using MasonryRules.Tables.Cells;
using MasonryRules.Workbench.Files;
using MasonryRules.Workbench.Jobs;
using Microsoft.AspNetCore.Http;
using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;

namespace MasonryRules.Workbench.Hosting;

/// <summary>
/// The page's requests: JSON in, JSON out. They are for this version's page alone. What a user gets wrong is an answer
/// with errors; only a request that the page would never send gets a status other than 200.
/// </summary>
internal sealed class Api(Workspace workspace)
{
    private const string Prefix = "/api/";

    private static readonly JsonSerializerSettings Settings = new()
    {
        ContractResolver = new DefaultContractResolver { NamingStrategy = new CamelCaseNamingStrategy() },
        DateParseHandling = DateParseHandling.None,
        NullValueHandling = NullValueHandling.Ignore,
        MaxDepth = Limits.Nesting,
    };

    private static readonly ConcurrencyLimiter Turns = new(new() { PermitLimit = 4, QueueLimit = 64 });

    private static readonly Dictionary<string, Func<Job, object>> Jobs = new()
    {
        ["catalogue"] = Browsing.Catalogue,
        ["cases"] = Browsing.Cases,
        ["open"] = Browsing.Open,
        ["calculate"] = Calculating.Calculate,
        ["download"] = Calculating.Download,
        ["solve"] = Calculating.Solve,
        ["read"] = Filing.Read,
        ["save"] = Filing.Save,
        ["amend"] = Filing.Amend,
        ["hover"] = Assisting.Hover,
        ["complete"] = Assisting.Complete,
        ["define"] = Assisting.Define,
        ["examples"] = Assisting.Examples,
        ["redline"] = Contrasting.Redline,
        ["contrast"] = Contrasting.OneWall,
        ["impact"] = Contrasting.ManyWalls,
        ["audit"] = Marking.Audit,
        ["verify"] = Marking.Verify,
    };

    public async Task Answer(HttpContext context)
    {
        var path = context.Request.Path.Value ?? "";
        if (!path.StartsWith(Prefix, StringComparison.Ordinal) || !Jobs.TryGetValue(path[Prefix.Length..], out var work))
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        using var turn = await Turns.AcquireAsync(1, context.RequestAborted);
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        deadline.CancelAfter(TimeSpan.FromSeconds(Limits.RequestSeconds));
        var ask = new Ask();
        object answer;
        object Refusal(int status, Problem problem)
        {
            context.Response.StatusCode = status;
            return new Job(workspace, ask, default).Refuse(problem.Anywhere());
        }

        try
        {
            using var reader = new StreamReader(context.Request.Body);
            ask = JsonConvert.DeserializeObject<Ask>(await reader.ReadToEndAsync(deadline.Token), Settings) ?? ask;
            answer = turn.IsAcquired
                ? work(new(workspace, ask, deadline.Token))
                : Refusal(StatusCodes.Status503ServiceUnavailable, WorkbenchMessages.RequestTooLong());
        }
        catch (Exception failure)
        {
            answer = failure switch
            {
                SheetException table => Refusal(StatusCodes.Status200OK, table.Error.Problem),
                OperationCanceledException => Refusal(StatusCodes.Status200OK, WorkbenchMessages.RequestTooLong()),
                BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => Refusal(
                    StatusCodes.Status413PayloadTooLarge,
                    WorkbenchMessages.RequestTooLarge()
                ),
                BadHttpRequestException or JsonException or FormatException => Refusal(
                    StatusCodes.Status400BadRequest,
                    WorkbenchMessages.BadRequest()
                ),
                _ => Refusal(
                    StatusCodes.Status500InternalServerError,
                    WorkbenchMessages.OwnFault($"{failure.GetType().Name}: {failure.Message}")
                ),
            };
        }

        context.Response.ContentType = "application/json; charset=utf-8";
        await context.Response.WriteAsync(JsonConvert.SerializeObject(answer, Settings), context.RequestAborted);
    }
}
