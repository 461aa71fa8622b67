using System.CommandLine;

namespace GeoNotebooks.Cli;

/// <summary>Runs a command line, and turns what the user can put right into a message and an exit code.</summary>
internal static class CommandRunner
{
    public static int Run(Command command, string[] arguments, Terminal terminal)
    {
        var parsed = command.Parse(arguments, new() { ResponseFileTokenReplacer = null });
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
            return parsed.Errors.Count > 0 ? ExitCodes.BadInput : code;
        }
        catch (Exception failure) when (ExitCodes.Of(failure) is { } code)
        {
            terminal.Tell(failure is OperationCanceledException ? "Stopped." : failure.Message);
            return code;
        }
    }
}
