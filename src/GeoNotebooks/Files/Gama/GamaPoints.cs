namespace GeoNotebooks;

/// <summary>The points of a gama-local file. One point may be described in several elements.</summary>
internal sealed class GamaPoints(string path)
{
    private readonly List<Description> descriptions = [];

    /// <param name="element">A point element.</param>
    /// <param name="observed">Whether its coordinates are observations, which serve only as starting values here.</param>
    public void Read(GamaElement element, bool observed)
    {
        var id = element.Required("id");
        var plan = PlanOf(element, id);
        var (adjusted, datum) = Status(element, "adj");
        var z = element.Number("z");
        var (fix, _) = Status(element, "fix");
        descriptions.Add(new(new(new(path, element.Line), id, fix, adjusted, datum), plan, z, observed));
    }

    /// <summary>For each point its coordinates, the observed ones first so that any others replace them, and then its status.</summary>
    public IEnumerable<BookEntry> Entries(InputFrame frame)
    {
        foreach (var point in descriptions.GroupBy(description => description.Status.Id))
        {
            var status = point.Select(description => description.Status).Aggregate(Followed);
            foreach (var description in point.OrderByDescending(description => description.Observed))
            {
                var entry = new PointEntry(description.Status.At, point.Key, frame, description.Plan, description.Z);
                var canHold = !description.Observed || description.Status.Fixed != Axes.None;
                yield return entry with
                {
                    Fixed = canHold ? status.Fixed & entry.Given : Axes.None,
                };
            }

            yield return status;
        }
    }

    /// <summary>A later element that adjusts a coordinate undoes what earlier ones said of it.</summary>
    private static PointStatus Followed(PointStatus earlier, PointStatus later) =>
        earlier with
        {
            Fixed = (earlier.Fixed & ~later.Adjusted) | later.Fixed,
            Adjusted = earlier.Adjusted | later.Adjusted,
            Datum = (earlier.Datum & ~later.Adjusted) | later.Datum,
        };

    private static (double X, double Y)? PlanOf(GamaElement element, string id) =>
        (element.Number("x"), element.Number("y")) switch
        {
            ({ } x, { } y) => (x, y),
            (null, null) => null,
            _ => throw new FormatException($"the point {id} has only one of x and y; expected both or neither"),
        };

    /// <summary>The coordinates that an attribute names, and those of them in upper case.</summary>
    private static (Axes Named, Axes Upper) Status(GamaElement element, string attribute) =>
        element[attribute] switch
        {
            null => default,
            "xy" => (Axes.Plan, Axes.None),
            "XY" => (Axes.Plan, Axes.Plan),
            "z" => (Axes.Height, Axes.None),
            "Z" => (Axes.Height, Axes.Height),
            "xyz" => (Axes.Both, Axes.None),
            "XYz" => (Axes.Both, Axes.Plan),
            "xyZ" => (Axes.Both, Axes.Height),
            "XYZ" => (Axes.Both, Axes.Both),
            _ => throw element.Fault(attribute, "xy, z or xyz, with XY or Z in upper case for the datum"),
        };

    private sealed record Description(PointStatus Status, (double X, double Y)? Plan, double? Z, bool Observed);
}
