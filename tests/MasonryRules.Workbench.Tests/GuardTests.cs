using System.Net;
using System.Net.NetworkInformation;
using MasonryRules.Workbench.Refusals;
using MasonryRules.Workbench.Server;

namespace MasonryRules.Workbench.Tests;

public class GuardTests : Served
{
    [Fact]
    public void It_listens_on_loopback_alone() =>
        Assert.Equal(
            [IPAddress.Loopback],
            IPGlobalProperties
                .GetIPGlobalProperties()
                .GetActiveTcpListeners()
                .Where(each => each.Port == Address.Port)
                .Select(each => each.Address)
        );

    [Theory]
    [InlineData("Host", "localhost:PORT", 200)]
    [InlineData("Origin", "http://127.0.0.1:PORT", 200)]
    [InlineData("Host", "other.invalid:PORT", 403)]
    [InlineData("Host", "127.0.0.1.other.invalid:PORT", 403)]
    [InlineData("Host", "127.0.0.1:1", 403)]
    [InlineData("Origin", "http://other.invalid", 403)]
    [InlineData("Origin", "http://127.0.0.1:1", 403)]
    [InlineData("Origin", "null", 403)]
    public void Another_host_or_origin_is_refused(string header, string value, int status)
    {
        foreach (var request in new[] { new HttpRequestMessage(HttpMethod.Get, ""), Post("read", "{}") })
        {
            request.Headers.TryAddWithoutValidation(header, value.Replace("PORT", $"{Address.Port}"));
            Assert.Equal(status, (int)Client.Send(request).StatusCode);
        }
    }

    [Fact]
    public void What_another_site_could_send_unasked_is_refused()
    {
        var fetched = Post("read", "{}");
        fetched.Headers.Add("Sec-Fetch-Site", "same-site");
        HttpRequestMessage[] requests =
        [
            fetched,
            new(HttpMethod.Post, "api/save") { Content = new StringContent("{}") },
            new(HttpMethod.Options, "api/save"),
            new(HttpMethod.Get, "api/catalogue"),
        ];
        Assert.Equal([403, 415, 405, 404], requests.Select(request => (int)Client.Send(request).StatusCode));
    }

    [Fact]
    public void The_page_runs_only_its_own_scripts()
    {
        var policy = Client.Send(new(HttpMethod.Get, "")).Headers.GetValues("Content-Security-Policy").Single();
        Assert.All(
            (string[])["default-src 'none';", "script-src 'self';", "connect-src 'self';", "frame-ancestors 'none'"],
            part => Assert.Contains(part, policy)
        );
    }

    [Theory]
    [InlineData("own/../outside/secret.rules")]
    [InlineData("own/pier/../../outside/secret.rules")]
    [InlineData("own/..\\outside\\secret.rules")]
    [InlineData("own//OUTSIDE/secret.rules")]
    [InlineData("OUTSIDE/secret.rules")]
    [InlineData("own/pier/notes.txt")]
    [InlineData("own/.hidden/a.rules")]
    [InlineData("own/a.txt\0.rules")]
    [InlineData("own/C:a.rules")]
    [InlineData("")]
    public void No_path_leads_out_of_the_folder_or_to_another_kind_of_file(string path)
    {
        var (file, before) = (path.Replace("OUTSIDE", Scratch.At("outside")), Listing());
        Assert.Equal(("MR631", "MR631"), (Code(Ask("read", new { file })), Code(Ask("save", new { file, text = "x" }))));
        Assert.Equal(before, Listing());
    }

