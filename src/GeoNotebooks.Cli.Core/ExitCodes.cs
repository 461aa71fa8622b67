namespace GeoNotebooks.Cli;

internal static class ExitCodes
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;

    /// <summary>What a shell gives for Ctrl-C: 128 + SIGINT.</summary>
    public const int Interrupted = 130;

    /// <summary>The code for a failure that the user can act on; null for a fault of the tool itself.</summary>
    public static int? Of(Exception failure) =>
        failure switch
        {
            ToolException tool => tool.ExitCode,
            AdjustmentException => Failed,
            InputException or IOException or UnauthorizedAccessException => BadInput,
            OperationCanceledException => Interrupted,
            _ => null,
        };
}
