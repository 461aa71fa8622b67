namespace GeoNotebooks;

/// <summary>The points of a gama-local file. One point may be described in several elements.</summary>
internal sealed class GamaPoints(string path, Intake intake)
{
    private readonly List<Entry> entries = [];

    /// <param name="element">A point element.</param>
    /// <param name="observed">Whether its coordinates are observations, which serve only as starting values here.</param>
    public void Read(GamaElement element, bool observed)
    {
        var (id, x, y) = (element.Required("id"), element.Number("x"), element.Number("y"));
        var plan = (x, y) switch
        {
            ({ } first, { } second) => (first, second),
            (null, null) => ((double, double)?)null,
            _ => throw new FormatException($"the point {id} has only one of x and y; expected both or neither"),
        };
        var (adjusted, datum) = Status(element, "adj");
        entries.Add(new(id, element.Line, plan, element.Number("z"), Status(element, "fix").Named, adjusted, datum, observed));
    }

    public void AddToSurvey(InputFrame frame)
    {
        var survey = intake.Survey;
        foreach (var point in entries.GroupBy(entry => entry.Id))
        {
            var (fix, adjusted, datum) = point.Aggregate((Fix: Axes.None, Adjusted: Axes.None, Datum: Axes.None), (sum, entry) =>
                ((sum.Fix & ~entry.Adjusted) | entry.Fixed, sum.Adjusted | entry.Adjusted, (sum.Datum & ~entry.Adjusted) | entry.Datum)
            );
            foreach (var entry in point.OrderByDescending(entry => entry.Observed))
            {
                var holds = !entry.Observed || entry.Fixed != Axes.None ? fix : Axes.None;
                intake.Try(path, entry.Line, () =>
                    survey.Place(
                        entry.Id,
                        entry.Plan is var (x, y) ? frame.ToEastNorth(x, y) : null,
                        entry.Z,
                        holds & ((entry.Plan is null ? 0 : Axes.Plan) | (entry.Z is null ? 0 : Axes.Height))
                    )
                );
            }

            var number = survey.Number(point.Key);
            var placed = survey.Points[number];
            survey.Points[number] = placed with { Fixed = placed.Fixed | (fix & placed.Given), Datum = placed.Datum | (datum & ~fix) };
            intake.Declare(point.Key, (fix & placed.Given) | (adjusted & ~fix));
            if ((fix & ~placed.Given) != Axes.None)
            {
                intake.Warn(
                    path,
                    point.First().Line,
                    $"the point {point.Key} is fixed in {((fix & ~placed.Given) == Axes.Height ? "z" : "x and y")}, for which it has no value"
                );
            }
        }
    }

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

    private sealed record Entry(
        string Id,
        int Line,
        (double X, double Y)? Plan,
        double? Z,
        Axes Fixed,
        Axes Adjusted,
        Axes Datum,
        bool Observed
    );
}
