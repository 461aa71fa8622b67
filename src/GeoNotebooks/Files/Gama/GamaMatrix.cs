using System.Text;

namespace GeoNotebooks;

/// <summary>A cov-mat element: the diagonal of a covariance matrix and some diagonals above it, row by row.</summary>
internal sealed class GamaMatrix(GamaElement element)
{
    private readonly double size = element.Number("dim") ?? throw element.Fault("dim", "the number of observations");
    private readonly double band = element.Number("band") ?? throw element.Fault("band", "the number of diagonals above the main one");

    public int Line { get; } = element.Line;

    /// <summary>Its entries in metres and radians.</summary>
    /// <param name="text">The numbers inside the element.</param>
    /// <param name="units">For each observation, what the file counts its covariances in.</param>
    /// <exception cref="FormatException">They do not fit the observations.</exception>
    public List<(int Row, int Column, double Value)> Entries(StringBuilder text, List<double> units)
    {
        var count = units.Count;
        if (size != count || band < 0 || !double.IsInteger(band))
        {
            var observations = Wording.Count(count, "observation");
            throw new FormatException(
                Invariant($"<cov-mat> has dim=\"{size}\" and band=\"{band}\"; expected the dim of its {observations}, and a whole band")
            );
        }

        var words = GamaElement.WordsOf(text.ToString());
        var width = (int)Math.Min(band, count - 1);
        var expected = (long)count * (width + 1) - (long)width * (width + 1) / 2;
        if (words.Length != expected)
        {
            throw new FormatException(
                Invariant($"<cov-mat> holds {Wording.Count(words.Length, "number")}; expected {expected} for that dim and band")
            );
        }

        var entries = new List<(int, int, double)>(words.Length);
        for (var row = 0; row < count; row++)
        {
            for (var column = row; column <= Math.Min(row + width, count - 1); column++)
            {
                entries.Add((row, column, NumberOf(words[entries.Count]) * units[row] * units[column]));
            }
        }

        return entries;
    }

    private static double NumberOf(string word)
    {
        if (!Numbers.TryParse(word, out var value))
        {
            throw new FormatException($"'{word}' in <cov-mat> is not a number");
        }

        return value;
    }
}
