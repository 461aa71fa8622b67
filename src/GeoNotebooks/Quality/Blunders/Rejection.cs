namespace GeoNotebooks;

/// <summary>An observation that data snooping rejected.</summary>
public sealed record Rejection
{
    internal Rejection(Adjustment fit, Culprit culprit)
    {
        Observation = fit.Observations[culprit.Index];
        Statistic = culprit.Statistic;
        Rivals = culprit.Rivals;
        Whole = [Observation, .. culprit.With.Select(index => fit.Observations[index])];
    }

    /// <summary>The observation in the final result. Its residual is minus the blunder that the others see in it.</summary>
    public AdjustedObservation Observation { get; }

    /// <summary>Its test statistic when it was rejected.</summary>
    public double Statistic { get; }

    /// <summary>Observations with the same statistic, which no test can tell from it: the blunder may be in one of them instead.</summary>
    /// <remarks>Those that share its conditions, as the coordinates of a point on a circle do, are rejected with it, and share its blunder.</remarks>
    public IReadOnlyList<string> Rivals { get; }

    /// <summary>It and the observations that share its conditions.</summary>
    internal AdjustedObservation[] Whole { get; }

    /// <summary>The observation, its statistic and its estimated blunder.</summary>
    public override string ToString()
    {
        var names = Wording.List(Whole.Select(member => member.Name));
        var blunders = Wording.List(Whole.Select(member => member.Solved.Problem.Quote(-member.Residual, member.Unit)));
        return $"{names} (statistic {Numbers.Fixed(Statistic, 2)}, blunder {blunders})";
    }
}
