namespace GeoNotebooks;

/// <summary>Recognises the usual slips by their size. An error of just half a turn is hardly chance, so this also decides between equal fits.</summary>
internal static class UsualSlips
{
    /// <summary>An error is a slip's if it is within this many of its standard deviations of it.</summary>
    private const double Near = 5;

    private static readonly int[] DecimalPlaces = [1, -1, 2, -2, 3, -3];

    /// <summary>A sentence on how these rejected observations went wrong, or null.</summary>
    public static string? In(List<AdjustedObservation> rejected)
    {
        if (Exchanged(rejected) is { } exchanged)
        {
            return exchanged;
        }

        return rejected.Select(observation => HalfTurn(observation) ?? DecimalPoint(observation)).FirstOrDefault(slip => slip is not null);
    }

    private static NetworkObservation SightOf(AdjustedObservation observation) => (NetworkObservation)observation.Input.Name;

    private static bool Fits(AdjustedObservation observation, double value)
    {
        var difference = observation.Adjusted - value;
        var misfit = SightOf(observation).Kind.IsAngle ? Angle.Wrap(difference) : difference;
        return Math.Abs(misfit) < Near * Readmission.SigmaOfError(observation);
    }

    private static string? HalfTurn(AdjustedObservation observation)
    {
        var isHalfTurn = SightOf(observation).Kind.IsAngle && Fits(observation, observation.Observed + Math.PI);
        return isHalfTurn ? $"The {observation.Name} is half a turn out, as if read in the other face." : null;
    }

    private static string? DecimalPoint(AdjustedObservation observation)
    {
        if (SightOf(observation).Kind is { IsAngle: true } or ComponentKind)
        {
            return null;
        }

        foreach (var places in DecimalPlaces)
        {
            var meant = observation.Observed / Math.Pow(10, places);
            if (Fits(observation, meant))
            {
                return $"The {observation.Name} fits as {Numbers.Fixed(meant, 4)} {observation.Unit}: its decimal point may have slipped.";
            }
        }

        return null;
    }

    private static string? Exchanged(List<AdjustedObservation> rejected)
    {
        foreach (
            var alike in rejected.GroupBy(observation => (SightOf(observation).Kind, SightOf(observation).From, SightOf(observation).Set))
        )
        {
            if (alike.ToList() is [var one, var other] && Fits(one, other.Observed) && Fits(other, one.Observed))
            {
                var targets = new[] { one, other }.Select(observation => SightOf(observation).To ?? "").Order(StringComparer.Ordinal);
                return $"The readings at {alike.Key.From} fit if the targets {Wording.List(targets)} are exchanged.";
            }
        }

        return null;
    }
}
