using System.CommandLine;
using System.Text;

namespace GeoNotebooks.Cli;

internal static class Program
{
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
        return CommandRunner.Run(root, arguments, terminal);
    }
}
