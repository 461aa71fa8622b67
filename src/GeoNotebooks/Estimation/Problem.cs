namespace GeoNotebooks;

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
    /// <summary>Enough for a reader to recognise a value in a message.</summary>
    private const int QuotedDigits = 5;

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
        // The tape takes the values of the arguments in this span, and leaves the derivatives in their place.
        for (var i = 0; i < arguments.Length; i++)
        {
            var index = arguments[i].Index;
            derivatives[i] = arguments[i].Kind switch
            {
                VariableKind.Unknown => unknowns[index],
                VariableKind.Observation => Adjusted(index, unknowns, residuals),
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
        unit == "rad" ? new Angle(value).ToString(Angles) : $"{Numbers.Significant(value, QuotedDigits)} {unit}".TrimEnd();

    private double Adjusted(int index, double[] unknowns, double[] residuals)
    {
        ref readonly var observation = ref Observations[index];
        var correction = observation.Blunder < 0 ? 0 : unknowns[observation.Blunder];
        return observation.Value + residuals[index] + correction;
    }
}
