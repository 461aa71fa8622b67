using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace GeoNotebooks.Cli;

/// <summary>The tool's end of a <see cref="KernelHost"/>.</summary>
internal sealed class KernelProcess : IDisposable
{
    /// <summary>The time limit of what is no student's code. Only a kernel that has hung takes so long.</summary>
    public const int TrustedSeconds = 300;

    private const long Megabyte = 1024 * 1024;
    private const int LongestComplaint = 200;

    /// <summary>How long a process that is going down is given to say why.</summary>
    private static readonly TimeSpan TimeToComplain = TimeSpan.FromSeconds(2);

    /// <summary>How long one that was killed is given to let go of its files.</summary>
    private static readonly TimeSpan TimeToExit = TimeSpan.FromSeconds(5);

    private readonly Process process;

    /// <summary>The first line that the process wrote to its standard error.</summary>
    private string? complaint;

    /// <param name="megabytes">A limit on the memory that cells may hold, or null.</param>
    public KernelProcess(int? megabytes = null)
    {
        var start = new ProcessStartInfo(Dotnet, [typeof(KernelHost).Assembly.Location, KernelHost.Argument])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        start.Environment["DOTNET_GCHeapHardLimit"] = megabytes is { } limit ? Invariant($"{limit * Megabyte:X}") : null;
        process = Process.Start(start)!;
        process.ErrorDataReceived += (_, line) => NoteComplaint(line.Data);
        process.BeginErrorReadLine();
    }

    /// <summary>The dotnet that runs this process.</summary>
    public static string Dotnet =>
        Path.GetFullPath(
            Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet")
        );

    /// <summary>Whether a cell hung or brought the process down, so that it can run nothing more.</summary>
    public bool Lost { get; private set; }

    /// <summary>Starts a new kernel in a folder. Loading the compiler is not counted against a cell's time.</summary>
    public void Open(string folder, CancellationToken cancellation)
    {
        var reply = Send(new(folder, "_ = 0;"), TrustedSeconds, cancellation);
        if (reply.Error is { } error)
        {
            throw new ToolException($"The notebook kernel did not start: {error}", ExitCodes.Failed);
        }
    }

    public KernelReply Run(string code, int seconds, CancellationToken cancellation) => Send(new(null, code), seconds, cancellation);

    public List<Verdict> Judge(Dictionary<string, Answer> answers, CancellationToken cancellation)
    {
        var reply = Send(new(null, null, answers), TrustedSeconds, cancellation);
        if (reply.Error is not null || reply.Verdicts.Count == 0)
        {
            throw new ToolException(
                "The lesson's keys could not be applied: its keys file sets none, or the kernel stopped.",
                ExitCodes.Failed
            );
        }

        return reply.Verdicts;
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit(TimeToExit);
        process.Dispose();
    }

    private void NoteComplaint(string? line)
    {
        if (complaint is null && !string.IsNullOrWhiteSpace(line))
        {
            complaint = Lettering.Shorten(line, LongestComplaint);
        }
    }

    private KernelReply Send(KernelRequest request, int seconds, CancellationToken cancellation)
    {
        string error;
        try
        {
            process.StandardInput.WriteLine(JsonSerializer.Serialize(request, KernelHost.Wire));
            var reading = Task.Factory.StartNew(Receive, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            var reply = reading.WaitAsync(TimeSpan.FromSeconds(seconds), cancellation).GetAwaiter().GetResult();
            if (reply is not null)
            {
                return reply;
            }

            cancellation.ThrowIfCancellationRequested();
            process.WaitForExit(TimeToComplain);
            error = $"it brought the kernel down. {complaint}".TrimEnd();
        }
        catch (TimeoutException)
        {
            error = Invariant($"it was still running after {seconds} s, and was stopped.");
        }
        catch (Exception fault) when (fault is IOException or JsonException)
        {
            error = "it broke the connection to the kernel.";
        }

        Lost = true;
        process.Kill(entireProcessTree: true);
        return new([], error, [], []);
    }

    private KernelReply? Receive()
    {
        while (process.StandardOutput.ReadLine() is { } line)
        {
            if (line.StartsWith(KernelHost.ReplyMark, StringComparison.Ordinal))
            {
                return JsonSerializer.Deserialize<KernelReply>(line[KernelHost.ReplyMark.Length..], KernelHost.Wire);
            }
        }

        return null;
    }
}
