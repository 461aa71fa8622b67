namespace GeoNotebooks;

/// <summary>A suspicion, and the adjustment of what is left without it.</summary>
internal sealed record Explanation(Suspicion Suspicion, NetworkAdjustment Rest)
{
    /// <summary>What leaving out one observation must gain: the square of Baarda's limit for w.</summary>
    private const double CostOfFreedom = 10.8;

    /// <summary>Of two explanations that fit, one that loses a point is the worse.</summary>
    private const double CostOfPoint = 8;

    /// <summary>From good starting values a sound network settles in a few full steps.</summary>
    private const int MostIterations = 12;

    /// <summary>Two solutions are one if no coordinate differs by more than this many standard deviations.</summary>
    private const double Agreeing = 10;

    /// <summary>A gross error cannot hide in an observation with a larger redundancy number.</summary>
    private const double Checked = 1e-3;

    /// <summary>Nor is an observation cleared while its own w is beyond this.</summary>
    private const double Failing = 10;

    /// <summary>Whether letting a control point go took its part of the network with it, for want of a datum. That proves nothing.</summary>
    public bool LosesItsPoint => Suspicion.IsOfControl && Rest.Model.InUse.Dropped.ContainsKey(Suspicion.Point);

    /// <summary>Null if the rest has no solution.</summary>
    public static Explanation? Try(Suspicion suspicion, Survey survey, AdjustmentOptions options)
    {
        var rest = AdjustBriefly(suspicion.RemovedFrom(survey), options);
        return rest is null ? null : new(suspicion, rest);
    }

    /// <summary>Null if the survey has no solution, or has a gross error still.</summary>
    public static NetworkAdjustment? AdjustBriefly(Survey survey, AdjustmentOptions options)
    {
        try
        {
            var fit = NetworkSolver.Adjust(
                survey,
                options with
                {
                    PlainGaussNewton = true,
                    MaxIterations = MostIterations,
                    Progress = null,
                }
            );
            return Grossness.IsIn(fit) ? null : fit;
        }
        catch (AdjustmentException)
        {
            return null;
        }
    }

    /// <summary>Exchanged readings are better left out than used as nobody booked them, unless a point would go with them.</summary>
    public Explanation Cautiously(Survey survey, AdjustmentOptions options)
    {
        if (!Suspicion.IsExchange || Try(Suspicion with { IsExchange = false }, survey, options) is not { } without)
        {
            return this;
        }

        var losesPoints = without.Rest.Model.InUse.Dropped.Count > Rest.Model.InUse.Dropped.Count;
        var losesUnknowns = without.Rest.Unknowns.Count < Rest.Unknowns.Count;
        return losesPoints || losesUnknowns || !AgreesWith(without.Rest) ? this : without;
    }

    /// <summary>Whether the rest shows that another suspicion takes in something sound, so that it need not be tried.</summary>
    public bool Clears(Suspicion other)
    {
        // Exchanged readings agree with each other, at the station's mirror image. It is the sights to the station that then fail.
        if (other.IsExchange)
        {
            var station = Rest.Model.Survey.Observations[other.Observations[0]].Numbers.From;
            var around = Rest.Model.InUse.ObservationsAt[station].ToArray();
            return around.All(IsChecked) && Suspicion.Point != station;
        }

        if (!other.IsOfControl)
        {
            return other.Observations.Any(IsChecked);
        }

        // A wrong control point spoils the sights to it, or passes for another wrong control point.
        var sights = Rest.Model.InUse.ObservationsAt[other.Point].ToArray();
        return sights.All(IsChecked) && Suspicion.Observations.Length > 0;
    }

    /// <summary>Lower is better: a small sum of squares, with as little as possible given up for it.</summary>
    /// <param name="fit">What is left.</param>
    /// <param name="varianceFactor">What the sound observations show, if their stated precisions are too hopeful.</param>
    public static double CostOf(NetworkAdjustment fit, double varianceFactor) =>
        fit.SumOfSquares / varianceFactor - CostOfFreedom * fit.DegreesOfFreedom + CostOfPoint * fit.Model.InUse.Dropped.Count;

    /// <summary>With fewer observations, a point may have gone to its mirror image.</summary>
    private bool AgreesWith(NetworkAdjustment other)
    {
        return other
            .APriori.Unknowns.Take(other.Model.CoordinateCount)
            .Zip(Rest.Solved.Unknowns)
            .All(pair => Math.Abs(pair.First.Value - pair.Second) <= Agreeing * pair.First.Sigma);
    }

    private bool IsChecked(int observation)
    {
        var place = Rest.Model.Places[observation];
        return place >= 0 && Rest.Observations[place] is { Redundancy: > Checked, W: > -Failing and < Failing };
    }
}
