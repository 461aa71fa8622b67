using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace GeoNotebooks.Interactive;

// The figures of tests and reliability.
public static partial class Plots
{
    private static readonly ResultTables Longest = new(most: 24);

    /// <summary>A test's chart has fewer rows, since its verdict takes several lines above them.</summary>
    private static readonly ResultTables LongestOfTest = new(most: 16);

    /// <summary>The statistic on its χ² distribution, with the two tails that reject.</summary>
    public static Figure Plot(this GlobalTest test, string? title = null)
    {
        var (freedom, width) = (test.DegreesOfFreedom, test.Upper - test.Lower);
        var (from, to) = (
            Math.Max(0, test.Lower - 0.4 * width),
            Math.Max(test.Upper + 0.4 * width, Math.Min(test.Statistic + 0.1 * width, test.Upper + 4 * width))
        );
        double Density(double x) => Math.Min(0.6, Math.Exp(ChiSquared.PDFLn(freedom, Math.Max(x, 1e-9))));
        var figure = Figure
            .Chart(title ?? "Global test", $"χ² with {Wording.Count(freedom, "degree")} of freedom", "probability density")
            .Note($"{test}");
        Distribution(
            figure,
            Density,
            from,
            test.Lower,
            test.Upper,
            to,
            $"rejects: {Numbers.Significant(50 * test.Alpha, 3)} % in each tail"
        );
        var legend = $"RᵀWR = {Numbers.Fixed(test.Statistic, 2)}";
        return test.Statistic >= from && test.Statistic <= to
            ? figure.Vertical(test.Statistic, Stroke.Thick, Colour.Black, legend)
            : figure.Note($"{legend} lies off the chart.");
    }

    /// <summary>Each observation's statistic against the limit. Of many observations, the worst are shown.</summary>
    public static Figure Plot(this LocalTest test, string? title = null)
    {
        var figure = Figure
            .Chart(title ?? "Residuals against their limit", $"{test.Symbol}: the residual in standard deviations")
            .Note($"{test}");
        var shown = LongestOfTest.Shortlist(
            test.Observations.Where(observation => !observation.Rejected),
            test.Size,
            "observation",
            out var notes
        );
        foreach (var observation in shown)
        {
            AddBar(
                figure,
                observation.Name,
                test.Values[observation.Index],
                2,
                "uncontrolled",
                test.Size(observation) > test.Limit ? "suspect" : null
            );
        }

        var limit = $"limit, ±{Numbers.Fixed(test.Limit, 2)}";
        return Noted(figure, notes)
            .Vertical(-test.Limit, legend: limit)
            .Vertical(test.Limit, legend: limit)
            .Vertical(0, Stroke.Thin, Colour.Grey);
    }

    /// <summary>The statistics of all the observations on the distribution that they should follow, with the tails that reject.</summary>
    public static Figure PlotDistribution(this LocalTest test, string? title = null)
    {
        var (n, values) = (test.DegreesOfFreedom, test.Values.OfType<double>().ToList());
        var end =
            test.Statistic == TestStatistic.Tau && n < 16
                ? Math.Sqrt(n) * (1 - 1e-9)
                : Math.Clamp(1.1 * values.Select(Math.Abs).DefaultIfEmpty().Max(), 1.3 * test.Limit, 3 * test.Limit);
        double Density(double x) =>
            test.Statistic switch
            {
                TestStatistic.W => Normal.PDF(0, 1, x),
                TestStatistic.T => StudentT.PDF(0, 1, n - 1, x),
                _ => Math.Min(
                    1,
                    Math.Pow(Math.Max(1 - x * x / n, 0), (n - 3) / 2.0) / (Math.Sqrt(n) * SpecialFunctions.Beta(0.5, (n - 1) / 2.0))
                ),
            };
        var figure = Figure
            .Chart(title ?? $"The {test.Symbol} statistics on their distribution", test.Symbol, "probability density")
            .Note($"{test}");
        var inside = values.FindAll(value => Math.Abs(value) <= 1.0001 * end);
        _ =
            inside.Count > 60
                ? figure.Histogram(inside, legend: "observations")
                : figure.Points(inside.Select(value => new Point(value, 0)), Marker.Diamond, Colour.Black, "observations");
        Distribution(figure, Density, -end, -test.Limit, test.Limit, end, "rejects");
        return inside.Count < values.Count
            ? figure.Note($"{Wording.Count(values.Count - inside.Count, "observation")} off the chart.")
            : figure;
    }

