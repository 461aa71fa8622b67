namespace GeoNotebooks;

/// <summary>Compares candidates by designing the network with each.</summary>
internal sealed class DesignSearch(DesignTarget? target)
{
    /// <summary>A point that is not determined outweighs any lack of precision.</summary>
    private const double Undetermined = 1e6;

    public List<Prospect> Rank(Network network, IEnumerable<Candidate> candidates)
    {
        var before = Score(network, TryDesign(network));
        Prospect Try(Candidate candidate)
        {
            var extended = With(network, candidate);
            var design = TryDesign(extended);

            // Rounded, so that candidates which gain the same keep their order on every machine.
            return new(candidate, before > 0 ? Math.Round((1 - Score(extended, design) / before) / candidate.Cost, 9) + 0.0 : 0, design);
        }

        return [.. candidates.Select(Try).OrderByDescending(prospect => prospect.Gain)];
    }

    public Improvement Improve(Network network, List<Candidate> candidates)
    {
        var (steps, design) = (new List<Prospect>(), TryDesign(network = network.Copy()));
        while (Score(network, design) > 0 && Rank(network, candidates) is [{ Gain: > 0 } best, ..])
        {
            (network, design) = (With(network, best.Candidate), best.Design);
            candidates.Remove(best.Candidate);
            steps.Add(best);
        }

        return new(network, steps, target!, Score(network, design) == 0);
    }

    private static Network With(Network network, Candidate candidate)
    {
        var copy = candidate.Cost > 0 ? network.Copy() : throw new ArgumentException($"The cost of {candidate} must be above zero.");
        candidate.Add(copy);
        return copy;
    }

    private static NetworkAdjustment? TryDesign(Network network)
    {
        try
        {
            return network.Design();
        }
        catch (AdjustmentException)
        {
            return null;
        }
    }

    private double Score(Network network, NetworkAdjustment? design)
    {
        var moving = design?.Points.Where(point => !point.Fixed).ToList() ?? [];
        var missing = Math.Max(
            design?.Model.InUse.Dropped.Count ?? 1,
            network.Survey.Points.Count(point => point.Fixed == Axes.None || network.Survey.Free) - moving.Count
        );
        return Undetermined * missing
            + (
                design is null
                    ? 0
                    : target?.Shortfall(design) ?? Math.Sqrt(moving.Select(point => point.Variance).DefaultIfEmpty().Average())
            );
    }
}
