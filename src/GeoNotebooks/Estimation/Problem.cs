namespace GeoNotebooks;

/// <param name="Name">Anything whose text is the name, so that a million names are not built unless shown.</param>
/// <param name="Unit">"m", "rad", the user's own, or empty.</param>
/// <param name="Start">The starting value.</param>
/// <param name="InDatum">Whether a free adjustment keeps it as close to its start as it can.</param>
internal readonly record struct Parameter(object Name, string Unit, double Start, bool InDatum = false);

internal readonly record struct Measurement(object Name, string Unit, string Group, double Value, double Sigma)
{
    /// <summary>The factor that robust estimation puts on 1/σ².</summary>
    public double Weight { get; init; } = 1;

    /// <summary>The factor that a variance component puts on σ².</summary>
    public double Factor { get; init; } = 1;

    /// <summary>For a rejected observation, the unknown that takes up its error, so that it says nothing about the rest; else −1.</summary>
    public int Blunder { get; init; } = -1;

    public double WeightedSigma => Weight == Factor ? Sigma : Sigma * Math.Sqrt(Factor / Weight);
}

internal readonly record struct Condition(Tape Formula, int FirstArgument, object Name);

internal readonly record struct Correlation(int First, int Second, double Coefficient);

/// <summary>A model frozen for the estimator: flat arrays that nothing changes.</summary>
internal sealed record Problem(
    object Owner,
    Parameter[] Unknowns,
    Measurement[] Observations,
    double[] Constants,
    Condition[] Conditions,
    Variable[] Arguments,
    Correlation[] Correlations
)
{
    /// <summary>The unit in which reports and messages give angles.</summary>
    public AngleUnit Angles { get; init; }

    /// <summary>Whether the observed values were computed from the starting values, so that residuals mean nothing.</summary>
    public bool Planned { get; init; }

    /// <summary>How many of the weakest movements are taken as free, even if the conditions feel them slightly.</summary>
    public int Defect { get; init; }

    public ReadOnlySpan<Variable> ArgumentsOf(in Condition condition) =>
        Arguments.AsSpan(condition.FirstArgument, condition.Formula.Inputs.Length);

    /// <summary>The value of a formula at observations + residuals and unknowns, with its derivative for each argument.</summary>
    public double Evaluate(Tape formula, ReadOnlySpan<Variable> arguments, double[] unknowns, double[] residuals, Span<double> derivatives)
    {
        for (var i = 0; i < arguments.Length; i++)
        {
            var index = arguments[i].Index;
            derivatives[i] = arguments[i].Kind switch
            {
                VariableKind.Unknown => unknowns[index],
                VariableKind.Observation => Observations[index].Value
                    + residuals[index]
                    + (Observations[index].Blunder < 0 ? 0 : unknowns[Observations[index].Blunder]),
                _ => Constants[index],
            };
        }

        return formula.Differentiate(derivatives);
    }

    /// <summary>The unknown that moves an argument: itself, or the blunder of a rejected observation; else −1.</summary>
    public int UnknownOf(Variable argument) =>
        argument.Kind switch
        {
            VariableKind.Unknown => argument.Index,
            VariableKind.Observation => Observations[argument.Index].Blunder,
            _ => -1,
        };

    public IEnumerable<Label> UnknownLabels() => Unknowns.Select(unknown => new Label($"{unknown.Name}", unknown.Unit));

    public IEnumerable<Label> ObservationLabels() => Observations.Select(observation => new Label($"{observation.Name}", observation.Unit));

    /// <summary>A value in a message, with its unit.</summary>
    public string Quote(double value, string unit) =>
        unit == "rad" ? new Angle(value).ToString(Angles) : $"{Numbers.Significant(value, 5)} {unit}".TrimEnd();
}
