using System.CommandLine;
using System.Text;

namespace GeoNotebooks.Cli;

internal static class Program
{
    /// <summary>Large enough for a long report to go out in few writes.</summary>
    private const int OutputBuffer = 64 * 1024;

    public static int Main(string[] arguments)
    {
        using var profile = arguments is ["adjust" or "design", ..] ? StartupProfile.Start() : null;
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
        if (arguments is [KernelHost.Argument])
        {
            return KernelHost.Serve();
        }

        Console.OutputEncoding = new UTF8Encoding(false);
        using var output = new StreamWriter(Console.OpenStandardOutput(), Console.OutputEncoding, OutputBuffer) { AutoFlush = true };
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
        Command[] commands =
        [
            .. CourseCommands.All(terminal),
            new NetworkCommands(terminal).Adjust(),
            new NetworkCommands(terminal).Design(),
            TeachingCommands.Assign(terminal),
            TeachingCommands.Grade(terminal),
        ];
        foreach (var command in commands)
        {
            root.Add(command);
        }

        return CommandRunner.Run(root, arguments, terminal);
    }
}
