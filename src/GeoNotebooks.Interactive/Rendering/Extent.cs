namespace GeoNotebooks.Interactive;

/// <summary>Finds the ends of an axis from what is drawn along it.</summary>
internal static class Extent
{
    // The room at each free end, as a part of what is drawn. Bars and maps need more, for their labels.
    private const double BarMargin = 0.16;
    private const double MapMargin = 0.11;
    private const double ChartMarginUp = 0.07;
    private const double ChartMarginAcross = 0.03;

    /// <summary>Ends that differ by less than this part of their size are one value.</summary>
    private const double Flat = 1e-12;

    // The room on each side of a single value: a part of it on a chart, and so many units on a map.
    private const double FlatChartPart = 0.1;
    private const double FlatMapRoom = 0.5;

    public static Scale Of(IReadOnlyList<Figure> figures, bool vertical)
    {
        var axis = figures.Select(figure => vertical ? figure.Y : figure.X).MaxBy(candidate => candidate.Names.Count)!;
        if (axis.Names.Count > 0)
        {
            return vertical ? new(axis, 0.5 - axis.Names.Count, 0.5) : new(axis, -0.5, axis.Names.Count - 0.5);
        }

        var marks = figures.SelectMany(figure => figure.Marks).ToList();
        var values = marks
            .SelectMany(mark => ValuesOf(mark, vertical))
            .Select(axis.Scaled)
            .Where(double.IsFinite)
            .DefaultIfEmpty()
            .ToArray();

        // An end that was not set is NaN, which MinNumber and MaxNumber pass over.
        var low = axis.Scaled(axis.Min ?? double.NaN);
        var high = axis.Scaled(axis.Max ?? double.NaN);
        var least = double.IsNaN(low) ? double.MinNumber(values.Min(), high) : low;
        var most = double.IsNaN(high) ? double.MaxNumber(values.Max(), low) : high;

        var chart = figures[0].Frame == Frame.Chart;
        var varies = most - least > Flat * Math.Max(Math.Abs(least), Math.Abs(most));
        var room = varies ? MarginOf(marks, chart, vertical) * (most - least) : RoomAround(most, chart);
        var startsAtZero = chart && !axis.Logarithmic && least == 0 && most > 0 && !HasPointAtZero(marks, vertical);
        if (double.IsNaN(low) && !startsAtZero)
        {
            least -= room;
        }

        if (double.IsNaN(high))
        {
            most += room;
        }

        return new(axis, least, most);
    }

    /// <summary>Moves the ends of a linear scale out past any value that lies beyond them.</summary>
    public static Scale Including(Scale scale, IEnumerable<double> values)
    {
        const double Margin = 0.08;
        var room = Margin * scale.Span;
        var noise = 1e-6 * scale.Span;
        var low = scale.Low;
        var high = scale.High;
        foreach (var value in values.Where(value => value < scale.Low - noise || value > scale.High + noise))
        {
            low = Math.Min(low, value - room);
            high = Math.Max(high, value + room);
        }

        return scale with
        {
            Low = low,
            High = high,
        };
    }

    private static double MarginOf(List<Mark> marks, bool chart, bool vertical)
    {
        // Shading fills its frame.
        if (marks.Exists(mark => mark is CellsMark))
        {
            return 0;
        }

        if (marks.Exists(mark => mark is BarMark))
        {
            return BarMargin;
        }

        if (!chart)
        {
            return MapMargin;
        }

        return vertical ? ChartMarginUp : ChartMarginAcross;
    }

    private static double RoomAround(double value, bool chart)
    {
        if (!chart)
        {
            return FlatMapRoom;
        }

        return value == 0 ? 1 : FlatChartPart * Math.Abs(value);
    }

    /// <summary>An axis that started at zero would cut such a point's marker in half.</summary>
    private static bool HasPointAtZero(List<Mark> marks, bool vertical) =>
        marks.OfType<PointsMark>().SelectMany(points => points.At).Any(at => Along(at, vertical) == 0);

    private static IEnumerable<double> ValuesOf(Mark mark, bool vertical)
    {
        IEnumerable<Point> places = mark switch
        {
            PathMark path => path.Parts.SelectMany(part => part),
            PointsMark points => points.At,
            LabelMark label => [label.At],
            CellsMark cells => [cells.SouthWest, cells.NorthEast],
            BarMark bar => [default, new(bar.Value, 0)],
            RuleMark rule when rule.Vertical != vertical => [new(rule.Value, rule.Value)],
            _ => [],
        };
        return places.Where(point => double.IsFinite(point.X + point.Y)).Select(point => Along(point, vertical));
    }

    private static double Along(Point point, bool vertical) => vertical ? point.Y : point.X;
}
