using System.Net;
using System.Net.Sockets;
using MasonryRules.Workbench;

namespace MasonryRules.Cli.Tests;

public class FaultTests
{
    private const string Wall = "run cirsoc103@2006/reduction b=12cm H=2.5m e_c=2cm";

    [Theory]
    [InlineData("", "masonry stopped on a fault of its own (InvalidOperationException: broken)")]
    [InlineData(" --lang es", "masonry se detuvo por un fallo propio")]
    public void A_fault_of_the_program_has_its_own_status_and_says_how_to_get_the_details(string options, string said)
    {
        var (status, messages) = Run(Wall + options, new InvalidOperationException("broken"), showsDetails: false);
        Assert.Equal(70, status);
        Assert.Contains(said, messages);
        Assert.Contains("MASONRY_DEBUG", messages);
        Assert.DoesNotContain(nameof(BrokenWriter), messages);
    }

    [Fact]
    public void The_details_are_the_stack_trace() =>
        Assert.Contains(nameof(BrokenWriter), Run(Wall, new InvalidOperationException(), showsDetails: true).Messages);

    [Fact]
    public void A_full_disk_is_no_fault_of_the_program() =>
        Assert.Equal(
            (2, "error: The result could not be written: full\n"),
            Run(Wall, new IOException("full"), showsDetails: false)
        );

    [Fact]
    public void The_workbench_answers_a_fault_with_an_error_and_hands_it_to_its_host()
    {
        var router = new Router(new("folder", []), [Language.English]);
        var sound = router.Answer("words", "{}", default);
        var faulty = new Router(null!, [Language.English]).Answer("catalogue", "{}", default);

        Assert.Equal((HttpStatusCode.OK, null), (sound.Status, sound.Fault));
        Assert.Equal(HttpStatusCode.InternalServerError, faulty.Status);
        Assert.Contains("MR634", faulty.Json);
        Assert.IsType<NullReferenceException>(faulty.Fault);
    }

    [Fact]
    public void A_port_that_is_in_use_is_refused()
    {
        using var scratch = new Scratch();
        using var other = new TcpListener(IPAddress.Loopback, 0);
        other.Start();
        var run = Masonry.Run(scratch.Root, $"serve --no-browser --port {((IPEndPoint)other.LocalEndpoint).Port}");
        Assert.Equal(2, run.Status);
        Assert.Contains("MR630", run.Messages);
    }

    private static (int Status, string Messages) Run(string commandLine, Exception failure, bool showsDetails)
    {
        using var output = new BrokenWriter(failure);
        using var messages = new StringWriter();
        var status = CommandLine.Run(
            [.. Masonry.Words(commandLine)],
            new(output, messages, false) { ShowsFaultDetails = showsDetails }
        );
        return (status, messages.ToString());
    }

    private sealed class BrokenWriter(Exception failure) : StringWriter
    {
        public override void Write(string? value) => throw failure;
    }
}
