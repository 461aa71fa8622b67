namespace GeoNotebooks;

/// <summary>How much of the misclosures may be rounding. Coordinates in millions of metres leave a floor that no iteration gets below.</summary>
/// <param name="OfObservations">The length of that part of the weighted misclosures, in standard deviations.</param>
/// <param name="OfConstraints">The same for the exact constraints, each with derivatives of length 1.</param>
internal readonly record struct RoundingNoise(double OfObservations, double OfConstraints)
{
    /// <summary>The relative error of one operation, several times over.</summary>
    public const double Relative = 1e-15;

    public static RoundingNoise Of(Linearisation linear)
    {
        var problem = linear.Problem;
        var ofObservations = 0.0;
        var ofConstraints = 0.0;
        var derivatives = new double[problem.Conditions.Select(condition => condition.Formula.Inputs.Length).DefaultIfEmpty().Max()];
        foreach (var condition in problem.Conditions)
        {
            var arguments = problem.ArgumentsOf(condition);
            problem.FillValues(arguments, linear.AtUnknowns, linear.AtResiduals, derivatives);
            var error = Relative * condition.Formula.SumOfTerms(derivatives);
            var variance = 0.0;
            var slope = 0.0;
            for (var i = 0; i < arguments.Length; i++)
            {
                if (arguments[i].Kind == VariableKind.Observation)
                {
                    variance += Math.Pow(derivatives[i] * problem.Observations[arguments[i].Index].WeightedSigma, 2);
                }
                else if (arguments[i].Kind == VariableKind.Unknown)
                {
                    slope += derivatives[i] * derivatives[i];
                }
            }

            if (variance > 0)
            {
                ofObservations += error * error / variance;
            }
            else if (slope > 0)
            {
                ofConstraints += error * error / slope;
            }
        }

        return new(Math.Sqrt(ofObservations), Math.Sqrt(ofConstraints));
    }
}
