namespace GeoNotebooks;

/// <summary>An error to plant in a simulated observation.</summary>
/// <param name="Observation">Its name.</param>
/// <param name="Size">What is added to it, in metres or the observation's own unit; radians for an angle.</param>
public sealed record Blunder(string Observation, double Size)
{
    /// <summary>A blunder in an angle.</summary>
    public Blunder(string observation, Angle size)
        : this(observation, size.Radians) { }
}
