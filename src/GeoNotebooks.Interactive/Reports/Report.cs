namespace GeoNotebooks.Interactive;

/// <summary>The report of an adjustment or a design: the verdict first, then what is most suspect, then the tables.</summary>
public static class Report
{
    private const int MostInHtml = 1000;

    /// <summary>Writes one HTML file that needs nothing else: the verdict, the map with its ellipses, the tests and the tables.</summary>
    public static void SaveReport(this NetworkAdjustment fit, string path, string title = "Adjustment report") =>
        OutputFile.Write(path, Page(fit, [], title));

    internal static string Text(NetworkAdjustment fit, IReadOnlyList<IReweighted> steps) =>
        OutputPart.ToText([.. Verdict(fit, steps), .. Tables(fit, new(most: 50))]);

    internal static string Page(NetworkAdjustment fit, IReadOnlyList<IReweighted> steps, string title)
    {
        var tables = new ResultTables(MostInHtml);
        Figure[] tests =
            fit.Planned ? [fit.PlotRedundancy(), fit.Reliability().Plot()]
            : fit.VarianceFactor is null ? []
            : [fit.GlobalTest(fit.Model.Survey.Alpha).Plot(), Snooper(fit).Plot(), fit.PlotRedundancy()];
        var figures = string.Concat(
            tests.Prepend(fit.Plot(fit.Planned ? "The planned network" : null)).Select(figure => FigureHtml.Inline(figure) + "\n")
        );
        return Page(
            title,
            OutputPart.ToHtml([.. Verdict(fit, steps), .. tables.Warnings(fit)]) + figures + OutputPart.ToHtml(Tables(fit, tables))
        );
    }

    /// <summary>The page that stands in for a report when there is no solution.</summary>
    internal static string Failure(string message, string title) => Page(title, OutputPart.ToHtml([Paragraph.Verdict(false, message)]));

    private static string Page(string title, string body) =>
        Html.Document(
            title,
            $"<main>\n<h1>{Html.Escape(title)}</h1>\n<div class=\"output\">{body}</div>\n</main>",
            $"<style>{Html.Style}</style>"
        );

    private static LocalTest Snooper(Adjustment fit) => fit.LocalTest(TestStatistic.W, Analysis.SnoopingLevel(fit), MultipleTests.None);

    private static IEnumerable<OutputPart> Verdict(NetworkAdjustment fit, IReadOnlyList<IReweighted> steps)
    {
        var (tables, test) = (new ResultTables(most: 10), fit.VarianceFactor is null ? null : fit.GlobalTest(fit.Model.Survey.Alpha));
        var local = test is null ? null : Snooper(fit);
        var rescaled = steps.OfType<VarianceComponents<NetworkAdjustment>>().FirstOrDefault();
        yield return rescaled is not null && test is not null
            ? new Paragraph(
                $"The precisions were estimated from the residuals, so the global test proves nothing.\n{rescaled}",
                ((IReweighted)rescaled).Settled ? Tone.Waiting : Tone.Bad
            )
        : test is not null ? Paragraph.Verdict(test.Passed, $"{test}{Advice(test, local!)}")
        : new Paragraph(
            fit.Planned ? Prediction(fit) : "There is no redundancy, so nothing is checked: a blunder would go unseen.",
            Tone.Waiting
        );
        if (local is not null)
        {
            yield return Paragraph.Verdict(local.Passed, $"{local}");
            yield return Suspects(fit, local);
        }

        var (aside, uncontrolled) = (
            fit.Model.InUse.Reasons.Count(reason => reason is not null),
            fit.Observations.Where(observation => !observation.Rejected && !observation.Controlled).ToList()
        );
        yield return new Paragraph(
            ResultTables.Summary(fit)
                + (
                    fit.Planned
                        ? ""
                        : $" {(fit.Converged ? "Converged in" : "Stopped after")} {Wording.Count(fit.Iterations.Count, "iteration")}."
                )
                + (
                    uncontrolled.Count > 0 && fit.DegreesOfFreedom > 0
                        ? $"\nNothing checks {Wording.List(uncontrolled.Select(observation => observation.Name), 3)}."
                        : ""
                )
                + (
                    aside + fit.Warnings.Count > 0
                        ? $"\n{Wording.Count(aside, "observation")} set aside; {Wording.Count(fit.Warnings.Count, "warning")}."
                        : ""
                )
        );
        foreach (var block in steps.SelectMany(step => tables.Of(step).Skip(step == rescaled && test is not null ? 1 : 0)))
        {
            yield return block;
        }
    }

