using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>
/// How good some values of the unknowns are, as φ + μ v. The sum of squares φ is the least RᵀWR that satisfies the conditions there,
/// and v is the length of what the exact constraints lack. The price μ rises until a step that restores them counts as a gain.
/// </summary>
internal sealed class Merit
{
    /// <summary>A loss below this fraction of φ is rounding, and no reason to raise the price.</summary>
    private const double LeastLoss = 1e-10;

    private readonly Linearisation linear;

    /// <summary>The row of each constraint, and the weight that gave its derivatives the length 1 at the start.</summary>
    private readonly List<(int Row, double Weight)> constraints = [];

    private double price;

    public Merit(Linearisation linear)
    {
        this.linear = linear;
        foreach (var block in linear.Blocks.Constraints())
        {
            var length = Math.Sqrt(Dot(linear.A(block), linear.A(block)));
            constraints.Add((linear.Blocks.Conditions.Starts[block], length > 0 ? 1 / length : 1));
        }
    }

    /// <summary>φ and v where the conditions have just been linearised. φ is exact if they are linear in their observations, or after a <see cref="Projection"/>.</summary>
    public Standing Measure()
    {
        var misclosures = constraints.Count == 0 ? linear.Misclosures : [.. linear.Misclosures];
        var lack = 0.0;
        foreach (var (row, weight) in constraints)
        {
            lack = double.Hypot(lack, weight * misclosures[row]);
            misclosures[row] = 0;
        }

        return new(Dot(misclosures, misclosures), lack);
    }

    /// <summary>What a step promises on the linearised conditions. If it gives up squares to restore constraints, their price is raised.</summary>
    public double Promised(Standing from, Standing to)
    {
        var loss = to.Squares - from.Squares;
        var restored = from.Lack - to.Lack;
        if (restored > 0 && loss > LeastLoss * from.Squares)
        {
            price = Math.Max(price, 2 * loss / restored);
        }

        return Gain(from, to);
    }

    public double Gain(Standing from, Standing to) => from.Squares - to.Squares + price * (from.Lack - to.Lack);

    /// <summary>How much of a gain or a loss may be rounding, where the conditions have just been linearised.</summary>
    public double Noise(Standing here)
    {
        var (ofMisclosures, ofLack) = RoundingNoise.Of(linear);
        var ofSquares = ofMisclosures * (2 * Math.Sqrt(here.Squares) + ofMisclosures);
        return ofSquares + RoundingNoise.Relative * here.Squares + price * ofLack;
    }
}
