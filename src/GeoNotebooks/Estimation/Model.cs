using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>
/// Any least-squares problem: unknowns, observations with their covariance, and conditions
/// f(observations + residuals, unknowns) = 0. Adding to a model changes it; adjusting it does not.
/// </summary>
/// <remarks>Several threads may adjust one model at once, as long as none adds to it.</remarks>
public sealed class Model
{
    private readonly List<Parameter> unknowns = [];
    private readonly List<Measurement> observations = [];
    private readonly List<double> constants = [];
    private readonly List<Condition> conditions = [];
    private readonly List<Variable> arguments = [];
    private readonly List<Correlation> correlations = [];
    private readonly HashSet<string> unknownNames = [];

    /// <summary>Adds an unknown.</summary>
    /// <param name="name">Its name, which no other unknown has.</param>
    /// <param name="start">The value that the iteration starts from.</param>
    /// <param name="unit">For tables: "m" for a length, empty for a pure number.</param>
    public Quantity Unknown(string name, double start, string unit = "")
    {
        RequireFinite(start, $"The starting value of {name}");
        if (!unknownNames.Add(name))
        {
            throw new ArgumentException(
                $"The model already has an unknown named {name}. To run a cell again, let it start from new Model()."
            );
        }

        var variable = Add(new Parameter(name, unit, start));
        return new(variable, this, name, unit);
    }

    /// <summary>Adds an unknown angle.</summary>
    public Quantity Unknown(string name, Angle start) => Unknown(name, start.Radians, "rad");

    /// <summary>Adds the unknown coordinates of a point, named <c>x S</c>, <c>y S</c> and, if the start has a height, <c>z S</c>.</summary>
    public Position Unknown(string name, Point start) =>
        new(
            Unknown($"x {name}", start.X, "m"),
            Unknown($"y {name}", start.Y, "m"),
            start.HasZ ? Unknown($"z {name}", start.Z, "m") : null,
            name
        );

    /// <summary>Adds an observation. In a formula it stands for the adjusted value, observed + residual.</summary>
    /// <param name="name">What tables and messages call it.</param>
    /// <param name="value">The measured value.</param>
    /// <param name="sigma">Its a priori standard deviation, in the same unit; above zero.</param>
    /// <param name="unit">For tables.</param>
    /// <param name="group">Observations of one group share a variance component. By default the unit names the group.</param>
    public Quantity Observe(string name, double value, double sigma, string unit = "m", string? group = null)
    {
        RequireFinite(value, $"The value of {name}");
        if (!(sigma > 0 && double.IsFinite(sigma)))
        {
            throw new ArgumentException(Invariant($"The standard deviation of {name} is {sigma}: it must be above zero."));
        }

        var variable = Add(new Measurement(name, unit, group ?? unit, value, sigma));
        return new(variable, this, name, unit);
    }

    /// <summary>Adds an observed angle with its a priori standard deviation.</summary>
    public Quantity Observe(string name, Angle value, Angle sigma, string? group = null) =>
        Observe(name, value.Radians, sigma.Radians, "rad", group);

    /// <summary>Adds correlated observations with their covariance matrix, in the square of <paramref name="unit"/>.</summary>
    public IReadOnlyList<Quantity> Observe(
        IReadOnlyList<string> names,
        IReadOnlyList<double> values,
        Matrix<double> covariance,
        string unit = "m",
        string? group = null
    )
    {
        if (values.Count != names.Count)
        {
            throw new ArgumentException($"There are {Wording.Count(values.Count, "value")} for {Wording.List(names)}.");
        }

        var (sigmas, pairs) = CovarianceMatrix.Split(covariance, names.Count, i => names[i]);
        var first = observations.Count;
        var added = new Quantity[names.Count];
        for (var i = 0; i < added.Length; i++)
        {
            added[i] = Observe(names[i], values[i], sigmas[i], unit, group);
        }

        correlations.AddRange(pairs.Select(pair => new Correlation(first + pair.First, first + pair.Second, pair.Coefficient)));
        return added;
    }

    /// <summary>Sets the correlation coefficient of two observations, strictly between −1 and 1.</summary>
    public Model Correlate(Quantity first, Quantity second, double coefficient)
    {
        var i = IndexOf(first, VariableKind.Observation);
        var j = IndexOf(second, VariableKind.Observation);
        if (i == j || !(Math.Abs(coefficient) < 1))
        {
            throw new ArgumentException(
                Invariant(
                    $"{first} and {second} cannot have a correlation of {coefficient}: it takes two observations and a value between -1 and 1."
                )
            );
        }

        Add(new Correlation(i, j, coefficient));
        return this;
    }

    /// <summary>Adds the condition that a formula is zero. One that holds no observation is an exact constraint on the unknowns.</summary>
    /// <param name="zero">The formula.</param>
    /// <param name="name">What matrices and messages call it; by default the name of its only observation, or its number.</param>
    public Model Require(Quantity zero, string? name = null)
    {
        var formula = Tape.Record(zero);
        name ??= zero.Name ?? DefaultName(formula);
        if (formula.Inputs.Length == 0)
        {
            throw new ArgumentException($"There is no unknown and no observation in {name}.");
        }

        Add(formula, ArgumentsOf(formula, this), name);
        return this;
    }

