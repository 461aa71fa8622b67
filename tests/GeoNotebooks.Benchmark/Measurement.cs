using System.Diagnostics;

namespace GeoNotebooks.Benchmark;

/// <summary>The wall time and peak memory of a whole process.</summary>
internal sealed record Measurement(double Seconds, double Megabytes, int ExitCode)
{
    /// <summary>The middle one of three runs; of one, if it takes more than ten seconds.</summary>
    public static Measurement Of(string program, params string[] arguments) =>
        Once(program, arguments) is var first && (first.Seconds > 10 || first.ExitCode != 0)
            ? first
            : new[] { first, Once(program, arguments), Once(program, arguments) }.OrderBy(run => run.Seconds).ElementAt(1);

    /// <summary>How many times as long this run took as another; null if either failed.</summary>
    public double? Over(Measurement other) => ExitCode == 0 && other.ExitCode == 0 ? Seconds / other.Seconds : null;

    public override string ToString() =>
        ExitCode == 0 ? Invariant($"{Seconds:F2} s, {Megabytes:F0} MB") : Invariant($"failed with {ExitCode}");

    private static Measurement Once(string program, string[] arguments)
    {
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        );
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        while (!process.WaitForExit(20))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, Math.Max(process.PeakWorkingSet64, process.WorkingSet64));
            }
            catch (InvalidOperationException)
            {
                // It ended between the wait and the reading.
            }
        }

        return new(clock.Elapsed.TotalSeconds, peak / 1e6, process.ExitCode);
    }
}
