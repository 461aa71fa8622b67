using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>Cofactors when all but a few unknowns are taken as exact: those few get the inverse of their own block of N.</summary>
internal sealed class HeldUnknowns
{
    /// <summary>The weight, beside that of its neighbours, that makes a constraint hold to ten digits.</summary>
    private const double Exact = 1e10;

    private readonly int[] moving;
    private readonly double[] block;

    public HeldUnknowns(SolvedProblem solution, IEnumerable<Quantity> formulas)
    {
        // Rejected observations must stay without a say, so the unknowns that take them up move too.
        moving =
        [
            .. formulas
                .SelectMany(formula => new Propagation(solution, formula).Gradient.Keys)
                .Concat(Enumerable.Range(solution.UnknownCount, solution.RejectedCount))
                .Distinct(),
        ];
        block = LabelledMatrix.Blank(moving.Length, moving.Length).ToRowMajorArray();
        var (linear, blocks) = (solution.Linear, solution.Linear.Blocks);
        var constraints = Enumerable
            .Range(0, blocks.Count)
            .Where(each => blocks.Observations[each].IsEmpty)
            .Select(each => blocks.Conditions.Starts[each])
            .ToList();
        foreach (var (row, unknown) in moving.Index())
        {
            var unit = new double[solution.Unknowns.Length];
            unit[unknown] = 1;
            var image = linear.Multiply(unit);
            constraints.ForEach(constraint => image[constraint] *= Exact);
            var column = linear.MultiplyTransposed(image);
            Array.ConvertAll(moving, other => column[other]).CopyTo(block, row * moving.Length);
        }

        if (Factor(block, moving.Length, Singular) is [_, ..] free)
        {
            throw Diagnosis.Singular(solution.Problem, Array.ConvertAll(free, place => moving[place]), []);
        }
    }

    public double Cofactor(Propagation first, Propagation second)
    {
        var solved = Array.ConvertAll(moving, unknown => first.Gradient.GetValueOrDefault(unknown));
        Solve(block, solved);
        return first.OfObservations(second) + Dot(solved, Array.ConvertAll(moving, unknown => second.Gradient.GetValueOrDefault(unknown)));
    }
}