    /// <summary>Each observation's minimal detectable blunder, in its own standard deviations so that angles and lengths compare.</summary>
    public static Figure Plot(this Reliability reliability, string? title = null)
    {
        var figure = Figure
            .Chart(title ?? "The smallest blunder that the w test would find", "detectable blunder (a priori standard deviations)")
            .Note($"For {reliability}.");
        foreach (var observation in Weakest(reliability.Fit, figure))
        {
            AddBar(
                figure,
                observation.Name,
                reliability.DetectableBlunders[observation.Index] / observation.Sigma,
                1,
                "no blunder can be detected",
                null
            );
        }

        return figure.Vertical(reliability.Delta, Stroke.Dashed, Colour.Grey, "δ: the limit under perfect control");
    }

    /// <summary>The redundancy number of each observation. Of many, the least controlled are shown; of more than 200, a histogram.</summary>
    public static Figure PlotRedundancy(this Adjustment fit, string? title = null)
    {
        var many = fit.Observations.Count > 200;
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
            var numbers = fit
                .Observations.Where(observation => !observation.Rejected)
                .Select(observation => Math.Clamp(observation.Redundancy, 0, 0.999));
            return figure.Histogram(numbers, 20).Vertical(0.1, legend: "poorly checked: below 0.1");
        }

        Weakest(fit, figure)
            .ForEach(observation =>
                AddBar(
                    figure,
                    observation.Name,
                    observation.Redundancy,
                    2,
                    "",
                    observation.Redundancy < 0.1 ? "poorly checked: below 0.1" : null
                )
            );
        return figure;
    }

    /// <summary>The size of each iteration's step, on a logarithmic scale.</summary>
    public static Figure PlotConvergence(this Adjustment fit, string? title = null)
    {
        // Smaller steps are rounding noise, which differs between machines.
        const double Floor = 1e-5;
        var steps = fit
            .Iterations.Select(
                (pass, i) =>
                    new Point(i, Math.Max(Floor, double.Parse(Numbers.Significant(pass.StepSize, 2), CultureInfo.InvariantCulture)))
            )
            .ToList();
        var figure = Figure.Chart(title ?? "Convergence", "iteration", "step (standard deviations)").YAxis(Floor / 3, logarithmic: true);
        figure.X.Names.AddRange(steps.Select((_, i) => steps.Count <= 20 || i % 5 == 4 ? Invariant($"{i + 1}") : ""));
        return Noted(figure, steps.Exists(step => step.Y == Floor) ? ["A step below 1e-5 is drawn at 1e-5."] : [])
            .Line(steps)
            .Points(steps)
            .Horizontal(1e-4, Stroke.Dashed, Colour.Green, "small enough to stop");
    }

    private static List<AdjustedObservation> Weakest(Adjustment fit, Figure figure)
    {
        var shown = Longest.Shortlist(
            fit.Observations.Where(observation => !observation.Rejected),
            observation => -Math.Round(observation.Redundancy, 6),
            "observation",
            out var notes
        );
        Noted(figure, notes);
        return shown;
    }

    private static Figure Noted(Figure figure, string[] notes) => notes.Aggregate(figure, (noted, note) => noted.Note(note));

    /// <summary>A row of its own, even where two observations share a name.</summary>
    private static void AddBar(Figure figure, string name, double? value, int decimals, string instead, string? alarm)
    {
        figure.Y.Names.Add(name);
        figure.Add(
            new BarMark(
                figure.Y.Names.Count - 1,
                value ?? 0,
                value is { } size ? Numbers.Fixed(size, decimals) : instead,
                alarm is null ? Colour.Blue : Colour.Red,
                alarm
            )
        );
    }

    private static void Distribution(
        Figure figure,
        Func<double, double> density,
        double from,
        double lower,
        double upper,
        double to,
        string legend
    )
    {
        IEnumerable<Point> Along(double a, double b, int count) => Figure.Steps(a, b, count).Select(x => new Point(x, density(x)));
        Point[] Under(double a, double b, int count) => [new(a, 0), .. Along(a, b, count), new(b, 0)];
        figure
            .Add(new PathMark([Under(from, lower, 16), Under(upper, to, 40)], Stroke.Thin, Colour.Red, legend) { Opacity = 0.55 })
            .Line([.. Along(from, lower, 16), .. Along(lower, upper, 100), .. Along(upper, to, 40)])
            .Vertical(lower)
            .Vertical(upper)
            .XAxis(from - 0.01 * (to - from), to + 0.01 * (to - from));
    }
}
