namespace GeoNotebooks.Interactive;

/// <summary>The opening of a report: whether the adjustment passed its tests, what is most suspect, and what was done about it.</summary>
internal sealed class ReportVerdict
{
    private const int MostRows = 10;

    /// <summary>How many observations are named where none is suspect.</summary>
    private const int MostNamed = 3;

    private readonly NetworkAdjustment fit;
    private readonly IReadOnlyList<IReweighted> steps;

    /// <summary>The step that estimated the precisions, if it makes a global test meaningless.</summary>
    private readonly IReweighted? rescaling;

    public ReportVerdict(NetworkAdjustment fit, IReadOnlyList<IReweighted> steps)
    {
        this.fit = fit;
        this.steps = steps;
        if (fit.VarianceFactor is null)
        {
            return;
        }

        var global = fit.GlobalTest(fit.Model.Survey.Alpha);
        var local = fit.LocalTest(TestStatistic.W, Analysis.SnoopingLevel(fit), MultipleTests.None);
        Tests = (global, local);
        rescaling = steps.FirstOrDefault(step => step.EstimatesPrecisions);
    }

    /// <summary>None for a design, or with no redundancy.</summary>
    public (GlobalTest Global, LocalTest Local)? Tests { get; }

    public List<OutputPart> Parts()
    {
        List<OutputPart> parts = [Headline(), .. Patterns()];
        if (Tests is { } tests)
        {
            parts.Add(Paragraph.Verdict(tests.Local.Passed, $"{tests.Local}"));
            parts.AddRange(FailingVectors(tests.Local));
            parts.Add(Suspects(tests.Local));
        }

        parts.Add(new Paragraph(Summary()));
        var tables = new ResultTables(MostRows);
        foreach (var step in steps)
        {
            // The headline has told the outcome of the rescaling.
            parts.AddRange(step == rescaling ? tables.Changes(step) : tables.Of(step));
        }

        return parts;
    }

    private string Advice(GlobalTest global, LocalTest local)
    {
        // A pattern follows, with its own advice.
        if (global.Passed || fit.ResidualPatterns.Count > 0)
        {
            return "";
        }

        if (global.Statistic < global.Lower)
        {
            return "\nThe observations agree better than their stated precisions.";
        }

        return local.Passed
            ? "\nNo single observation stands out: the stated precisions may be too hopeful, or the model incomplete."
            : "\nCheck the first suspect below: one blunder also raises its neighbours.";
    }

    private static string PrecisionOf(AdjustedPoint point) =>
        point.IsAdjusted(0)
            ? $"a standard semi-major axis of {Numbers.Fixed(Measure.MmPerMetre * point.Ellipse().SemiMajor, 1)} mm"
            : $"σz = {Numbers.Fixed(Measure.MmPerMetre * point.SigmaZ, 1)} mm";

    private static Cell[] SuspectRow(AdjustedObservation observation)
    {
        var measure = Measure.Of(observation);
        var errorIfAlone = -observation.Control.WeightedResidual / observation.Control.Seen;
        return
        [
            observation.Name,
            Report.Source(observation.Input.Name),
            measure.Value(observation.Observed),
            measure.Error(observation.Residual, observation.Sigma),
            Cell.Of(observation.W, 2),
            measure.Error(errorIfAlone, observation.Sigma),
        ];
    }

    private Paragraph Headline()
    {
        if (Tests is not { } tests)
        {
            var text = fit.Planned ? Prediction() : "There is no redundancy, so nothing is checked: a blunder would go unseen.";
            return new(text, Tone.Waiting);
        }

        if (rescaling is not null)
        {
            var text = $"The precisions were estimated from the residuals, so the global test proves nothing.\n{rescaling}";
            return new(text, ResultTables.ToneOf(rescaling));
        }

        return Paragraph.Verdict(tests.Global.Passed, $"{tests.Global}{Advice(tests.Global, tests.Local)}");
    }

    private IEnumerable<Paragraph> Patterns()
    {
        if (fit.ResidualPatterns.Count == 0)
        {
            return [];
        }

        var opening =
            steps.Count == 0
                ? "The residuals show a pattern rather than one culprit. Mend it before rejecting anything."
                : "Before anything was rejected or reweighted, the residuals showed a pattern rather than one culprit. Mend it and adjust again: what follows only hides it.";
        return [Paragraph.Verdict(false, string.Join("\n", [opening, .. fit.Patterns]))];
    }

    /// <summary>An error along no axis can fail a vector whose components all pass.</summary>
    private IEnumerable<Paragraph> FailingVectors(LocalTest test)
    {
        var failing = Wholes
            .Failing(fit, test.Level)
            .ConvertAll(whole => (NetworkObservation)fit.Problem.Observations[whole.Members[0]].Name);
        if (failing.Count == 0)
        {
            return [];
        }

        var names = Wording.List(failing.Select(vector => $"{vector.From}-{vector.To}"), MostNamed);
        return [Paragraph.Verdict(false, $"Vectors that fail when tested as a whole, at the same level, worst first: {names}.")];
    }

    private string Prediction()
    {
        var text = "A design: predicted from the geometry and the stated precisions.";
        var weakest = fit.Points.Where(point => !point.Fixed).MaxBy(point => (float)point.Variance);
        if (weakest is not null)
        {
            text += $"\nThe weakest point is {weakest.Id}, with {PrecisionOf(weakest)}.";
        }

        var leastChecked = fit.Observations.MinBy(ResultTables.RoundedRedundancy)!;
        var redundancy = Numbers.Fixed(leastChecked.Redundancy, 2);
        return text + $"\nThe least checked observation is {leastChecked.Name}, with a redundancy number of {redundancy}.";
    }

    private string Summary()
    {
        var text = ResultTables.Summary(fit);
        if (!fit.Planned)
        {
            var ending = fit.Converged ? "Converged in" : "Stopped after";
            text += $" {ending} {Wording.Count(fit.Iterations.Count, "iteration")}.";
        }

        var uncontrolled = fit.Observations.Where(observation => !observation.Rejected && !observation.Controlled).ToList();
        if (uncontrolled.Count > 0 && fit.DegreesOfFreedom > 0)
        {
            text += $"\nNothing checks {Wording.List(uncontrolled.Select(observation => observation.Name), MostNamed)}.";
        }

        var setAside = fit.Model.InUse.Reasons.Count(reason => reason is not null);
        if (setAside + fit.Warnings.Count > 0)
        {
            text += $"\n{Wording.Count(setAside, "observation")} set aside; {Wording.Count(fit.Warnings.Count, "warning")}.";
        }

        return text;
    }

    /// <summary>Sorts their numbers, since a million observations would all be alive at once.</summary>
    private IEnumerable<AdjustedObservation> Largest(LocalTest test)
    {
        var observations = fit.Observations;
        var controlled = Enumerable.Range(0, observations.Count).Where(i => observations[i].Controlled);
        return controlled.OrderByDescending(i => test.Size(observations[i])).Take(MostNamed).Select(i => observations[i]);
    }

    private Sheet Suspects(LocalTest test)
    {
        var title = test.Passed ? "Largest standardised residuals" : "Most suspect observations";
        var shown = test.Passed ? Largest(test) : test.Suspects.Take(MostRows);
        string[] headers = ["observation", "from", "observed", "residual", "w", "its error, if alone"];
        var notes = Sheet.NotShown(test.Suspects.Count - MostRows, "suspect");
        return new Sheet(title, headers, [.. shown.Select(SuspectRow)]) { Notes = notes }.Compact();
    }
}
