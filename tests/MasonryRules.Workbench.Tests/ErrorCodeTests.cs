using System.Net.Sockets;
using System.Text;
using MasonryRules.Workbench.Refusals;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Workbench.Tests;

/// <summary>Errors of the workbench, each by its code and the gist of its message.</summary>
public class ErrorCodeTests : Served
{
    [Fact]
    public void A_file_that_changed_after_it_was_opened_is_not_saved()
    {
        var version = (string?)Ask("read", new { file = Pier })["version"];
        OnDisk += "// theirs";
        AssertError("MR632", "has changed on disk", Ask("save", new { file = Pier, text = "mine", version }));
    }

    [Fact]
    public async Task A_request_must_be_JSON() =>
        AssertError("MR633", "The request cannot be read", await AnswerTo(Post("calculate", "{ \"edition\": ")));

    [Fact]
    public async Task A_request_has_a_limited_size()
    {
        var request = Post("calculate", new string(' ', RequestLimits.Bytes + 1));
        request.Headers.ExpectContinue = true;
        AssertError("MR830", "no more than 30 MB", await AnswerTo(request));
    }

    /// <summary>
    /// This waits for the whole time limit. An upload that stalls reaches it on any machine, and keeps no processor busy.
    /// The request is written by hand, because HttpClient gives no answer until it has sent all of the body.
    /// </summary>
    [Fact]
    public async Task A_request_has_a_limited_time()
    {
        // Enough is sent that the web server does not first drop the connection for its low average rate.
        const int Sent = 100_000;
        var request =
            $"POST /api/calculate HTTP/1.0\r\nHost: {Address.Authority}\r\nContent-Type: application/json\r\n"
            + $"Content-Length: {2 * Sent}\r\n\r\n{new string(' ', Sent)}";
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(4 * RequestLimits.Seconds));
        using var connection = new TcpClient(Address.Host, Address.Port);
        await connection.GetStream().WriteAsync(Encoding.ASCII.GetBytes(request), patience.Token);

        using var reader = new StreamReader(connection.GetStream());
        while (await reader.ReadLineAsync(patience.Token) is { Length: > 0 })
        {
            // The headers end at an empty line.
        }

        using var body = new JsonTextReader(reader);
        AssertError("MR831", "more than 30 seconds", await JObject.LoadAsync(body, patience.Token));
    }

    private static void AssertError(string code, string gist, JObject answer)
    {
        Assert.Equal(code, Code(answer));
        Assert.Contains(gist, (string?)answer["errors"]![0]!["message"]);
    }

    private async Task<JObject> AnswerTo(HttpRequestMessage request)
    {
        using var response = await Client.SendAsync(request);
        return JObject.Parse(await response.Content.ReadAsStringAsync());
    }
}