    [Fact]
    public void No_link_is_followed()
    {
        Directory.CreateSymbolicLink(Scratch.At("dir/linked"), Scratch.At("outside"));
        File.CreateSymbolicLink(Scratch.At("dir/pier/link.rules"), Scratch.At("outside/secret.rules"));
        File.CreateSymbolicLink(Scratch.At("dir/pier/dangling.rules"), Scratch.At("outside/new.rules"));
        Scratch.Write("outside/case.json", """{ "provision": "pier@1/axial", "title": "secret", "inputs": {} }""");
        Directory.CreateSymbolicLink(Scratch.At("dir/pier/cases"), Scratch.At("outside"));
        foreach (
            var file in (string[])
                ["own/linked/secret.rules", "own/linked/new.rules", "own/pier/link.rules", "own/pier/dangling.rules"]
        )
        {
            Assert.Equal(("MR631", "MR631"), (Code(Ask("read", new { file })), Code(Ask("save", new { file, text = "x" }))));
        }

        Assert.All((string[])["catalogue", "calculate", "cases"], job => Assert.DoesNotContain(
                "secret",
                Ask(
                        job,
                        new
                        {
                            edition = "pier@1",
                            provision = "axial",
                            file = Pier,
                        }
                    )
                    .ToString(),
                StringComparison.OrdinalIgnoreCase
            ));
        Assert.False(File.Exists(Scratch.At("outside/new.rules")));
    }

    [Fact]
    public void A_shipped_file_is_read_but_neither_saved_nor_edited()
    {
        const string Shipped = "shipped/cirsoc103/2006/code.rules";
        var read = Ask("read", new { file = Shipped });
        Assert.Equal(
            "MR631",
            Code(
                Ask(
                    "save",
                    new
                    {
                        file = Shipped,
                        text = "x",
                        version = read["version"],
                    }
                )
            )
        );
        Assert.NotNull(
            Ask(
                "calculate",
                new
                {
                    edition = "cirsoc103@2006",
                    provision = "storey",
                    drafts = new Dictionary<string, string> { [Shipped] = "x" },
                }
            )["fields"]
        );
    }

    [Theory]
    [InlineData("{", 400)]
    [InlineData("[]", 400)]
    [InlineData("""{ "inputs": 3 }""", 400)]
    [InlineData("""{ "content": "not Base64!" }""", 400)]
    [InlineData(
        """{ "inputs": null, "drafts": { "own/pier/pier.rules": null }, "file": "own/pier/pier.rules", "line": -5, "column": 2147483647, "width": -1 }""",
        200
    )]
    [InlineData(
        """{ "edition": "cirsoc103@2006", "provision": "wall", "inputs": { "b": [1], "storeys": { "a": null } }, "claims": { "": null }, "old": "x" }""",
        200
    )]
    public void An_odd_request_gets_an_answer_from_every_job(string body, int status) =>
        Assert.All(
            "catalogue cases open calculate download solve read save amend hover complete define examples redline contrast impact audit verify".Split(
                ' '
            ),
            job => Assert.Equal(status, (int)Client.Send(Post(job, body)).StatusCode)
        );

    [Fact]
    public void Size_and_work_are_bounded()
    {
        var large = Post("calculate", new string(' ', RequestLimits.Bytes + 1));
        large.Headers.ExpectContinue = true;
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, Client.Send(large).StatusCode);
        Assert.Equal(
            HttpStatusCode.BadRequest,
            Client.Send(Post("calculate", $"{{\"inputs\":{{\"a\":{new string('[', 100_000)}")).StatusCode
        );

        var endless = PierRules.Replace("2 * t", "sum(map(range(1, 9999), fun i -> sum(range(1, 9999)))) * t");
        Assert.StartsWith(
            "MR8",
            Code(
                Ask(
                    "calculate",
                    new
                    {
                        edition = "pier@1",
                        provision = "axial",
                        inputs = new { t = "1" },
                        drafts = new Dictionary<string, string> { [Pier] = endless },
                    }
                )
            )
        );
        var rows = System.Text.Encoding.UTF8.GetBytes(
            "t [cm]" + string.Concat(Enumerable.Repeat("\n20", RequestLimits.Rows + 1))
        );
        Assert.Equal(
            "MR832",
            Code(
                Ask(
                    "impact",
                    new
                    {
                        old = "pier@1",
                        @new = "pier@1",
                        provision = "axial",
                        file = "t.csv",
                        content = rows,
                    }
                )
            )
        );
    }

    [Fact]
    public void A_port_that_is_taken_is_said_to_be() =>
        Assert.Null(LocalServer.Start(new(new(Scratch.At("dir"), []), Language.BuiltIn), Address.Port));

    private List<string> Listing() =>
        [
            .. Directory
                .GetFiles(Scratch.Root, "*", SearchOption.AllDirectories)
                .Order()
                .Select(file => file + File.ReadAllText(file)),
        ];
}
