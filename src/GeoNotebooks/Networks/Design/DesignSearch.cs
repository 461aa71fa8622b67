namespace GeoNotebooks;

/// <summary>Compares candidates by designing the network with each.</summary>
internal sealed class DesignSearch(DesignTarget? target)
{
    /// <summary>A point that is not determined outweighs any lack of precision.</summary>
    private const double Undetermined = 1e6;

    /// <summary>Gains are rounded to so many decimals, so that candidates which gain the same keep their order on every machine.</summary>
    private const int GainDecimals = 9;

    public List<Prospect> Rank(Network network, IEnumerable<Candidate> candidates) =>
        Rank(network, Score(network, TryDesign(network)), candidates);

    public Improvement Improve(Network start, List<Candidate> candidates)
    {
        var network = start.Copy();
        var score = Score(network, TryDesign(network));
        var steps = new List<Prospect>();
        while (score > 0 && Rank(network, score, candidates) is [{ Gain: > 0 } best, ..])
        {
            network = With(network, best.Candidate);
            score = Score(network, best.Design);
            candidates.Remove(best.Candidate);
            steps.Add(best);
        }

        return new(network, steps, target!, score == 0);
    }

    private static Network With(Network network, Candidate candidate)
    {
        if (!(candidate.Cost > 0))
        {
            throw new ArgumentException($"The cost of {candidate} must be above zero.");
        }

        var copy = network.Copy();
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

    private List<Prospect> Rank(Network network, double before, IEnumerable<Candidate> candidates) =>
        [.. candidates.Select(candidate => Try(network, before, candidate)).OrderByDescending(prospect => prospect.Gain)];

    private Prospect Try(Network network, double before, Candidate candidate)
    {
        var extended = With(network, candidate);
        var design = TryDesign(extended);
        if (!(before > 0))
        {
            return new(candidate, 0, design);
        }

        var gain = Math.Round((1 - Score(extended, design) / before) / candidate.Cost, GainDecimals);

        // Adding zero turns −0 into 0.
        return new(candidate, gain + 0.0, design);
    }

    /// <summary>How far a design is from the target, or else the root mean square error of its points. Less is better.</summary>
    private double Score(Network network, NetworkAdjustment? design)
    {
        var wanted = network.Survey.Points.Count(point => point.Fixed == Axes.None || network.Survey.Free);
        if (design is null)
        {
            return Undetermined * Math.Max(1, wanted);
        }

        var moving = design.Points.Where(point => !point.Fixed).ToList();
        var missing = Math.Max(design.Model.InUse.Dropped.Count, wanted - moving.Count);
        var imprecision = target?.Shortfall(design) ?? Math.Sqrt(moving.Select(point => point.Variance).DefaultIfEmpty().Average());
        return Undetermined * missing + imprecision;
    }
}
