namespace GeoNotebooks;

/// <summary>A way in which a whole survey may have been misunderstood. It is too far from the truth for a score test, so it is undone and the survey adjusted again.</summary>
/// <param name="Cause">Which misunderstanding.</param>
/// <param name="Finding">The sentence that says so.</param>
/// <param name="Undo">Changes a copy of the survey to what was meant.</param>
internal sealed record Misreading(PatternCause Cause, string Finding, Action<Survey> Undo)
{
    private const double MetresPerFoot = 0.3048;
    private const double DegreesPerGon = 0.9;

    private static readonly PatternCause Anticlockwise = new(
        "anticlockwise",
        "angles counted anticlockwise",
        "Likely cause: angles counted anticlockwise, or coordinates with x and y exchanged. Give angles clockwise, and x as east and y as north, or declare the file's axes."
    );

    private static readonly PatternCause Exchanged = new(
        "axes",
        "coordinates with x and y exchanged",
        "Likely cause: the given coordinates have x north and y east, or the reverse of what is declared. Exchange them, or declare the file's axes."
    );

    private static readonly PatternCause Feet = new(
        "feet",
        "lengths in feet",
        "Likely cause: a unit that was not declared. Multiply them by 0.3048."
    );

    private static readonly PatternCause CoordinatesInFeet = Feet with { Kind = "coordinates in feet", Name = "coordinates in feet" };

    private static readonly PatternCause Degrees = new(
        "degrees",
        "degrees read as gon",
        "Likely cause: a wrong unit in a header, in --angles or in the program. Give them as degrees."
    );

    private static readonly PatternCause Gon = new(
        "gon",
        "gon read as degrees",
        "Likely cause: a wrong unit in a header, in --angles or in the program. Give them as gon."
    );

    /// <summary>Those that could apply to a survey, the mirrored frames first.</summary>
    public static IEnumerable<Misreading> Of(Survey survey)
    {
        bool Has(Predicate<NetworkObservation> test) => survey.Observations.Exists(test);

        // Latitudes and longitudes have neither a unit of length nor an order to mistake.
        var isFlat = survey.Earth is not CurvedEarth;
        if (Has(IsTurned))
        {
            yield return new(Anticlockwise, "The network is mirrored: its angles turn the other way from its coordinates.", copy =>
                Scale(copy, IsTurned, -1)
            );
        }

        if (isFlat && Has(observation => IsTurned(observation) || observation.Kind is VectorKind))
        {
            yield return new(Exchanged, "The network is mirrored: x and y of its coordinates are exchanged.", ExchangeAxes);
        }

        if (Has(IsDistance))
        {
            yield return new(Feet, "The distances are in feet.", copy => Scale(copy, IsDistance, MetresPerFoot));
        }

        if (Has(observation => IsLength(observation) && (observation.Kind.NeedsHeights || !IsDistance(observation))))
        {
            yield return new(Feet, "The measured lengths and heights are in feet.", LengthsToMetres);
        }

        if (isFlat && Has(IsLength))
        {
            yield return new(CoordinatesInFeet, "The given coordinates are in feet.", CoordinatesToMetres);
        }

        if (Has(IsAngle))
        {
            yield return new(Degrees, "The angles are degrees, but were read as gon.", copy => Scale(copy, IsAngle, 1 / DegreesPerGon));
            yield return new(Gon, "The angles are gon, but were read as degrees.", copy => Scale(copy, IsAngle, DegreesPerGon));
        }
    }

    private static bool IsAngle(NetworkObservation observation) => observation is { Custom: null, Kind.IsAngle: true };

    private static bool IsTurned(NetworkObservation observation) => IsAngle(observation) && observation.Kind.IsHorizontal;

    private static bool IsDistance(NetworkObservation observation) => observation.Kind.DefaultPrecision == DefaultPrecision.Distance;

    private static bool IsCoordinate(NetworkObservation observation) => observation.Kind is CoordinateKind;

    private static bool IsLength(NetworkObservation observation) =>
        observation is { Custom: null, Kind.IsAngle: false } && !IsCoordinate(observation);

    private static void Scale(Survey survey, Predicate<NetworkObservation> which, double factor) =>
        Change(survey.Observations, each => which(each) ? each with { Value = factor * each.Value } : each);

    private static void LengthsToMetres(Survey survey)
    {
        Scale(survey, IsLength, MetresPerFoot);
        Change(survey.Observations, each =>
            each with
            {
                InstrumentHeight = MetresPerFoot * each.InstrumentHeight,
                TargetHeight = MetresPerFoot * each.TargetHeight,
            }
        );
    }

    private static void CoordinatesToMetres(Survey survey)
    {
        Scale(survey, IsCoordinate, MetresPerFoot);
        Change(survey.Points, point => point with { Z = MetresPerFoot * point.Z });
        ChangePlans(survey, (x, y) => (MetresPerFoot * x, MetresPerFoot * y));
    }

    private static void ExchangeAxes(Survey survey)
    {
        ChangePlans(survey, (x, y) => (y, x));
        Change(survey.Observations, each =>
            each.Kind is CoordinateKind kind ? each with { Kind = kind.Along(Xyz.Swapped(kind.Axis)) } : each
        );
    }

    private static void ChangePlans(Survey survey, Func<double, double, (double, double)> change) =>
        Change(survey.Points, point => point.Plan is { } plan ? point with { Plan = change(plan.X, plan.Y) } : point);

    private static void Change<T>(List<T> items, Func<T, T> change)
    {
        for (var i = 0; i < items.Count; i++)
        {
            items[i] = change(items[i]);
        }
    }
}
