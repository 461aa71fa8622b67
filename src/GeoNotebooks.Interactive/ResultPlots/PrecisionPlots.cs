namespace GeoNotebooks.Interactive;

// The map of where a new point would be well determined.
public static partial class Plots
{
    /// <summary>A map of the standard semi-major axis that a planned point would have at each place. It is blank where the point is not determined.</summary>
    /// <param name="network">The plan, with the point's sights.</param>
    /// <param name="point">The point to move about.</param>
    /// <param name="southWest">One corner of the area.</param>
    /// <param name="northEast">The opposite corner.</param>
    /// <param name="cells">How many cells span the longer side. Each costs one design.</param>
    /// <param name="title">The figure's title.</param>
    public static Figure PlotPrecision(
        this Network network,
        string point,
        Point southWest,
        Point northEast,
        int cells = 40,
        string? title = null
    )
    {
        if (network.Survey.Find(point) is not { } number || network.Survey.Points[number].Fixed.HasFlag(Axes.Plan))
        {
            throw new ArgumentException($"{point} must be a new point of the network.");
        }

        double SemiMajor(Point at) => SemiMajorInMm(network, point, at);
        var best = double.PositiveInfinity;
        var anyBlank = false;
        double Shaded(Point at)
        {
            var axis = SemiMajor(at);
            if (double.IsFinite(axis))
            {
                best = Math.Min(best, axis);
            }
            else
            {
                anyBlank = true;
            }

            return axis;
        }

        // Near a danger circle the axis grows without bound, and would take every colour for itself.
        var darkest = NinthDecile(SemiMajor, southWest, northEast);
        var figure = Figure.Map(title ?? $"Where to put {point}");
        figure.Shade("standard semi-major axis, a priori (mm)", Shaded, southWest, northEast, cells, max: darkest, logarithmic: true);
        if (double.IsFinite(best))
        {
            figure.Note($"Lighter is better. At best, {point} has a semi-major axis of {Numbers.Fixed(best, 1)} mm.");
        }

        if (anyBlank)
        {
            figure.Note($"Where the map is blank, {point} is not determined.");
        }

        AddOtherPoints(figure, network, point);
        return figure;
    }

    /// <summary>NaN where the point would not be determined.</summary>
    private static double SemiMajorInMm(Network network, string point, Point at)
    {
        try
        {
            var design = network.Copy().Approximate(point, at).Design();
            return Measure.MmPerMetre * design[point].Ellipse().SemiMajor;
        }
        catch (Exception failure) when (failure is AdjustmentException or KeyNotFoundException)
        {
            return double.NaN;
        }
    }

    /// <summary>The value that nine tenths of an area stay below, judged from a coarse grid.</summary>
    private static double NinthDecile(Func<Point, double> value, Point southWest, Point northEast)
    {
        // The grid is off centre, so that it misses the points and lines of a symmetric plan.
        var eastings = Figure.Steps(from: 0.04, to: 0.97, count: 7).Select(part => double.Lerp(southWest.X, northEast.X, part));
        var northings = Figure.Steps(from: 0.03, to: 0.96, count: 7).Select(part => double.Lerp(southWest.Y, northEast.Y, part));
        var grid = eastings.SelectMany(x => northings.Select(y => new Point(x, y)));
        var sample = grid.Select(value).Where(double.IsFinite).Order().DefaultIfEmpty(1).ToList();
        return sample[9 * sample.Count / 10];
    }

    private static void AddOtherPoints(Figure figure, Network network, string moving)
    {
        var others = network.Survey.Points.Where(other => other.Id != moving && other.Plan is not null).Take(NetworkMap.MostNamed);
        foreach (var other in others)
        {
            var held = other.Fixed.HasFlag(Axes.Plan);
            var marker = held ? Marker.Triangle : Marker.Dot;
            figure.Point(other.Id, other.Plan!.Value, marker, Colour.Black, held ? "fixed point" : "new point");
        }
    }
}
