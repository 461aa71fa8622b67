using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>Cofactors when all but a few unknowns are taken as exact: those few get the inverse of their own block of N.</summary>
internal sealed class HeldUnknowns
{
    /// <summary>The weight, beside that of its neighbours, that makes a constraint hold to ten digits.</summary>
    private const double Exact = 1e10;

    private readonly int[] moving;
    private readonly double[] block;

    public HeldUnknowns(SolvedProblem solved, IEnumerable<Quantity> formulas)
    {
        var named = formulas.SelectMany(formula => new Propagation(solved, formula).Gradient.Keys);

        // Rejected observations must stay without a say, so the unknowns that take them up move too.
        var blunders = Enumerable.Range(solved.UnknownCount, solved.Problem.BlunderUnknowns);
        moving = [.. named.Concat(blunders).Distinct()];
        block = BlockOfNormal(solved.Linear, moving);
        var free = Factor(block, moving.Length, Singular);
        if (free.Length > 0)
        {
            throw Diagnosis.Singular(solved.Problem, Array.ConvertAll(free, place => moving[place]), []);
        }
    }

    public double Cofactor(Propagation first, Propagation second)
    {
        var solved = GradientOf(first);
        Solve(block, solved);
        return first.OfObservations(second) + Dot(solved, GradientOf(second));
    }

    /// <summary>The rows and columns of N for some unknowns, row-major. Each column is AᵀA times a unit vector.</summary>
    private static double[] BlockOfNormal(Linearisation linear, int[] unknowns)
    {
        // Blank refuses a matrix that is too large.
        var entries = LabelledMatrix.Blank(unknowns.Length, unknowns.Length).ToRowMajorArray();
        var constraints = linear.Blocks.Constraints();
        for (var i = 0; i < unknowns.Length; i++)
        {
            var unit = new double[linear.Problem.Unknowns.Length];
            unit[unknowns[i]] = 1;
            var image = linear.Multiply(unit);
            foreach (var constraint in constraints)
            {
                image[linear.Blocks.Conditions.Starts[constraint]] *= Exact;
            }

            var column = linear.MultiplyTransposed(image);
            for (var j = 0; j < unknowns.Length; j++)
            {
                entries[i * unknowns.Length + j] = column[unknowns[j]];
            }
        }

        return entries;
    }

    private double[] GradientOf(Propagation formula) => Array.ConvertAll(moving, unknown => formula.Gradient.GetValueOrDefault(unknown));
}
