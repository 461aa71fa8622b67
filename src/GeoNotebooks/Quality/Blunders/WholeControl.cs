using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>
/// How the rest of a problem checks some observations as a whole. Their errors can reach the misclosures in only so many independent
/// ways, one for a point on a circle and three for a vector. Along each such axis the whole behaves as one plain observation would.
/// </summary>
/// <param name="Members">The observations, which lie in one block.</param>
/// <param name="Axes">The ways that are checked.</param>
internal sealed record WholeControl(int[] Members, List<WholeControl.Axis> Axes)
{
    /// <summary>An eigenvalue below this fraction of the largest is rounding: that combination of errors changes no condition.</summary>
    private const double Unfelt = 1e-10;

    /// <summary>What freeing the whole takes from RᵀWR. It is χ², with one degree of freedom for each axis.</summary>
    public double Squares => Axes.Sum(axis => axis.Remainder * axis.Remainder / axis.Redundancy);

    public static List<WholeControl> Of(SolvedProblem solved, List<int[]> wholes)
    {
        if (wholes.Count == 0)
        {
            return [];
        }

        var linear = solved.Linear;
        var remainder = linear.Remainder(solved.Normal.Step);
        var hats = new Dictionary<int, double[]>();
        double[] HatOf(int block)
        {
            if (!hats.TryGetValue(block, out var hat))
            {
                var rows = linear.Blocks.Conditions[block].Length;
                hat = new double[rows * rows];
                solved.Normal.Cofactors.Project(linear, block, hat);
                hats[block] = hat;
            }

            return hat;
        }

        return wholes.ConvertAll(whole => new WholeControl(whole, AxesOf(solved, whole, remainder, HatOf)));
    }

    /// <summary>
    /// The square of the blunder that the others see in it, over its variance: the whole's own, at full weight, plus theirs.
    /// </summary>
    /// <param name="weight">The factor that its weight has now.</param>
    public double SquaresAtFullWeight(double weight) =>
        Axes.Sum(axis => Math.Pow(axis.Remainder / axis.Redundancy, 2) / (weight + axis.Absorbed / axis.Redundancy));

    private static List<Axis> AxesOf(SolvedProblem solved, int[] members, double[] remainder, Func<int, double[]> hatOf)
    {
        var linear = solved.Linear;
        var sigmas = Array.ConvertAll(members, member => solved.Problem.Observations[member].WeightedSigma);
        var block = linear.Blocks.OfObservation[members[0]];
        var (b, hatB, own) = InBlock(linear, block, members, hatOf(block), remainder);
        var toSigmas = Matrix<double>.Build.DenseOfDiagonalArray(sigmas);
        var felt = (toSigmas * b.TransposeThisAndMultiply(b) * toSigmas).Evd(Symmetricity.Symmetric);
        var lengths = felt.EigenValues.Real();
        var ways = Enumerable.Range(0, members.Length).Where(k => lengths[k] > Unfelt * lengths.Maximum()).ToList();
        if (ways.Count == 0)
        {
            return [];
        }

        // Errors along these columns give misclosures that are orthogonal, and of length 1.
        var errors =
            toSigmas * Matrix<double>.Build.DenseOfColumnVectors(ways.Select(k => felt.EigenVectors.Column(k) / Math.Sqrt(lengths[k])));
        var absorbed = (b * errors).TransposeThisAndMultiply(hatB * errors).Evd(Symmetricity.Symmetric);
        var axes = new List<Axis>();
        foreach (var (k, amounts) in absorbed.EigenVectors.EnumerateColumnsIndexed())
        {
            var error = errors * amounts;
            var axis = new Axis([.. error.Normalize(2)], Math.Max(0, absorbed.EigenValues[k].Real), (b * error).DotProduct(own));
            if (axis.Redundancy > AdjustedObservation.Uncontrolled)
            {
                axes.Add(axis);
            }
        }

        return axes;
    }

    /// <summary>The members' columns of B, those times H = A Q Aᵀ, and the remainders, over the rows of their block.</summary>
    private static (Matrix<double> B, Matrix<double> HatB, Vector<double> Remainder) InBlock(
        Linearisation linear,
        int block,
        int[] members,
        double[] hat,
        double[] remainder
    )
    {
        var rows = linear.Blocks.Conditions[block].Length;
        var count = linear.Blocks.Observations[block].Length;
        var b = Matrix<double>.Build.Dense(rows, members.Length, (row, k) =>
            linear.B(block)[row * count + linear.Blocks.PlaceOf(members[k])]
        );
        var own = Vector<double>.Build.Dense(rows, row => remainder[linear.Blocks.Conditions.Starts[block] + row]);
        return (b, Matrix<double>.Build.Dense(rows, rows, hat) * b, own);
    }

    /// <param name="Error">The errors of the members along it, of length 1.</param>
    /// <param name="Absorbed">The share of such an error that goes into the unknowns.</param>
    /// <param name="Remainder">The weighted misclosure that is left along it.</param>
    internal sealed record Axis(double[] Error, double Absorbed, double Remainder)
    {
        public double Redundancy => 1 - Absorbed;
    }
}
