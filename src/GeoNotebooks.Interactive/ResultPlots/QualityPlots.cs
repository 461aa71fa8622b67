namespace GeoNotebooks.Interactive;

// The figures of residuals, reliability and convergence.
public static partial class Plots
{
    /// <summary>More redundancy numbers are drawn as a histogram.</summary>
    private const int ManyObservations = 200;

    private const double PoorRedundancy = 0.1;
    private const string PoorlyChecked = "poorly checked: below 0.1";

    private static readonly ResultTables Longest = new(most: 24);

    /// <summary>A test's chart has fewer rows, since its verdict takes several lines above them.</summary>
    private static readonly ResultTables LongestOfTest = new(most: 16);

    /// <summary>Each observation's statistic against the limit. Of many observations, the worst are shown.</summary>
    public static Figure Plot(this LocalTest test, string? title = null)
    {
        var shown = LongestOfTest.MostSuspect(test, out var notes);
        var figure = Figure.Chart(title ?? "Residuals against their limit", $"{test.Symbol}: the residual in standard deviations");
        figure.Note($"{test}").NoteAll(notes);
        foreach (var observation in shown)
        {
            var alarm = test.Size(observation) > test.Limit ? "suspect" : null;
            AddBar(figure, observation.Name, test.Values[observation.Index], decimals: 2, instead: "uncontrolled", alarm);
        }

        var limit = $"limit, ±{Numbers.Fixed(test.Limit, 2)}";
        return figure.Vertical(-test.Limit, legend: limit).Vertical(test.Limit, legend: limit).Vertical(0, Stroke.Thin, Colour.Grey);
    }

    /// <summary>Each observation's minimal detectable blunder, in its own standard deviations so that angles and lengths compare.</summary>
    public static Figure Plot(this Reliability reliability, string? title = null)
    {
        var shown = Longest.LeastChecked(reliability.Fit, out var notes);
        var figure = Figure
            .Chart(title ?? "The smallest blunder that the w test would find", "detectable blunder (a priori standard deviations)")
            .Note($"For {reliability}.")
            .NoteAll(notes);
        foreach (var observation in shown)
        {
            var inSigmas = reliability.DetectableBlunders[observation.Index] / observation.Sigma;
            AddBar(figure, observation.Name, inSigmas, decimals: 1, instead: "no blunder can be detected", alarm: null);
        }

        return figure.Vertical(reliability.Delta, Stroke.Dashed, Colour.Grey, "δ: the limit under perfect control");
    }

    /// <summary>The redundancy number of each observation. Of many, the least controlled are shown; of more than 200, a histogram.</summary>
    public static Figure PlotRedundancy(this Adjustment fit, string? title = null)
    {
        var many = fit.Observations.Count > ManyObservations;
        var figure = Figure
            .Chart(
                title ?? "How well each observation is checked by the others",
                "redundancy number (0: unchecked, 1: fully checked)",
                many ? "density" : ""
            )
            .XAxis(0, 1);
        figure.Note($"The numbers sum to the {Wording.Count(fit.DegreesOfFreedom, "degree")} of freedom.");
        if (many)
        {
            // Exactly 1 would open a bin beyond the axis.
            const double InLastBin = 0.999;
            var kept = fit.Observations.Where(observation => !observation.Rejected);
            var numbers = kept.Select(observation => Math.Clamp(observation.Redundancy, 0, InLastBin));
            return figure.Histogram(numbers, bins: 20).Vertical(PoorRedundancy, legend: PoorlyChecked);
        }

        var shown = Longest.LeastChecked(fit, out var notes);
        foreach (var observation in shown)
        {
            var alarm = observation.Redundancy < PoorRedundancy ? PoorlyChecked : null;
            AddBar(figure, observation.Name, observation.Redundancy, decimals: 2, instead: "", alarm);
        }

        return figure.NoteAll(notes);
    }

    /// <summary>The size of each iteration's step, on a logarithmic scale.</summary>
    public static Figure PlotConvergence(this Adjustment fit, string? title = null)
    {
        // Smaller steps, and digits beyond the second, are rounding noise, which differs between machines.
        const double Floor = 1e-5;
        static double Drawn(double step) => Math.Max(Floor, double.Parse(Numbers.Significant(step, 2), CultureInfo.InvariantCulture));

        const double AxisFoot = Floor / 3;
        const double SmallEnough = 1e-4;
        var steps = fit.Iterations.Select((pass, i) => new Point(i, Drawn(pass.StepSize))).ToList();
        var figure = Figure.Chart(title ?? "Convergence", "iteration", "step (standard deviations)").YAxis(AxisFoot, logarithmic: true);
        figure.X.Names.AddRange(IterationNumbers(steps.Count));
        if (steps.Exists(step => step.Y == Floor))
        {
            figure.Note("A step below 1e-5 is drawn at 1e-5.");
        }

        return figure.Line(steps).Points(steps).Horizontal(SmallEnough, Stroke.Dashed, Colour.Green, "small enough to stop");
    }

    /// <summary>Of many iterations, only every fifth is numbered.</summary>
    private static IEnumerable<string> IterationNumbers(int count)
    {
        const int Many = 20;
        var every = count > Many ? 5 : 1;
        return Enumerable.Range(1, count).Select(number => number % every == 0 ? Invariant($"{number}") : "");
    }

    /// <summary>A row of its own, even where two observations share a name. With no value it says something instead; with an alarm it is red.</summary>
    private static void AddBar(Figure figure, string name, double? value, int decimals, string instead, string? alarm)
    {
        var row = figure.Y.Names.Count;
        var text = value is { } size ? Numbers.Fixed(size, decimals) : instead;
        var colour = alarm is null ? Colour.Blue : Colour.Red;
        figure.Y.Names.Add(name);
        figure.Add(new BarMark(row, value ?? 0, text, colour, alarm));
    }
}
