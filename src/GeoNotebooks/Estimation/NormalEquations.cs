namespace GeoNotebooks;

/// <summary>
/// Forms, factors and solves N ΔP = t. With the weights already in A and m, N = AᵀA, t = Aᵀm and ΔP = Q t, where Q = N⁻¹.
/// Three cases depart from that, and a first reading can pass over them: <see cref="RankDefect"/>,
/// <see cref="ExactConstraints"/> and <see cref="FreeDatum"/>.
/// </summary>
internal sealed class NormalEquations
{
    public NormalEquations(Linearisation linear, Factorisation factor, CancellationToken cancellation)
    {
        // The diagonal of N is the scale on which a weight counts as large or small.
        var diagonal = linear.Diagonal();
        var constraints = new ExactConstraints(linear);
        constraints.WeighLikeNeighbours(diagonal);

        // Form and factor. An unknown whose pivot vanishes is held, so that the rest can be solved.
        var defect = new RankDefect(linear, diagonal);
        var held = defect.Hold(threshold =>
        {
            Form(linear, factor);
            return factor.Factor(threshold, cancellation);
        });
        Cofactors = new CofactorMatrix(factor);
        Freedoms = defect.FindFreedoms(held, Cofactors);

        // Solve.
        var rightHandSide = linear.MultiplyTransposed(linear.Misclosures);
        Step = Cofactors.Times(rightHandSide);

        // Each of these corrects both ΔP and Q.
        constraints.Enforce(Step, Cofactors);
        if (Freedoms.Length > 0)
        {
            new FreeDatum(linear.Problem, Freedoms, diagonal).Impose(linear.AtUnknowns, Step, Cofactors);
        }
    }

    /// <summary>ΔP.</summary>
    public double[] Step { get; }

    /// <summary>Q, the cofactor matrix of the unknowns.</summary>
    public CofactorMatrix Cofactors { get; }

    /// <summary>The ways in which the unknowns can move without changing any condition. Their number is the datum defect.</summary>
    public double[][] Freedoms { get; }

    /// <summary>An entry of Q, or null if it would take a solve.</summary>
    public double? Cofactor(int row, int column) => Cofactors.Entry(row, column);

    /// <summary>Sums N = AᵀA, block by block.</summary>
    public static void Form(Linearisation linear, Factorisation factor)
    {
        factor.Clear();
        for (var block = 0; block < linear.Blocks.Count; block++)
        {
            factor.Add(linear.Blocks.Unknowns[block], linear.A(block));
        }
    }
}
