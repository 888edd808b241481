using System.Text;
using MasonryRules.Workbench.Server;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Workbench.Tests;

/// <summary>A workbench that the test starts, on a folder that holds one small edition. Beside that folder lies a secret.</summary>
public abstract class Served : IDisposable
{
    protected const string Pier = "own/pier/pier.rules";

    protected const string PierRules = """
        /// A pier <script>alert(1)</script>
        code pier edition 1
        cite "4.1"

        provision axial
            /// Thickness <img src=x onerror=alert(2)> [x](https://example.invalid)
            /// es: Espesor
            input t : cm where t > 0
            input N : kN = 100<kN>

            /// Resistance <script>alert(3)</script>
            let N_R : kN = 2 * t * 5<kN/cm>
            check axial = N <= N_R
        end

        example "Thick" of axial
            given t = 20<cm>
            expect N_R = 200<kN>
        end

        """;

    private readonly LocalServer server;

    protected Served()
    {
        Scratch.Write("dir/pier/pier.rules", PierRules);
        Scratch.Write("outside/secret.rules", "code secret edition 1\nSECRET");
        server = LocalServer.Start(new(new(Scratch.At("dir"), []), Language.BuiltIn), 0)!;
        Client = new(new HttpClientHandler { UseProxy = false }) { BaseAddress = server.Address };
    }

    private protected Scratch Scratch { get; } = new();

    protected HttpClient Client { get; }

    protected Uri Address => server.Address;

    protected string OnDisk
    {
        get => Scratch.Read("dir/pier/pier.rules");
        set => Scratch.Write("dir/pier/pier.rules", value);
    }

    public void Dispose()
    {
        Client.Dispose();
        server.Dispose();
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static HttpRequestMessage Post(string job, string body) =>
        new(HttpMethod.Post, $"api/{job}") { Content = new StringContent(body, Encoding.UTF8, "application/json") };

    protected static string? Code(JObject answer) => (string?)answer["errors"]?.FirstOrDefault()?["code"];

    protected JObject Ask(string job, object request) =>
        JObject.Parse(Client.Send(Post(job, JObject.FromObject(request).ToString())).Content.ReadAsStringAsync().Result);
}
