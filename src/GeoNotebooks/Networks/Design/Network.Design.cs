namespace GeoNotebooks;

// What can be known of a network before it is measured.
public sealed partial class Network
{
    /// <summary>
    /// Predicts the precision and reliability of the network from its geometry and precisions alone. The result is a priori and has no residuals.
    /// A new point needs approximate coordinates, unless measured values can give them.
    /// </summary>
    /// <exception cref="AdjustmentException">There is no datum, or nothing can be determined.</exception>
    public NetworkAdjustment Design(AdjustmentOptions? options = null) => NetworkSolver.Design(Survey.Snapshot(), options ?? new());

    /// <summary>A copy in which every observation is simulated: its value in the design, a normal error, and any blunder planted in it.</summary>
    public Network Simulate(long seed, params IEnumerable<Blunder> blunders)
    {
        var design = Design();
        var values = Simulation.Measure(design, new(seed), Simulation.Means(design, blunders));
        var copy = Survey.Copy();
        foreach (var (i, observation) in Survey.Observations.Index())
        {
            var place = design.Model.Places[i];
            if (place >= 0)
            {
                copy.Observations[i] = observation with { Value = observation.Reversed ? -values[place] : values[place] };
            }
            else if (observation.Kind.IsMeasured)
            {
                copy.Observations[i] = observation with { Excluded = design.Model.InUse.Reasons[i] };
            }
        }

        return new(copy);
    }

    /// <summary>What each candidate would gain if it alone were added, best first. Each costs one design.</summary>
    /// <param name="candidates">What could be measured.</param>
    /// <param name="target">The gain is the progress towards this; with none, the fall in the points' root mean square error.</param>
    public IReadOnlyList<Prospect> Rank(IEnumerable<Candidate> candidates, DesignTarget? target = null) =>
        new DesignSearch(target).Rank(this, candidates);

    /// <summary>Adds the best candidate again and again, each at most once, until the target is met or none brings it nearer. This network is not changed.</summary>
    public Improvement Improve(IEnumerable<Candidate> candidates, DesignTarget target) =>
        new DesignSearch(target).Improve(this, [.. candidates]);
}
