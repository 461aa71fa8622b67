namespace GeoNotebooks;

/// <summary>Simulates measurements with normal errors. A seed gives the same sequence on every machine and in every release.</summary>
/// <param name="seed">Any number; neighbouring seeds give unrelated sequences.</param>
public sealed class Noise(long seed)
{
    // SplitMix64 (Steele, Lea and Flood, 2014). System.Random promises no sequence, and handed-out exercises depend on this one.
    private ulong state = Mix((ulong)seed);

    /// <summary>A value with a normal error of standard deviation <paramref name="sigma"/>, in the same unit.</summary>
    public double Measure(double truth, double sigma) =>
        truth + sigma * Math.Sqrt(-2 * Math.Log(Uniform())) * Math.Cos(Math.Tau * Uniform());

    /// <summary>An angle with a normal error of standard deviation <paramref name="sigma"/>.</summary>
    public Angle Measure(Angle truth, Angle sigma) => new(Measure(truth.Radians, sigma.Radians));

    /// <summary>A number drawn evenly from between <paramref name="low"/> and <paramref name="high"/>.</summary>
    public double Uniform(double low = 0, double high = 1) =>
        low + (high - low) * ((Mix(state += 0x9E3779B97F4A7C15) >> 12) + 0.5) / (1L << 52);

    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
