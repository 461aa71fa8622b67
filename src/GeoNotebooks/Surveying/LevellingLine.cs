namespace GeoNotebooks;

/// <summary>
/// A line of levels between known heights, with its misclosure shared in proportion to length. All values are in metres.
/// The heights are those of least squares with variances proportional to length; for their precision, or for lines that meet, adjust a network.
/// </summary>
public sealed class LevellingLine
{
    private LevellingLine(double startHeight, double endHeight, double[] differences, double[] lengths)
    {
        var total = lengths.Sum();
        Misclosure = differences.Sum() - (endHeight - startHeight);
        Corrections = [.. lengths.Select(length => -Misclosure * (length / total))];

        List<double> heights = [startHeight];
        for (var i = 0; i < differences.Length - 1; i++)
        {
            heights.Add(heights[i] + differences[i] + Corrections[i]);
        }

        Heights = [.. heights, endHeight];
    }

    /// <summary>The sum of the measured differences, less the known difference from start to end.</summary>
    public double Misclosure { get; }

    /// <summary>What is added to each measured difference: its residual. They sum to minus the misclosure.</summary>
    public IReadOnlyList<double> Corrections { get; }

    /// <summary>The corrected heights in order, with the start first and the end last: one more than there are differences.</summary>
    public IReadOnlyList<double> Heights { get; }

    /// <summary>A line from one benchmark to another.</summary>
    /// <param name="startHeight">The known height of the first point.</param>
    /// <param name="endHeight">The known height of the last.</param>
    /// <param name="differences">The rise over each section, in the order levelled: backsight minus foresight.</param>
    /// <param name="lengths">The length of each section, or its number of set-ups: only their ratios count. Without them the sections share equally.</param>
    /// <exception cref="ArgumentException">There is no section, a value is not finite, or the lengths are not one to a section and above zero.</exception>
    public static LevellingLine Between(
        double startHeight,
        double endHeight,
        IEnumerable<double> differences,
        IEnumerable<double>? lengths = null
    )
    {
        var rises = differences.ToArray();
        var shares = lengths?.ToArray() ?? Array.ConvertAll(rises, _ => 1.0);
        var fault =
            !double.IsFinite(startHeight) || !double.IsFinite(endHeight) ? "The height of a benchmark is not a finite number."
            : rises.Length == 0 ? "A levelling line needs at least one height difference."
            : shares.Length != rises.Length
                ? $"The line has {Wording.Count(rises.Length, "height difference")} and {Wording.Count(shares.Length, "length")}. Give one length to each section, or none at all."
            : Array.FindIndex(rises, rise => !double.IsFinite(rise)) is >= 0 and var i
                ? Invariant($"The height difference of section {i + 1} is not a finite number.")
            : Array.FindIndex(shares, share => !(share > 0 && double.IsFinite(share))) is >= 0 and var j
                ? Invariant($"The length of section {j + 1} is {shares[j]}: it must be a finite number above zero.")
            : null;
        return fault is null ? new(startHeight, endHeight, rises, shares) : throw new ArgumentException(fault);
    }

    /// <summary>A loop, which ends on the benchmark that it starts from. See <see cref="Between"/> for the differences and lengths.</summary>
    public static LevellingLine Loop(double height, IEnumerable<double> differences, IEnumerable<double>? lengths = null) =>
        Between(height, height, differences, lengths);

    /// <summary>The misclosure in millimetres, and the heights.</summary>
    public override string ToString() =>
        $"Levelling line of {Wording.Count(Corrections.Count, "section")}: misclosure {Numbers.Fixed(1e3 * Misclosure, 1)} mm; heights (m) {Wording.List(Heights.Select(height => Numbers.Fixed(height, 4)), 12)}";
}
