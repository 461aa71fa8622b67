using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>
/// N is singular when some movement g of the unknowns changes no condition: A g = 0. A pivot then vanishes, and its unknown is held.
/// Moving a held unknown by 1 while the others follow gives a movement g, of weight |A g|².
/// A weightless movement is a freedom: a datum defect, or an undetermined point. Any other is merely weak, and adds g gᵀ / |A g|² to Q.
/// </summary>
/// <param name="linear">A.</param>
/// <param name="diagonal">The diagonal of N.</param>
internal sealed class RankDefect(Linearisation linear, double[] diagonal)
{
    // A pivot is measured as a fraction of its diagonal entry. To hold too many unknowns costs only time, so the thresholds are generous.

    /// <summary>For a defect that is known beforehand. The conditions may feel it slightly, as on the ellipsoid, so its pivots are only small.</summary>
    private const double SmallPivot = 1e-2;

    /// <summary>Rounding builds up over a large network, so N alone cannot tell a pivot this small from zero.</summary>
    private const double DoubtfulPivot = 1e-6;

    /// <summary>The last resort, when too many pivots are doubtful: a hundred times the noise of a small matrix, <see cref="Singular"/>.</summary>
    private const double VanishingPivot = 1e-11;

    /// <summary>
    /// The weight, relative to the diagonal of N, of a movement that changes no condition. It lies below the sixteen digits of N,
    /// and can still be measured because it is the square of what A gives.
    /// </summary>
    private const double Weightless = 1e-17;

    /// <summary>The same for an ill-conditioned problem: a movement of this weight still has four digits in A.</summary>
    private const double WeightlessInA = 1e-24;

    /// <summary>Each held unknown costs a vector over the conditions. This many numbers in all take 160 MB.</summary>
    private const int MostStoredNumbers = 20_000_000;

    /// <summary>However large the network, there is room for the seven freedoms of a datum in space and a few loose points.</summary>
    private const int AlwaysExamined = 20;

    /// <summary>Every movement is compared with every other, so the time grows with the square of their number.</summary>
    private const int MostExamined = 400;

    /// <summary>The second round removes the rounding of the first.</summary>
    private const int FollowingRounds = 2;

    /// <summary>Factors N with ever lower thresholds until the held unknowns are few enough to examine, and returns them.</summary>
    /// <param name="factorWith">Factors N, and returns the unknowns whose pivot is below a threshold.</param>
    public int[] Hold(Func<double, int[]> factorWith)
    {
        var affordable = MostStoredNumbers / Math.Max(1, linear.Misclosures.Length);
        var most = Math.Clamp(affordable, AlwaysExamined, MostExamined);
        ReadOnlySpan<double> thresholds =
            linear.Problem.Defect > 0 ? [SmallPivot, DoubtfulPivot, VanishingPivot] : [DoubtfulPivot, VanishingPivot];
        int[] held = [];
        foreach (var threshold in thresholds)
        {
            held = factorWith(threshold);
            if (held.Length <= most)
            {
                return held;
            }
        }

        throw Diagnosis.Singular(linear.Problem, held, []);
    }

    /// <summary>Sorts the movements that the held unknowns allow into the free, which it returns, and the merely weak, which join Q.</summary>
    public double[][] FindFreedoms(int[] held, CofactorMatrix cofactors)
    {
        if (held.Length == 0)
        {
            return [];
        }

        var movements = new double[held.Length][];
        for (var k = 0; k < held.Length; k++)
        {
            var movement = MovementOf(held[k], cofactors);
            movements[k] = Orthonormal(movement, movements.AsSpan(0, k));
        }

        var axes = Movements.PrincipalAxes(movements, linear.Multiply);
        var least = Weightless;
        if (linear.Problem.IllConditioned)
        {
            Movements.Refine(axes, linear.Multiply);
            least = WeightlessInA;
        }

        var weightless = axes.Count(axis => axis.Weight <= least);
        var free = Math.Max(linear.Problem.Defect, weightless);
        foreach (var (movement, weight) in axes.Skip(free))
        {
            cofactors.Add(Scaled(1 / weight, movement), movement);
        }

        return [.. axes.Take(free).Select(axis => axis.Movement)];
    }

    /// <summary>Moves one held unknown by 1, and lets those that are not held follow as well as they can: g − Q N g.</summary>
    private double[] MovementOf(int heldUnknown, CofactorMatrix cofactors)
    {
        var movement = new double[diagonal.Length];
        movement[heldUnknown] = 1;
        for (var round = 0; round < FollowingRounds; round++)
        {
            var strain = linear.MultiplyTransposed(linear.Multiply(movement));
            AddTo(movement, -1, cofactors.Times(strain));
        }

        return movement;
    }

    /// <summary>Gram-Schmidt, in levelled units: takes the earlier movements out of this one, and gives it the length 1.</summary>
    private double[] Orthonormal(double[] movement, ReadOnlySpan<double[]> earlier)
    {
        foreach (var other in earlier)
        {
            var overlap = Dot(Movements.Levelled(movement, diagonal), Movements.Levelled(other, diagonal));
            AddTo(movement, -overlap, other);
        }

        var levelled = Movements.Levelled(movement, diagonal);
        return Scaled(1 / Math.Sqrt(Dot(levelled, levelled)), movement);
    }
}
