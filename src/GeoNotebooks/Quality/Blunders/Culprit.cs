namespace GeoNotebooks;

/// <summary>An observation that is taken for a blunder.</summary>
/// <param name="Index">Its place in the problem.</param>
/// <param name="Statistic">Its test statistic.</param>
/// <param name="Rivals">What could be at fault instead.</param>
internal sealed record Culprit(int Index, double Statistic, string[] Rivals)
{
    /// <summary>The observations that share its conditions, and go with it.</summary>
    public int[] With { get; init; } = [];

    /// <summary>A sentence to append.</summary>
    public static string Doubt(string name, IEnumerable<string> rivals) =>
        $" The data cannot decide whether the error is in {name} or in {Wording.List(rivals, Analysis.MostNamed)}.";
}
