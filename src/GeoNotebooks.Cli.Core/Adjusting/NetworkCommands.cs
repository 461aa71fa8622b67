using System.CommandLine;
using System.Diagnostics;

namespace GeoNotebooks.Cli;

/// <summary>The commands that take a network from files to a report. They never load the notebook kernel.</summary>
internal sealed class NetworkCommands(Terminal terminal)
{
    private readonly NetworkArguments input = new();
    private readonly Option<string> json = Output("--json", "the whole result as JSON");
    private readonly Option<string> html = Output("--html", "a report with the map, ellipses and tests");
    private readonly Option<string> csv = Output("--csv", "the coordinates");

    public Command Adjust()
    {
        var snoop = new Option<bool>("--snoop") { Description = "Reject blunders one at a time, worst first." };
        var robust = new Option<string>("--robust")
        {
            Description = "Lower the weight of observations with large residuals.",
        }.AcceptOnlyFromAmong("huber", "danish");
        var components = new Option<bool>("--variance-components")
        {
            Description = "Estimate the precision of each kind of observation, and adjust with it.",
        };
        return Build("adjust", "Adjusts the network in these files and prints a report.", [snoop, robust, components], (parsed, options) =>
        {
            var (fit, steps) = (input.Read(parsed, planned: false).Adjust(options), new List<IReweighted>());
            void Then(bool wanted, Func<IReweighted> step)
            {
                steps.AddRange(wanted ? [step()] : []);
                fit = (NetworkAdjustment?)steps.LastOrDefault()?.Result ?? fit;
            }

            // Blunders go first, since they would pass for a poor precision.
            Then(parsed.GetValue(snoop), () => fit.Snoop());
            Then(parsed.GetValue(robust) is not null, () =>
                fit.Robust(parsed.GetValue(robust) == "huber" ? RobustMethod.Huber : RobustMethod.Danish)
            );
            Then(parsed.GetValue(components), () => fit.VarianceComponents());
            return (fit, steps);
        });
    }

    public Command Design() =>
        Build("design", "Predicts the precision and reliability of a planned network.", [], (parsed, options) =>
            (input.Read(parsed, planned: true).Design(options), [])
        );

    private static Option<string> Output(string name, string what) =>
        new(name) { Description = $"Write {what} to this file; - prints it instead of the report.", HelpName = "F" };

    private Command Build(
        string name,
        string description,
        Option[] more,
        Func<ParseResult, AdjustmentOptions, (NetworkAdjustment Fit, List<IReweighted> Steps)> solve
    )
    {
        var command = input.Command(name, description);
        Array.ForEach([.. more, json, html, csv], command.Add);
        command.SetAction(parsed =>
        {
            var outputs = new Outputs(terminal, input.Files(parsed), [parsed.GetValue(json), parsed.GetValue(html), parsed.GetValue(csv)]);
            var title =
                $"{(name == "design" ? "Design" : "Adjustment")} of {Wording.List(input.Files(parsed).Select(file => Path.GetFileName(file)), 3)}";
            try
            {
                var (fit, steps) = solve(parsed, new() { Progress = new SlowProgress(terminal), Cancellation = terminal.Cancellation });
                fit.Warnings.Take(100)
                    .Concat(steps.Where(step => !step.Settled).Select(step => $"{step}"))
                    .ToList()
                    .ForEach(warning => terminal.Tell("warning: " + warning));
                outputs.Write(parsed.GetValue(json), stream => ResultWriter.Write(stream, fit, steps));
                outputs.Write(parsed.GetValue(html), () => Report.Page(fit, steps, title));
                outputs.Write(parsed.GetValue(csv), () => ResultFile.ToCsv(fit));
                outputs.Write(outputs.AnyPrinted ? null : "-", () => Report.Text(fit, steps) + "\n");
            }
            catch (AdjustmentException failure) when (failure.Diverged)
            {
                // An earlier run's files must not pass for this one's.
                outputs.Write(parsed.GetValue(json), stream => ResultWriter.WriteFailure(stream, failure.Message));
                outputs.Write(parsed.GetValue(html), () => Report.Failure(failure.Message, title));
                outputs.Write(parsed.GetValue(csv), () => $"error\n{CsvText.Quoted(failure.Message)}\n");
                throw;
            }
        });
        return command;
    }

    /// <summary>Stays quiet on a short run, and then speaks every other second.</summary>
    private sealed class SlowProgress(Terminal terminal) : IProgress<string>
    {
        private readonly Stopwatch sinceLast = Stopwatch.StartNew();

        public void Report(string value)
        {
            if (sinceLast.Elapsed.TotalSeconds >= 2)
            {
                terminal.Tell(value + "...");
                sinceLast.Restart();
            }
        }
    }
}
