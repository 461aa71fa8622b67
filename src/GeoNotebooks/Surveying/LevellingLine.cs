namespace GeoNotebooks;

/// <summary>
/// A line of levels between known heights, with its misclosure shared in proportion to length. All values are in metres.
/// The heights are those of least squares with variances proportional to length; for their precision, or for lines that meet, adjust a network.
/// </summary>
public sealed class LevellingLine
{
    private const int MostHeightsShown = 12;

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
        if (!double.IsFinite(startHeight) || !double.IsFinite(endHeight))
        {
            throw new ArgumentException("The height of a benchmark is not a finite number.");
        }

        ValidateSections(rises, shares);
        return new(startHeight, endHeight, rises, shares);
    }

    /// <summary>A loop, which ends on the benchmark that it starts from. See <see cref="Between"/> for the differences and lengths.</summary>
    public static LevellingLine Loop(double height, IEnumerable<double> differences, IEnumerable<double>? lengths = null) =>
        Between(height, height, differences, lengths);

    /// <summary>The misclosure in millimetres, and the heights.</summary>
    public override string ToString()
    {
        var heights = Wording.List(Heights.Select(height => Numbers.Fixed(height, 4)), MostHeightsShown);
        return $"Levelling line of {Wording.Count(Corrections.Count, "section")}: misclosure {Numbers.Fixed(1e3 * Misclosure, 1)} mm; heights (m) {heights}";
    }

    private static void ValidateSections(double[] rises, double[] lengths)
    {
        if (rises.Length == 0)
        {
            throw new ArgumentException("A levelling line needs at least one height difference.");
        }

        if (lengths.Length != rises.Length)
        {
            throw new ArgumentException(
                $"The line has {Wording.Count(rises.Length, "height difference")} and {Wording.Count(lengths.Length, "length")}. Give one length to each section, or none at all."
            );
        }

        var badRise = Array.FindIndex(rises, rise => !double.IsFinite(rise));
        if (badRise >= 0)
        {
            throw new ArgumentException(Invariant($"The height difference of section {badRise + 1} is not a finite number."));
        }

        var badLength = Array.FindIndex(lengths, length => !double.IsFinite(length) || length <= 0);
        if (badLength >= 0)
        {
            throw new ArgumentException(
                Invariant($"The length of section {badLength + 1} is {lengths[badLength]}: it must be a finite number above zero.")
            );
        }
    }
}
