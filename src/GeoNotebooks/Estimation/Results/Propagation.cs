using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>
/// A formula of the unknowns and adjusted observations, linearised at a solution. With j its derivatives for the
/// observations, h = B Q j, and g its derivatives for the unknowns less Aᵀh, its cofactor is jᵀQj − hᵀh + gᵀ Q_PP g.
/// </summary>
internal sealed class Propagation
{
    private readonly SolvedProblem solved;
    private readonly Dictionary<int, double> j = [];

    /// <summary>Q j.</summary>
    private readonly Dictionary<int, double> spread = [];
    private readonly Dictionary<int, double> h = [];
    private readonly Dictionary<int, double> g = [];
    private double[]? cofactorsTimesG;

    public Propagation(SolvedProblem solved, Quantity quantity)
    {
        this.solved = solved;
        var problem = solved.Problem;
        var formula = Tape.Record(quantity);
        var arguments = Model.ArgumentsOf(formula, problem.Owner);
        RequireAdjusted(formula, problem);

        var derivatives = new double[arguments.Length];
        Value = problem.Evaluate(formula, arguments, solved.Unknowns, solved.Residuals, derivatives);
        if (!double.IsFinite(Value + derivatives.Sum()))
        {
            throw Diagnosis.NotFinite(new Condition(formula, 0, quantity));
        }

        for (var i = 0; i < arguments.Length; i++)
        {
            var (kind, index) = arguments[i];
            if (kind == VariableKind.Unknown)
            {
                Add(g, index, derivatives[i]);
            }
            else if (kind == VariableKind.Observation)
            {
                Add(j, index, derivatives[i]);
                foreach (var (unknown, factor) in problem.SharesOf(index))
                {
                    Add(g, unknown, factor * derivatives[i]);
                }
            }
        }

        var blocks = j.Keys.Select(observation => solved.Linear.Blocks.OfObservation[observation]).Distinct();
        foreach (var block in blocks)
        {
            PassThrough(block);
        }
    }

    public double Value { get; }

    /// <summary>g, by the index of the unknown.</summary>
    public Dictionary<int, double> Gradient => g;

    public double CofactorWith(Propagation other) => OfObservations(other) + OfUnknowns(other);

    /// <summary>The part of the cofactor that would remain if the unknowns were known exactly.</summary>
    public double OfObservations(Propagation other) => SumOfProducts(j, other.spread) - SumOfProducts(h, other.h);

    private static void RequireAdjusted(Tape formula, Problem problem)
    {
        foreach (var input in formula.Inputs)
        {
            var count = input.Variable.Kind == VariableKind.Unknown ? problem.Unknowns.Length : problem.Observations.Length;
            if (input.Variable.Index >= count)
            {
                throw new ArgumentException($"{input} was added to the model after this adjustment: adjust it again.");
            }
        }
    }

    private static void Add(Dictionary<int, double> vector, int index, double value) =>
        vector[index] = vector.GetValueOrDefault(index) + value;

    private static double SumOfProducts(Dictionary<int, double> a, Dictionary<int, double> b) =>
        a.Sum(entry => entry.Value * b.GetValueOrDefault(entry.Key));

    private double OfUnknowns(Propagation other)
    {
        // The sum turns null if any entry of Q_PP is not at hand. One solve then gives all of Q_PP g.
        double? sum = 0;
        foreach (var (row, a) in g)
        {
            foreach (var (column, b) in other.g)
            {
                sum += a * b * solved.Normal.Cofactor(row, column);
            }
        }

        if (sum is { } atHand)
        {
            return atHand;
        }

        cofactorsTimesG ??= solved.Normal.Cofactors.Times([.. solved.Unknowns.Select((_, i) => g.GetValueOrDefault(i))]);
        return other.g.Sum(entry => entry.Value * cofactorsTimesG[entry.Key]);
    }

    /// <summary>Fills in a block's part of Q j and of h, and takes its part of Aᵀh from g.</summary>
    private void PassThrough(int block)
    {
        var linear = solved.Linear;
        var blocks = linear.Blocks;
        var observations = blocks.Observations[block].ToArray();
        var unknowns = blocks.Unknowns[block];
        var product = new double[observations.Length];
        linear.TimesCovariance(block, [.. observations.Select(observation => j.GetValueOrDefault(observation))], product);
        for (var i = 0; i < observations.Length; i++)
        {
            spread[observations[i]] = product[i];
        }

        for (var row = 0; row < blocks.Conditions[block].Length; row++)
        {
            var entry = Dot(linear.B(block).Slice(row * product.Length, product.Length), product);
            h[blocks.Conditions[block][row]] = entry;
            for (var i = 0; i < unknowns.Length; i++)
            {
                Add(g, unknowns[i], -entry * linear.A(block)[row * unknowns.Length + i]);
            }
        }
    }
}
