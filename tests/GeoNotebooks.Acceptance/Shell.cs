using System.Diagnostics;

namespace GeoNotebooks.Acceptance;

/// <summary>Runs programs as a user would.</summary>
internal static class Shell
{
    public static string Tool => Repository.PathOf("src", "GeoNotebooks.Cli", "bin", "Debug", "net10.0", "GeoNotebooks.Cli.dll");

    public static TheoryData<string> Lessons => [.. new Cli.Course(Repository.Root).Lessons.Select(Path.GetFileNameWithoutExtension)];

    public static Task<string> Geonb(params string[] arguments) => Run(Repository.Root, "dotnet", [Tool, .. arguments]);

    /// <summary>Returns what the program printed, and fails the test if it fails.</summary>
    public static async Task<string> Run(
        string folder,
        string program,
        string[] arguments,
        params (string Name, string Value)[] environment
    )
    {
        using var process = Start(folder, program, arguments, environment);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        try
        {
            await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(30));
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }

        Assert.True(
            process.ExitCode == 0,
            $"{program} {string.Join(" ", arguments)} exited with {process.ExitCode}.\n{await error}\n{await output}"
        );
        return await output + await error;
    }

    public static Process Start(string folder, string program, string[] arguments, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A build server that outlives the command would hold its output open.
        foreach (var (name, value) in environment.Append(("MSBUILDDISABLENODEREUSE", "1")).Append(("UseSharedCompilation", "false")))
        {
            start.Environment[name] = value;
        }

        return Process.Start(start);
    }
}
