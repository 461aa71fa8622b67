using System.Numerics;

namespace GeoNotebooks;

/// <summary>What is said when a network, or a part of it, cannot be adjusted.</summary>
internal static class NetworkMessages
{
    public const string FreshStarts =
        "The given starting coordinates led to no good solution, so new ones were computed from the observations.";

    /// <summary>An error repeats the first few warnings, which often hold its cause.</summary>
    private const int WarningsRepeated = 5;

    public static AdjustmentException NotMeasured(NetworkObservation observation) =>
        new(
            $"{observation.Place}{observation} has no measured value. A planned network can be designed, but not adjusted.",
            [$"{observation}"]
        );

    public static AdjustmentException NoDatum(Survey survey, string reason, IEnumerable<int> points)
    {
        var cure = $"{reason} Fix or weight enough control points, or adjust it as a free network with Free() or --free.";
        return new(string.Join("\n", survey.Warnings.Take(WarningsRepeated).Prepend(cure)), NamesOf(survey, points));
    }

    public static AdjustmentException NothingLeft(ObservationsInUse inUse)
    {
        var survey = inUse.Survey;
        var dropped = NamesOf(survey, inUse.Dropped.Keys);
        if (inUse.Warnings.Count == 0)
        {
            return new("The network has no observation to adjust.", dropped);
        }

        var message = $"Nothing is left to adjust. {string.Join(" ", inUse.Warnings.Take(WarningsRepeated))}";
        if (!survey.Free && survey.Points.TrueForAll(point => point.Fixed == Axes.None))
        {
            message += " No point is fixed, so there is no datum either: fix some, or use Free() or --free.";
        }

        return new(message, dropped);
    }

    public static string PartLacksDatum(Survey survey, List<int> part, List<string> motions) =>
        $"The part made of the points {Wording.List(NamesOf(survey, part))} has no datum: nothing fixes its {Wording.List(motions)}.";

    /// <param name="inUse">The observations.</param>
    /// <param name="part">The points that can move.</param>
    /// <param name="axes">How the first of them can.</param>
    /// <param name="observations">Those that depend on them.</param>
    public static string Undetermined(ObservationsInUse inUse, List<int> part, Axes axes, List<int> observations)
    {
        var names = Wording.List(NamesOf(inUse.Survey, part));
        var has = Counted(inUse.Survey, observations);
        if (part.Count > 1)
        {
            return $"The points {names} are not determined: their observations ({has}) let them move. Tie them to the rest with more sights.";
        }

        var how = axes == Axes.Height ? " in height" : "";
        var causes = observations.Count > 1 ? "They are too few, or it lies in line with its points or on their danger circle. " : "";
        return $"The point {names} is not determined: its observations ({has}) let it move{how}. {causes}Add a sight from another side.";
    }

    public static string Underobserved(Survey survey, int point, int only) =>
        $"The point {survey.Points[point].Id} is not determined: it has only {Counted(survey, [only])} ({survey.Observations[only]}), "
        + "and a position needs a second direction or distance.";

    public static string NoStart(string id, string has) =>
        $"No starting coordinates were found for the point {id} from its observations ({has}). Give its approximate coordinates.";

    public static string Mirrored(string id, string has) => Ambiguous(id, has, "mirror images of each other");

    public static string TwoPlaces(string id, string has, Complex one, Complex other)
    {
        string[] places = [$"{Locus.ToPoint(one)}", $"{Locus.ToPoint(other)}"];
        return Ambiguous(id, has, $"{Wording.List(places.Order(StringComparer.Ordinal))} as east and north");
    }

    /// <summary>"1 distance and 2 directions".</summary>
    public static string Counted(Survey survey, IEnumerable<int> observations)
    {
        var counts = observations.CountBy(i => survey.Observations[i].Kind.Noun);
        return Wording.List(counts.Select(count => Wording.Count(count.Value, count.Key)));
    }

    public static string NounOf(Axes axes) => axes == Axes.Height ? "height" : "position";

    private static string Ambiguous(string id, string has, string solutions) =>
        $"The point {id} is ambiguous: its observations ({has}) fit two solutions equally well, {solutions}. "
        + "Give its approximate coordinates, or add an observation.";

    private static IEnumerable<string> NamesOf(Survey survey, IEnumerable<int> points) => points.Select(point => survey.Points[point].Id);
}
