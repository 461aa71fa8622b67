namespace GeoNotebooks;

/// <summary>Simulates measurements with normal errors. A seed gives the same sequence on every machine and in every release.</summary>
/// <param name="seed">Any number; neighbouring seeds give unrelated sequences.</param>
public sealed class Noise(long seed)
{
    /// <summary>The step of the state: 2⁶⁴ over the golden ratio.</summary>
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    /// <summary>The bits of a draw that are kept: as many as a double holds with a half added.</summary>
    private const int KeptBits = 52;

    // SplitMix64 (Steele, Lea and Flood, 2014). System.Random promises no sequence, and handed-out exercises depend on this one.
    private ulong state = Mix((ulong)seed);

    /// <summary>A value with a normal error of standard deviation <paramref name="sigma"/>, in the same unit.</summary>
    public double Measure(double truth, double sigma)
    {
        // Box and Muller's method.
        var radius = Math.Sqrt(-2 * Math.Log(Uniform()));
        var turn = Math.Tau * Uniform();
        return truth + sigma * radius * Math.Cos(turn);
    }

    /// <summary>An angle with a normal error of standard deviation <paramref name="sigma"/>.</summary>
    public Angle Measure(Angle truth, Angle sigma) => new(Measure(truth.Radians, sigma.Radians));

    /// <summary>A number drawn evenly from between <paramref name="low"/> and <paramref name="high"/>.</summary>
    public double Uniform(double low = 0, double high = 1)
    {
        state += GoldenGamma;
        var draw = Mix(state) >> (64 - KeptBits);

        // The half keeps the fraction off 0, which has no logarithm.
        return low + (high - low) * (draw + 0.5) / (1L << KeptBits);
    }

    /// <summary>SplitMix64's scrambler, with its published shifts and multipliers.</summary>
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
