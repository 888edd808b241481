using System.Net;
using MasonryRules.Workbench.Files;
using MasonryRules.Workbench.Protocol;
using MasonryRules.Workbench.Refusals;
using MasonryRules.Workbench.Routes;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Newtonsoft.Json.Serialization;

namespace MasonryRules.Workbench;

/// <summary>
/// Answers the page's requests: JSON in, JSON out. It knows nothing of how they arrive. Safe to share between threads.
/// </summary>
/// <param name="workspace">The rules.</param>
/// <param name="languages">The languages that the page offers.</param>
public sealed class Router(Workspace workspace, IReadOnlyList<Language> languages)
{
    private static readonly JsonSerializerSettings Settings = new()
    {
        ContractResolver = new DefaultContractResolver { NamingStrategy = new CamelCaseNamingStrategy() },
        DateParseHandling = DateParseHandling.None,
        NullValueHandling = NullValueHandling.Ignore,
        MaxDepth = RequestLimits.Depth,
    };

    private static readonly Dictionary<string, Route> Routes = new()
    {
        ["words"] = Route.Of<WordsRequest>(BrowsingRoutes.Words),
        ["catalogue"] = Route.Of<CatalogueRequest>(BrowsingRoutes.Catalogue),
        ["cases"] = Route.Of<CasesRequest>(BrowsingRoutes.Cases),
        ["coverage"] = Route.Of<CoverageRequest>(BrowsingRoutes.Coverage),
        ["open"] = Route.Of<OpenRequest>(BrowsingRoutes.Open),
        ["calculate"] = Route.Of<CalculateRequest>(CalculatingRoutes.Calculate),
        ["download"] = Route.Of<DownloadRequest>(CalculatingRoutes.Download),
        ["solve"] = Route.Of<SolveRequest>(CalculatingRoutes.Solve),
        ["read"] = Route.Of<ReadRequest>(FilingRoutes.Read),
        ["save"] = Route.Of<SaveRequest>(FilingRoutes.Save),
        ["amend"] = Route.Of<AmendRequest>(FilingRoutes.Amend),
        ["hover"] = Route.Of<HoverRequest>(EditingRoutes.Hover),
        ["complete"] = Route.Of<CompleteRequest>(EditingRoutes.Complete),
        ["define"] = Route.Of<DefineRequest>(EditingRoutes.Define),
        ["examples"] = Route.Of<ExamplesRequest>(EditingRoutes.Examples),
        ["redline"] = Route.Of<RedlineRequest>(ComparingRoutes.Redline),
        ["contrast"] = Route.Of<CompareRequest>(ComparingRoutes.OneWall),
        ["impact"] = Route.Of<ImpactRequest>(ComparingRoutes.ManyWalls),
        ["batch"] = Route.Of<BatchRequest>(BatchingRoutes.Batch),
        ["mapping"] = Route.Of<OpenMappingRequest>(BatchingRoutes.OpenMapping),
        ["audit"] = Route.Of<AuditRequest>(AuditingRoutes.Audit),
        ["verify"] = Route.Of<VerifyRequest>(AuditingRoutes.Verify),
    };

    /// <summary>A member has the same type on every route that reads it.</summary>
    private static readonly Dictionary<string, Type> MemberTypes = Routes
        .Values.SelectMany(route => route.RequestType.GetProperties().Where(member => member.CanWrite))
        .DistinctBy(member => member.Name)
        .ToDictionary(member => member.Name, member => member.PropertyType, StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether there is a route of this name.</summary>
    /// <param name="route">Such as <c>calculate</c>.</param>
    public static bool Has(string route) => Routes.ContainsKey(route);

    /// <summary>Answers one request. Whatever goes wrong is in the reply.</summary>
    /// <param name="route">A name for which <see cref="Has"/> is true.</param>
    /// <param name="body">The request's JSON.</param>
    /// <param name="deadline">Is set when the request has taken too long.</param>
    public Reply Answer(string route, string body, CancellationToken deadline)
    {
        var (requestType, answer) = Routes[route];
        var request = new Request();
        try
        {
            request = Parse(body, requestType);
            return Send(HttpStatusCode.OK, answer(new(workspace, languages, request, deadline), request));
        }
        catch (OperationCanceledException)
        {
            return Refuse(HttpStatusCode.OK, request, WorkbenchMessages.RequestTooLong());
        }
        catch (Exception failure) when (failure is JsonException or FormatException)
        {
            return Refuse(HttpStatusCode.BadRequest, request, WorkbenchMessages.BadRequest());
        }
        catch (Exception failure)
        {
            var error = WorkbenchMessages.OwnFault($"{failure.GetType().Name}: {failure.Message}");
            return Refuse(HttpStatusCode.InternalServerError, request, error) with { Fault = failure };
        }
    }

    /// <summary>The reply to a request that could not be received whole.</summary>
    /// <param name="status">
    /// Why: it is too large, it is too slow to arrive (which the page is told with OK), or it is broken.
    /// </param>
    public Reply NotReceived(HttpStatusCode status) =>
        status switch
        {
            HttpStatusCode.RequestEntityTooLarge => Refuse(status, new(), WorkbenchMessages.RequestTooLarge()),
            HttpStatusCode.OK => Refuse(status, new(), WorkbenchMessages.RequestTooLong()),
            _ => Refuse(HttpStatusCode.BadRequest, new(), WorkbenchMessages.BadRequest()),
        };

    /// <summary>The reply to a request for which too many others are waiting.</summary>
    /// <param name="body">The request's JSON, for its language.</param>
    public Reply TooBusy(string body)
    {
        try
        {
            var request = JsonConvert.DeserializeObject<Request>(body, Settings) ?? new();
            return Refuse(HttpStatusCode.ServiceUnavailable, request, WorkbenchMessages.RequestTooLong());
        }
        catch (JsonException)
        {
            return NotReceived(HttpStatusCode.BadRequest);
        }
    }

    /// <summary>A member of the wrong type makes a bad request on any route, also on one that does not read it.</summary>
    private static Request Parse(string body, Type type)
    {
        var request = (Request)(JsonConvert.DeserializeObject(body, type, Settings) ?? Activator.CreateInstance(type)!);
        var serializer = JsonSerializer.Create(Settings);
        foreach (var (name, value) in request.Unread)
        {
            if (value is { Type: not JTokenType.Null } && MemberTypes.TryGetValue(name, out var memberType))
            {
                using var reader = value.CreateReader();
                serializer.Deserialize(reader, memberType);
            }
        }

        return request;
    }

    private static Reply Send(HttpStatusCode status, Response response) =>
        new(status, JsonConvert.SerializeObject(response, Settings));

    private Reply Refuse(HttpStatusCode status, Request request, Diagnostic error) =>
        Send(status, new Job(workspace, languages, request, default).Refuse<Response>(error));

    private sealed record Route(Type RequestType, Func<Job, Request, Response> Answer)
    {
        public static Route Of<TRequest>(Func<Job, TRequest, Response> answer)
            where TRequest : Request, new() => new(typeof(TRequest), (job, request) => answer(job, (TRequest)request));
    }
}
