namespace GeoNotebooks;

/// <summary>An observation of a problem, with what reweighting or rejection has done to it.</summary>
internal readonly record struct Measurement(object Name, string Unit, string Group, double Value, double Sigma)
{
    /// <summary>The factor that robust estimation puts on 1/σ².</summary>
    public double Weight { get; init; } = 1;

    /// <summary>The factor that a variance component puts on σ².</summary>
    public double Factor { get; init; } = 1;

    /// <summary>For a rejected observation, the place in <see cref="Problem.Blunders"/> of the correction that takes up its error; else −1.</summary>
    public int Blunder { get; init; } = -1;

    public double WeightedSigma => Weight == Factor ? Sigma : Sigma * Math.Sqrt(Factor / Weight);
}
