using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>
/// A formula of the unknowns and adjusted observations, linearised at a solution. With j its derivatives for the
/// observations, h = B Q j, and g its derivatives for the unknowns less Aᵀh, its cofactor is jᵀQj − hᵀh + gᵀ Q_PP g.
/// </summary>
internal sealed class Propagation
{
    private readonly SolvedProblem solution;
    private readonly Dictionary<int, double> j = [];
    private readonly Dictionary<int, double> spread = [];
    private readonly Dictionary<int, double> h = [];
    private readonly Dictionary<int, double> g = [];
    private double[]? solved;

    public Propagation(SolvedProblem solution, Quantity quantity)
    {
        this.solution = solution;
        var (problem, formula) = (solution.Problem, Tape.Record(quantity));
        var arguments = Model.ArgumentsOf(formula, problem.Owner);
        if (
            formula.Inputs.FirstOrDefault(input =>
                input.Variable.Index
                >= (input.Variable.Kind == VariableKind.Unknown ? problem.Unknowns.Length : problem.Observations.Length)
            ) is
            { } late
        )
        {
            throw new ArgumentException($"{late} was added to the model after this adjustment: adjust it again.");
        }

        var derivatives = new double[arguments.Length];
        Value = problem.Evaluate(formula, arguments, solution.Unknowns, solution.Residuals, derivatives);
        if (!double.IsFinite(Value + derivatives.Sum()))
        {
            throw Diagnosis.NotFinite(new Condition(formula, 0, quantity));
        }

        for (var i = 0; i < arguments.Length; i++)
        {
            if (problem.UnknownOf(arguments[i]) is >= 0 and var unknown)
            {
                Add(g, unknown, derivatives[i]);
            }

            if (arguments[i].Kind == VariableKind.Observation)
            {
                Add(j, arguments[i].Index, derivatives[i]);
            }
        }

        foreach (var block in j.Keys.Select(observation => solution.Linear.Blocks.OfObservation[observation]).Distinct())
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

    private static void Add(Dictionary<int, double> vector, int index, double value) =>
        vector[index] = vector.GetValueOrDefault(index) + value;

    private static double SumOfProducts(Dictionary<int, double> a, Dictionary<int, double> b) =>
        a.Sum(entry => entry.Value * b.GetValueOrDefault(entry.Key));

    private double OfUnknowns(Propagation other)
    {
        double? sum = 0;
        foreach (var (row, a) in g)
        {
            foreach (var (column, b) in other.g)
            {
                sum += a * b * solution.Normal.Cofactor(row, column);
            }
        }

        if (sum is { } atHand)
        {
            return atHand;
        }

        solved ??= solution.Normal.Times([.. solution.Unknowns.Select((_, i) => g.GetValueOrDefault(i))]);
        return other.g.Sum(entry => entry.Value * solved[entry.Key]);
    }

    private void PassThrough(int block)
    {
        var (linear, blocks) = (solution.Linear, solution.Linear.Blocks);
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
            var entry = h[blocks.Conditions[block][row]] = Dot(linear.B(block).Slice(row * product.Length, product.Length), product);
            for (var i = 0; i < unknowns.Length; i++)
            {
                Add(g, unknowns[i], -entry * linear.A(block)[row * unknowns.Length + i]);
            }
        }
    }
}
