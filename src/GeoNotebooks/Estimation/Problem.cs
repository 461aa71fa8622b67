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

    /// <summary>The correction of each rejected observation.</summary>
    public BlunderShare[][] Blunders { get; init; } = [];

    /// <summary>How many of the unknowns, at the end, are those of the corrections.</summary>
    public int BlunderUnknowns { get; init; }

    /// <summary>Whether a movement that N cannot tell from a free one is to be measured on A, to the last digits that A has.</summary>
    public bool IllConditioned { get; init; }

    public ReadOnlySpan<Variable> ArgumentsOf(in Condition condition) =>
        Arguments.AsSpan(condition.FirstArgument, condition.Formula.Inputs.Length);

    /// <summary>The value of a formula at observations + residuals and unknowns, with its derivative for each argument.</summary>
    public double Evaluate(Tape formula, ReadOnlySpan<Variable> arguments, double[] unknowns, double[] residuals, Span<double> derivatives)
    {
        // The tape takes the values of the arguments in this span, and leaves the derivatives in their place.
        FillValues(arguments, unknowns, residuals, derivatives);
        return formula.Differentiate(derivatives);
    }

    public void FillValues(ReadOnlySpan<Variable> arguments, double[] unknowns, double[] residuals, Span<double> values)
    {
        for (var i = 0; i < arguments.Length; i++)
        {
            var index = arguments[i].Index;
            values[i] = arguments[i].Kind switch
            {
                VariableKind.Unknown => unknowns[index],
                VariableKind.Observation => Observations[index].Value + residuals[index] + CorrectionOf(index, unknowns),
                _ => Constants[index],
            };
        }
    }

    /// <summary>How the unknowns correct an observation. Empty unless it is rejected.</summary>
    public ReadOnlySpan<BlunderShare> SharesOf(int observation)
    {
        var blunder = Observations[observation].Blunder;
        return blunder < 0 ? [] : Blunders[blunder];
    }

    public double CorrectionOf(int observation, double[] unknowns)
    {
        var correction = 0.0;
        foreach (var (unknown, factor) in SharesOf(observation))
        {
            correction += factor * unknowns[unknown];
        }

        return correction;
    }

    public IEnumerable<Label> UnknownLabels() => Unknowns.Select(unknown => new Label($"{unknown.Name}", unknown.Unit));

    public IEnumerable<Label> ObservationLabels() => Observations.Select(observation => new Label($"{observation.Name}", observation.Unit));

    /// <summary>A value in a message, with its unit.</summary>
    public string Quote(double value, string unit) =>
        unit == "rad" ? new Angle(value).ToString(Angles) : $"{Numbers.Significant(value, QuotedDigits)} {unit}".TrimEnd();
}