    /// <summary>
    /// Allows a datum defect. Of all the solutions, the adjustment takes the one that moves these unknowns
    /// (all of them, if none is named) least from their starting values.
    /// </summary>
    /// <remarks>It adds to the unknowns that an earlier call named. <see cref="FreeOnly"/> replaces them.</remarks>
    public Model Free(params IEnumerable<Quantity> datum)
    {
        var chosen = datum.Select(unknown => IndexOf(unknown, VariableKind.Unknown)).ToArray();
        var inDatum = chosen.Length > 0 ? chosen : Enumerable.Range(0, unknowns.Count);
        foreach (var index in inDatum)
        {
            unknowns[index] = unknowns[index] with { InDatum = true };
        }

        return this;
    }

    /// <summary>As <see cref="Free"/>, but in place of any unknowns that were named before.</summary>
    public Model FreeOnly(params IEnumerable<Quantity> datum)
    {
        var chosen = datum.Select(unknown => IndexOf(unknown, VariableKind.Unknown)).ToHashSet();
        for (var index = 0; index < unknowns.Count; index++)
        {
            unknowns[index] = unknowns[index] with { InDatum = chosen.Count == 0 || chosen.Contains(index) };
        }

        return this;
    }

    /// <summary>Finds the unknowns and residuals that meet every condition with the least weighted sum of squares.</summary>
    /// <exception cref="AdjustmentException">The problem is singular, ill-posed or does not converge.</exception>
    public Adjustment Adjust(AdjustmentOptions? options = null)
    {
        if (conditions.Count == 0)
        {
            throw new AdjustmentException("The model has no condition to adjust: add one with Require.");
        }

        return new(Estimator.Solve(Freeze(), options ?? new()));
    }

    /// <summary>A formula of the observations as measured, with the standard deviation that their covariance gives it.</summary>
    public Estimate Propagate(Quantity formula) => Unadjusted()[formula];

    /// <summary>The covariance matrix of several formulas of the observations as measured.</summary>
    public LabelledMatrix Propagate(params IEnumerable<Quantity> formulas) => Unadjusted().CovarianceOf(formulas);

    /// <summary>The numbers of unknowns, observations and conditions.</summary>
    public override string ToString() =>
        $"A model of {Wording.Count(unknowns.Count, "unknown")}, {Wording.Count(observations.Count, "observation")} and {Wording.Count(conditions.Count, "condition")}";

    internal static Variable[] ArgumentsOf(Tape formula, object owner)
    {
        foreach (var input in formula.Inputs)
        {
            if (input.Owner != owner)
            {
                throw new ArgumentException(
                    $"{input} belongs to another model. If a cell made the model anew, run the cells after it again."
                );
            }
        }

        return Array.ConvertAll(formula.Inputs, input => input.Variable);
    }

    /// <summary>Makes room beforehand, since lists that grow to a million entries leave twice their size behind.</summary>
    internal void Reserve(int conditionCount, int argumentCount)
    {
        observations.EnsureCapacity(conditionCount);
        conditions.EnsureCapacity(conditionCount);
        arguments.EnsureCapacity(argumentCount);
    }

    internal Variable Add(Parameter unknown) => Append(unknowns, unknown, VariableKind.Unknown);

    internal Variable Add(Measurement observation) => Append(observations, observation, VariableKind.Observation);

    internal Variable Add(double constant) => Append(constants, constant, VariableKind.Constant);

    internal void Add(Correlation correlation) => correlations.Add(correlation);

    internal void Add(Tape formula, ReadOnlySpan<Variable> inputs, object name)
    {
        conditions.Add(new(formula, arguments.Count, name));
        arguments.AddRange(inputs);
    }

    internal Problem Freeze() =>
        new(this, [.. unknowns], [.. observations], [.. constants], [.. conditions], [.. arguments], [.. correlations]);

    private static Variable Append<T>(List<T> list, T item, VariableKind kind)
    {
        list.Add(item);
        return new(kind, list.Count - 1);
    }

    private static void RequireFinite(double value, string what)
    {
        if (!double.IsFinite(value))
        {
            throw new ArgumentException($"{what} is not a finite number.");
        }
    }

    private string DefaultName(Tape formula)
    {
        var observed = Array.FindAll(formula.Inputs, input => input.Variable.Kind == VariableKind.Observation);
        return observed.Length == 1 ? observed[0].ToString() : Invariant($"condition {conditions.Count + 1}");
    }

    private Adjustment Unadjusted()
    {
        if (unknowns.Count > 0)
        {
            throw new InvalidOperationException("The model has unknowns: adjust it, then ask the result for fit[formula].");
        }

        return new(Estimator.Solve(Freeze() with { Conditions = [] }, new()));
    }

    private int IndexOf(Quantity quantity, VariableKind kind)
    {
        if (quantity.Owner != this || quantity.Variable.Kind != kind)
        {
            var noun = kind == VariableKind.Unknown ? "unknown" : "observation";
            throw new ArgumentException($"{quantity} is not an {noun} of this model.");
        }

        return quantity.Variable.Index;
    }
}
