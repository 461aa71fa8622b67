using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Nodes;

namespace GeoNotebooks.Cli;

/// <summary>Opens the course in the user's own Jupyter. The kernel is registered inside the course, so nothing outside it changes.</summary>
internal sealed class JupyterLauncher(Course course, Terminal terminal)
{
    private const string NoJupyter = """
        Jupyter was not found. Install it, then run geonb lab again:
          with Python:       python -m pip install jupyterlab
          Debian or Ubuntu:  sudo apt install jupyter-notebook
          macOS (Homebrew):  brew install jupyterlab
        To read the course without Jupyter, run geonb book. environment.md has the steps for VS Code.
        """;

    private string DataFolder => Path.Combine(course.Root, "artifacts", "jupyter");

    public int Open(string[] options, bool prepareOnly)
    {
        if (prepareOnly)
        {
            Prepare();
            terminal.Out.WriteLine($"Ready. Jupyter finds the kernel if JUPYTER_PATH holds {DataFolder}");
            return ExitCodes.Done;
        }

        var frontEnd = FindFrontEnd();
        Prepare();
        terminal.Tell($"Starting jupyter {frontEnd} on 127.0.0.1. Stop it with Ctrl-C.");
        var code = Run("jupyter", [frontEnd, "--ip=127.0.0.1", .. options], quiet: false);
        return code == 0 ? ExitCodes.Done : ExitCodes.Failed;
    }

    private string FindFrontEnd()
    {
        string[] frontEnds = ["lab", "notebook"];
        return Array.Find(frontEnds, IsInstalled) ?? throw new ToolException(NoJupyter, ExitCodes.Failed);
    }

    private bool IsInstalled(string frontEnd) => Run("jupyter", [frontEnd, "--version"], quiet: true) == 0;

    private void Prepare()
    {
        Course.ProvideLibraries(course.Notebooks);
        Kit.ProvidePlotly(course.Notebooks);
        terminal.Tell("Restoring the pinned .NET Interactive kernel (226 MB the first time)...");
        var code = Run(KernelProcess.Dotnet, ["tool", "restore", "--verbosity", "quiet"], quiet: false);
        if (code != 0)
        {
            throw new ToolException(
                $"The kernel could not be restored. Check the network, and that {course.Root} has its dotnet-tools.json.",
                ExitCodes.Failed
            );
        }

        var kernel = new JsonObject
        {
            ["argv"] = new JsonArray(
                KernelProcess.Dotnet,
                "tool",
                "run",
                "dotnet-interactive",
                "--",
                "jupyter",
                "--default-kernel",
                "csharp",
                "--http-local-only",
                "{connection_file}"
            ),
            ["display_name"] = ".NET (C#)",
            ["language"] = "C#",
            ["env"] = new JsonObject { ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1" },
        };
        OutputFile.Write(Path.Combine(DataFolder, "kernels", ".net-csharp", "kernel.json"), kernel.ToString());
    }

    /// <summary>The exit code, or null if there is no such program.</summary>
    private int? Run(string program, string[] arguments, bool quiet)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = course.Notebooks,
            RedirectStandardOutput = quiet,
            RedirectStandardError = quiet,
        };
        var inherited = Environment.GetEnvironmentVariable("JUPYTER_PATH");
        start.Environment["JUPYTER_PATH"] = $"{DataFolder}{Path.PathSeparator}{inherited}".TrimEnd(Path.PathSeparator);
        try
        {
            using var process = Process.Start(start)!;
            if (quiet)
            {
                process.BeginOutputReadLine();
                process.BeginErrorReadLine();
            }

            process.WaitForExit();
            return process.ExitCode;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
