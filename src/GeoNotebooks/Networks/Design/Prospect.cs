namespace GeoNotebooks;

/// <summary>What a network would be with one more candidate.</summary>
public sealed record Prospect
{
    internal Prospect(Candidate candidate, double gain, NetworkAdjustment? design)
    {
        Candidate = candidate;
        Gain = gain;
        Design = design;
    }

    /// <summary>What is added.</summary>
    public Candidate Candidate { get; }

    /// <summary>The fraction of the shortfall, or of the points' error, that it removes, over its cost.</summary>
    public double Gain { get; }

    /// <summary>The design with it; null if even then nothing is determined.</summary>
    public NetworkAdjustment? Design { get; }

    /// <summary>The candidate and its gain.</summary>
    public override string ToString() => $"{Candidate}: gain {Numbers.Fixed(100 * Gain, 1)} %";
}
