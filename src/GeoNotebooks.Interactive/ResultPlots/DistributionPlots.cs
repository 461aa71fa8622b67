using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace GeoNotebooks.Interactive;

// The figures of test statistics on their distributions.
public static partial class Plots
{
    /// <summary>More statistics are drawn as a histogram.</summary>
    private const int MostDiamonds = 60;

    /// <summary>τ cannot exceed the root of the degrees of freedom. With fewer than these, its chart ends there.</summary>
    private const int FewDegrees = 16;

    /// <summary>The statistic on its χ² distribution, with the two tails that reject.</summary>
    public static Figure Plot(this GlobalTest test, string? title = null)
    {
        var freedom = test.DegreesOfFreedom;
        var (from, to) = RangeOf(test);
        var figure = Figure.Chart(title ?? "Global test", $"χ² with {Wording.Count(freedom, "degree")} of freedom", "probability density");
        figure.Note($"{test}");
        var tails = $"rejects: {Numbers.Significant(50 * test.Alpha, 3)} % in each tail";
        AddDistribution(figure, x => ChiSquaredDensity(freedom, x), from, test.Lower, test.Upper, to, tails);
        var legend = $"RᵀWR = {Numbers.Fixed(test.Statistic, 2)}";
        if (test.Statistic >= from && test.Statistic <= to)
        {
            return figure.Vertical(test.Statistic, Stroke.Thick, Colour.Black, legend);
        }

        return figure.Note($"{legend} lies off the chart.");
    }

    /// <summary>The statistics of all the observations on the distribution that they should follow, with the tails that reject.</summary>
    public static Figure PlotDistribution(this LocalTest test, string? title = null)
    {
        // A τ at its bound lies just beyond the end of the chart, and still counts as on it.
        const double Leeway = 1.0001;
        var values = test.Values.OfType<double>().ToList();
        var end = EndOf(test, values);
        var figure = Figure.Chart(title ?? $"The {test.Symbol} statistics on their distribution", test.Symbol, "probability density");
        figure.Note($"{test}");
        var inside = values.FindAll(value => Math.Abs(value) <= Leeway * end);
        if (inside.Count > MostDiamonds)
        {
            figure.Histogram(inside, legend: "observations");
        }
        else
        {
            figure.Points(inside.Select(value => new Point(value, 0)), Marker.Diamond, Colour.Black, "observations");
        }

        AddDistribution(figure, x => DensityOf(test, x), -end, -test.Limit, test.Limit, end, "rejects");
        if (inside.Count < values.Count)
        {
            figure.Note($"{Wording.Count(values.Count - inside.Count, "observation")} off the chart.");
        }

        return figure;
    }

    /// <summary>Both tails, and the statistic unless it is so far out that it would squeeze the curve.</summary>
    private static (double From, double To) RangeOf(GlobalTest test)
    {
        // Each is in widths of the interval that passes.
        const double Tail = 0.4;
        const double PastStatistic = 0.1;
        const double LongestTail = 4;

        var width = test.Upper - test.Lower;
        var withStatistic = Math.Min(test.Statistic + PastStatistic * width, test.Upper + LongestTail * width);
        return (Math.Max(0, test.Lower - Tail * width), Math.Max(test.Upper + Tail * width, withStatistic));
    }

    /// <summary>How far the chart reaches on each side of zero.</summary>
    private static double EndOf(LocalTest test, List<double> values)
    {
        // The density may be infinite at the bound itself.
        const double JustInside = 1 - 1e-9;
        if (test.Statistic == TestStatistic.Tau && test.DegreesOfFreedom < FewDegrees)
        {
            return Math.Sqrt(test.DegreesOfFreedom) * JustInside;
        }

        const double PastLargest = 1.1;
        const double LeastInLimits = 1.3;
        const double MostInLimits = 3;
        var largest = values.Select(Math.Abs).DefaultIfEmpty().Max();
        return Math.Clamp(PastLargest * largest, LeastInLimits * test.Limit, MostInLimits * test.Limit);
    }

    /// <summary>Cut off at the top, since with one degree of freedom it is infinite at zero.</summary>
    private static double ChiSquaredDensity(int freedom, double x)
    {
        const double Highest = 0.6;
        const double AboveZero = 1e-9;
        return Math.Min(Highest, Math.Exp(ChiSquared.PDFLn(freedom, Math.Max(x, AboveZero))));
    }

    private static double DensityOf(LocalTest test, double x) =>
        test.Statistic switch
        {
            TestStatistic.W => Normal.PDF(0, 1, x),
            TestStatistic.T => StudentT.PDF(0, 1, test.DegreesOfFreedom - 1, x),
            _ => TauDensity(test.DegreesOfFreedom, x),
        };

    /// <summary>Pope's τ with n degrees of freedom, cut off at 1 since for n = 2 it is infinite at both ends.</summary>
    private static double TauDensity(int n, double x)
    {
        var shape = Math.Pow(Math.Max(1 - x * x / n, 0), (n - 3) / 2.0);
        var area = Math.Sqrt(n) * SpecialFunctions.Beta(0.5, (n - 1) / 2.0);
        return Math.Min(1, shape / area);
    }

    /// <summary>Draws a density between two ends, and shades its tails beyond the lower and the upper limit.</summary>
    private static void AddDistribution(
        Figure figure,
        Func<double, double> density,
        double from,
        double lower,
        double upper,
        double to,
        string legend
    )
    {
        const double TailOpacity = 0.55;
        const double MarginPart = 0.01;

        Point[] Along(double a, double b, int steps) => [.. Figure.Steps(a, b, steps).Select(x => new Point(x, density(x)))];
        var left = Along(from, lower, steps: 16);
        var middle = Along(lower, upper, steps: 100);
        var right = Along(upper, to, steps: 40);
        Point[] leftTail = [new(from, 0), .. left, new(lower, 0)];
        Point[] rightTail = [new(upper, 0), .. right, new(to, 0)];
        var margin = MarginPart * (to - from);
        figure
            .Add(new PathMark([leftTail, rightTail], Stroke.Thin, Colour.Red, legend) { Opacity = TailOpacity })
            .Line([.. left, .. middle, .. right])
            .Vertical(lower)
            .Vertical(upper)
            .XAxis(from - margin, to + margin);
    }
}
