namespace GeoNotebooks;

/// <summary>An observation that data snooping rejected.</summary>
public sealed record Rejection
{
    internal Rejection(AdjustedObservation observation, double statistic, IReadOnlyList<string> rivals)
    {
        Observation = observation;
        Statistic = statistic;
        Rivals = rivals;
    }

    /// <summary>The observation in the final result. Its residual is minus the blunder that the others see in it.</summary>
    public AdjustedObservation Observation { get; }

    /// <summary>Its test statistic when it was rejected.</summary>
    public double Statistic { get; }

    /// <summary>Observations with the same statistic, which no test can tell from it: the blunder may be in one of them instead.</summary>
    public IReadOnlyList<string> Rivals { get; }

    /// <summary>The observation, its statistic and its estimated blunder.</summary>
    public override string ToString() =>
        $"{Observation.Name} (statistic {Numbers.Fixed(Statistic, 2)}, blunder {Observation.Solved.Problem.Quote(-Observation.Residual, Observation.Unit)})";
}
