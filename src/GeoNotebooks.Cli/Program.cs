using System.CommandLine;
using System.Text;

namespace GeoNotebooks.Cli;

/// <summary>Something that the user must put right. Its message is all that is shown.</summary>
internal sealed class ToolException(string message, int exitCode = Program.BadInput) : Exception(message)
{
    public int ExitCode => exitCode;
}

/// <summary>Where a command reports to, and how it is stopped.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, CancellationToken Cancellation)
{
    /// <summary>Writes progress or a warning.</summary>
    public void Tell(string message) => Error.WriteLine(Html.Printable(message));
}

internal static class Program
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;
    private const int Interrupted = 130;

    public static int Main(string[] arguments)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
        if (arguments is [KernelHost.Argument])
        {
            return KernelHost.Serve();
        }

        Console.OutputEncoding = new UTF8Encoding(false);
        using var output = new StreamWriter(Console.OpenStandardOutput(), Console.OutputEncoding, 1 << 16) { AutoFlush = true };
        using var interrupt = new CancellationTokenSource();

        // The first Ctrl-C stops the work tidily; a second ends the process.
        Console.CancelKeyPress += (_, key) =>
        {
            key.Cancel = !interrupt.IsCancellationRequested;
            interrupt.Cancel();
        };
        return Run(arguments, new(output, Console.Error, interrupt.Token));
    }

    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new Command("geonb", "The GeoNotebooks course on least-squares adjustment, and its tools.")
        {
            new System.CommandLine.Help.HelpOption { Recursive = true },
            new VersionOption(),
        };
        Array.ForEach(
            [
                .. CourseCommands.All(terminal),
                new NetworkCommands(terminal).Adjust(),
                new NetworkCommands(terminal).Design(),
                TeachingCommands.Assign(terminal),
                TeachingCommands.Grade(terminal),
            ],
            root.Add
        );
        var parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        try
        {
            var code = parsed.Invoke(
                new()
                {
                    Output = parsed.Errors.Count > 0 ? terminal.Error : terminal.Out,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            );
            return parsed.Errors.Count > 0 ? BadInput : code;
        }
        catch (Exception failure) when (ExitCodeOf(failure) is { } code)
        {
            terminal.Tell(failure is OperationCanceledException ? "Stopped." : failure.Message);
            return code;
        }
    }

    private static int? ExitCodeOf(Exception failure) =>
        failure switch
        {
            ToolException tool => tool.ExitCode,
            AdjustmentException => Failed,
            InputException or IOException or UnauthorizedAccessException => BadInput,
            OperationCanceledException => Interrupted,
            _ => null,
        };
}
