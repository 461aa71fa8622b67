namespace GeoNotebooks.Cli;

/// <summary>A run of <c>geonb adjust</c> for the book's page: what it said, and the three files that it wrote, each null if it did not.</summary>
internal sealed record PageAdjustment(int ExitCode, string Messages, byte[]? Html, byte[]? Csv, byte[]? Json)
{
    /// <summary>The options that the page sets itself.</summary>
    public static IReadOnlyList<string> OutputOptions { get; } = ["--html", "--csv", "--json"];

    public static PageAdjustment Run(string[] files, string[] options)
    {
        var folder = Directory.CreateTempSubdirectory();
        string PathOf(string option) => Path.Combine(folder.FullName, option.TrimStart('-'));
        byte[]? Written(string option) => File.Exists(PathOf(option)) ? File.ReadAllBytes(PathOf(option)) : null;
        try
        {
            using var messages = new StringWriter();
            var terminal = new Terminal(TextWriter.Null, messages, CancellationToken.None);
            string[] arguments = [.. options, .. OutputOptions.SelectMany(option => new[] { option, PathOf(option) }), "--", .. files];
            var code = CommandRunner.Run(new NetworkCommands(terminal).Adjust(), arguments, terminal);
            return new(code, messages.ToString(), Written("--html"), Written("--csv"), Written("--json"));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