    private static string Advice(GlobalTest test, LocalTest local) =>
        test.Passed ? ""
        : test.Statistic < test.Lower ? "\nThe observations agree better than their stated precisions."
        : local.Passed ? "\nNo single observation stands out: the stated precisions may be too hopeful, or the model incomplete."
        : "\nCheck the first suspect below: one blunder also raises its neighbours.";

    private static string Prediction(NetworkAdjustment fit)
    {
        var (point, observation) = (
            fit.Points.Where(each => !each.Fixed).MaxBy(each => (float)each.Variance),
            fit.Observations.MinBy(each => Math.Round(each.Redundancy, 6))!
        );
        return "A design: predicted from the geometry and the stated precisions."
            + (
                point is null
                    ? ""
                    : $"\nThe weakest point is {point.Id}, with {(point.IsAdjusted(0) ? $"a standard semi-major axis of {Numbers.Fixed(1e3 * point.Ellipse().SemiMajor, 1)}" : $"σz = {Numbers.Fixed(1e3 * point.SigmaZ, 1)}")} mm."
            )
            + $"\nThe least checked observation is {observation.Name}, with a redundancy number of {Numbers.Fixed(observation.Redundancy, 2)}.";
    }

    private static Sheet Suspects(NetworkAdjustment fit, LocalTest test)
    {
        var shown = test.Passed
            ? [.. fit.Observations.Where(observation => observation.Controlled).OrderByDescending(test.Size).Take(3)]
            : test.Suspects.Take(10).ToList();
        var rows = shown.ConvertAll(observation =>
            Measure.Of(observation) is var measure
                ? new[]
                {
                    observation.Name,
                    Source(observation.Input.Name),
                    measure.Value(observation.Observed),
                    measure.Error(observation.Residual, observation.Sigma),
                    Cell.Of(observation.W, 2),
                    measure.Error(-observation.Control.WeightedResidual / observation.Control.Seen, observation.Sigma),
                }
                : []
        );
        return new Sheet(
            test.Passed ? "Largest standardised residuals" : "Most suspect observations",
            ["observation", "from", "observed", "residual", "w", "its error, if alone"],
            rows
        )
        {
            Notes = test.Suspects.Count > 10 ? [$"{Wording.Count(test.Suspects.Count - 10, "more suspect")} not shown."] : [],
        }.Compact();
    }

    private static Cell Source(object input) =>
        input is NetworkObservation { File: { } file } observation ? Invariant($"{Path.GetFileName(file)}:{observation.Line}") : "";

    private static IEnumerable<Sheet> Tables(NetworkAdjustment fit, ResultTables tables)
    {
        var aside = tables
            .Shortlist(fit.Model.InUse.Reasons.Index().Where(reason => reason.Item is not null), _ => 0, "observation", out var notes)
            .ConvertAll(reason =>
                new[]
                {
                    $"{fit.Model.Survey.Observations[reason.Index]}",
                    Source(fit.Model.Survey.Observations[reason.Index]),
                    reason.Item!,
                }
            );
        Sheet[] sheets =
        [
            tables.Points(fit.Points.Where(point => !point.Fixed)),
            tables.Points(fit.Points.Where(point => point.Fixed)) with
            {
                Title = "Fixed points",
            },
            tables.Estimates(fit.Planned ? [] : fit.OtherUnknowns, fit.Problem.Angles) with
            {
                Title = "Orientations and other unknowns",
            },
            fit.Planned ? tables.Of(fit.Reliability()) : tables.Observations(fit.Observations, fit.Reliability()),
            new Sheet("Set aside", ["observation", "from", "why"], aside) { Notes = notes }.Compact(),
        ];
        return sheets.Where(sheet => sheet.Rows.Count > 0);
    }
}
