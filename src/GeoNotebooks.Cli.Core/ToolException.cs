namespace GeoNotebooks.Cli;

/// <summary>Something that the user must put right. Its message is all that is shown.</summary>
internal sealed class ToolException(string message, int exitCode = ExitCodes.BadInput) : Exception(message)
{
    public int ExitCode => exitCode;
}
