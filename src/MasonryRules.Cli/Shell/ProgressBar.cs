using System.Diagnostics;

namespace MasonryRules.Cli.Shell;

/// <summary>One line that is redrawn as work goes on, and wiped at its end. Quick work never shows it.</summary>
internal sealed class ProgressBar(TextWriter screen, TimeSpan pause) : IProgress<double>, IDisposable
{
    private const int Width = 40;

    private long drawnAt = Stopwatch.GetTimestamp();
    private int length;

    public void Report(double value)
    {
        if (Stopwatch.GetElapsedTime(drawnAt) >= pause)
        {
            var done = Math.Clamp(value, 0, 1);
            var line = FormattableString.Invariant($"[{new string('#', (int)(done * Width)),-Width}] {(int)(done * 100),3} %");
            screen.Write("\r" + line);
            drawnAt = Stopwatch.GetTimestamp();
            length = line.Length;
        }
    }

    public void Dispose() => screen.Write(length == 0 ? "" : $"\r{new string(' ', length)}\r");
}
