namespace GeoNotebooks;

/// <summary>Something that could be measured: one observation, or several that go together, such as a new station's round.</summary>
/// <param name="Name">What tables call it.</param>
/// <param name="Add">Adds it to a network, such as <c>network => network.Distance("A", "B", null, Mm(3))</c>.</param>
/// <param name="Cost">What it takes to measure, in any unit. Candidates are compared by their gain over their cost.</param>
public sealed record Candidate(string Name, Action<Network> Add, double Cost = 1)
{
    /// <summary>Its name.</summary>
    public override string ToString() => Name;
}
