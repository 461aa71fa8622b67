using System.CommandLine;
using System.Diagnostics;

namespace GeoNotebooks.Cli;

/// <summary>The commands that take a network from files to a report. They never load the notebook kernel.</summary>
internal sealed class NetworkCommands(Terminal terminal)
{
    /// <summary>A large field book may repeat one warning on every line.</summary>
    private const int MostWarnings = 100;

    private const int MostFilesInTitle = 3;

    private readonly NetworkArguments input = new();
    private readonly Option<bool> snoop = new("--snoop") { Description = "Reject blunders one at a time, worst first." };
    private readonly Option<string> robust = new Option<string>("--robust")
    {
        Description = "Lower the weight of observations with large residuals.",
    }.AcceptOnlyFromAmong("huber", "danish");
    private readonly Option<bool> components = new("--variance-components")
    {
        Description = "Estimate the precision of each kind of observation, and adjust with it.",
    };
    private readonly Option<string> json = Output("--json", "the whole result as JSON");
    private readonly Option<string> html = Output("--html", "a report with the map, ellipses and tests");
    private readonly Option<string> csv = Output("--csv", "the coordinates");

    /// <summary>Reads and solves a network, and returns its last fit with the reweightings that led to it.</summary>
    private delegate (NetworkAdjustment Fit, List<IReweighted> Steps) Solver(ParseResult parsed, AdjustmentOptions options);

    public Command Adjust()
    {
        var command = Build("adjust", "Adjusts the network in these files and prints a report.", [snoop, robust, components]);
        command.SetAction(parsed => Run(parsed, "Adjustment", Adjusted));
        return command;
    }

    public Command Design()
    {
        var command = Build("design", "Predicts the precision and reliability of a planned network.", []);
        command.SetAction(parsed => Run(parsed, "Design", Designed));
        return command;
    }

    private static Option<string> Output(string name, string what) =>
        new(name) { Description = $"Write {what} to this file; - prints it instead of the report.", HelpName = "F" };

    /// <summary>Lets the report be drafted while the JSON is written. Whoever asks for it later gets its text or its failure.</summary>
    private static void StartOnAnotherCore(Lazy<string> report, NetworkAdjustment fit)
    {
        // Both need the statistics, and would otherwise each work them out.
        _ = fit.Solved.Controls;
        _ = Task.Run(() => report.Value);
    }

    private Command Build(string name, string description, Option[] own)
    {
        var command = input.Command(name, description);
        Option[] options = [.. own, json, html, csv];
        foreach (var option in options)
        {
            command.Add(option);
        }

        return command;
    }

    private (NetworkAdjustment, List<IReweighted>) Adjusted(ParseResult parsed, AdjustmentOptions options)
    {
        var network = input.Read(parsed, planned: false);
        var seeksBlunders = parsed.GetValue(snoop) || parsed.GetValue(robust) is not null;
        var fit = seeksBlunders ? network.AdjustForBlunders(options) : network.Adjust(options);
        var steps = new List<IReweighted>();
        void Keep(IReweighted step)
        {
            steps.Add(step);
            fit = (NetworkAdjustment)step.Result;
        }

        // Blunders go first, since they would pass for a poor precision.
        if (parsed.GetValue(snoop))
        {
            Keep(fit.Snoop());
        }

        if (parsed.GetValue(robust) is { } method)
        {
            Keep(fit.Robust(method == "huber" ? RobustMethod.Huber : RobustMethod.Danish));
        }

        if (parsed.GetValue(components))
        {
            Keep(fit.VarianceComponents());
        }

        return (fit, steps);
    }

    private (NetworkAdjustment, List<IReweighted>) Designed(ParseResult parsed, AdjustmentOptions options) =>
        (input.Read(parsed, planned: true).Design(options), []);

    private void Run(ParseResult parsed, string heading, Solver solve)
    {
        var files = input.Files(parsed);
        var jsonPath = parsed.GetValue(json);
        var htmlPath = parsed.GetValue(html);
        var csvPath = parsed.GetValue(csv);
        var outputs = new Outputs(terminal, files, [jsonPath, htmlPath, csvPath]);
        var reportPath = outputs.AnyPrinted ? null : Outputs.Printed;
        var title = $"{heading} of {Wording.List(files.Select(file => Path.GetFileName(file)), MostFilesInTitle)}";
        try
        {
            var (fit, steps) = solve(parsed, new() { Progress = new SlowProgress(terminal), Cancellation = terminal.Cancellation });
            Warn(fit, steps);
            var report = new Lazy<string>(() => Report.Text(fit, steps) + "\n");
            if (jsonPath is not null && reportPath is not null)
            {
                StartOnAnotherCore(report, fit);
            }

            outputs.Write(jsonPath, stream => ResultWriter.Write(stream, fit, steps));
            outputs.Write(htmlPath, () => Report.Page(fit, steps, title));
            outputs.Write(csvPath, () => ResultFile.ToCsv(fit));
            outputs.Write(reportPath, () => report.Value);
        }
        catch (AdjustmentException failure) when (failure.Diverged)
        {
            // An earlier run's files must not pass for this one's.
            outputs.Write(jsonPath, stream => ResultWriter.WriteFailure(stream, failure));
            outputs.Write(htmlPath, () => Report.Failure(failure.Message, title));
            outputs.Write(csvPath, () => $"error\n{CsvText.Quoted(failure.Message)}\n");
            throw;
        }
    }

    private void Warn(NetworkAdjustment fit, List<IReweighted> steps)
    {
        foreach (var warning in fit.Warnings.Take(MostWarnings))
        {
            terminal.Tell($"warning: {warning}");
        }

        foreach (var step in steps.Where(step => step.Warns))
        {
            terminal.Tell($"warning: {step}");
        }
    }

    /// <summary>Stays quiet on a short run, and then speaks every other second.</summary>
    private sealed class SlowProgress(Terminal terminal) : IProgress<string>
    {
        private const double QuietSeconds = 2;

        private readonly Stopwatch sinceLast = Stopwatch.StartNew();

        public void Report(string value)
        {
            if (sinceLast.Elapsed.TotalSeconds >= QuietSeconds)
            {
                terminal.Tell(value + "...");
                sinceLast.Restart();
            }
        }
    }
}
