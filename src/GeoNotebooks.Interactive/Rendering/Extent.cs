namespace GeoNotebooks.Interactive;

/// <summary>Finds the ends of an axis from what is drawn along it.</summary>
internal static class Extent
{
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
        var (low, high) = (axis.Scaled(axis.Min ?? double.NaN), axis.Scaled(axis.Max ?? double.NaN));
        var (least, most) = (
            double.IsNaN(low) ? Math.Min(values.Min(), double.MinNumber(high, double.MaxValue)) : low,
            double.IsNaN(high) ? double.MaxNumber(values.Max(), low) : high
        );

        // Bars and maps need room for their labels; shading fills its frame.
        var chart = figures[0].Frame == Frame.Chart;
        var margin =
            marks.Exists(mark => mark is CellsMark) ? 0
            : marks.Exists(mark => mark is BarMark) ? 0.16
            : chart ? (vertical ? 0.07 : 0.03)
            : 0.11;
        var room =
            most - least > 1e-12 * Math.Max(Math.Abs(least), Math.Abs(most)) ? margin * (most - least)
            : chart ? Math.Max(0.1 * Math.Abs(most), most == 0 ? 1 : 0)
            : 0.5;
        var startsAtZero =
            chart
            && !axis.Logarithmic
            && least == 0
            && most > 0
            && !marks.Exists(mark => mark is PointsMark points && points.At.Any(at => (vertical ? at.Y : at.X) == 0));
        return new(axis, !double.IsNaN(low) || startsAtZero ? least : least - room, double.IsNaN(high) ? most + room : most);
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

    private static IEnumerable<double> ValuesOf(Mark mark, bool vertical) =>
        (
            mark switch
            {
                PathMark path => path.Parts.SelectMany(part => part),
                PointsMark points => points.At,
                LabelMark label => [label.At],
                CellsMark cells => [cells.SouthWest, cells.NorthEast],
                BarMark bar => [default, new(bar.Value, 0)],
                RuleMark rule when rule.Vertical != vertical => [new(rule.Value, rule.Value)],
                _ => [],
            }
        )
            .Where(point => double.IsFinite(point.X + point.Y))
            .Select(point => vertical ? point.Y : point.X);
}
