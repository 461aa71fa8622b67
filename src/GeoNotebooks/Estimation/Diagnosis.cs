namespace GeoNotebooks;

/// <summary>Says why a problem has no solution, by name.</summary>
internal static class Diagnosis
{
    /// <summary>How many of the largest misclosures a message quotes.</summary>
    private const int MostQuoted = 3;

    public static AdjustmentException Singular(Problem problem, int[] undetermined, double[][] freedoms)
    {
        var names = Array.ConvertAll(undetermined, i => $"{problem.Unknowns[i].Name}");
        var pronoun = names.Length == 1 ? "it" : "they";
        var lack = freedoms.Length > 0 ? Wording.Count(freedoms.Length, "more independent observation") : "more observations";
        return new(
            $"The observations do not determine {Wording.List(names)}: {pronoun} can change without changing any condition. Add at least {lack}, or hold a value fixed.",
            names
        )
        {
            Undetermined = undetermined,
            Freedoms = freedoms,
        };
    }

    public static AdjustmentException NotFinite(in Condition condition) =>
        new(
            $"There is no finite value or derivative for {condition.Name} at the current values of the unknowns. Look for two points at one place, a division by zero or the root of a negative number.",
            [$"{condition.Name}"]
        );

    public static AdjustmentException Dependent(in Condition condition) =>
        new(
            $"No residual is left to absorb the misclosure of {condition.Name}: it repeats what other conditions say, or does not depend on its observations.",
            [$"{condition.Name}"]
        );

    public static AdjustmentException TooManyLinked(in Condition first, int linked)
    {
        var name = $"{first.Name}";
        var message = Invariant(
            $"Shared or correlated observations link {name} with {linked - 1} other conditions; the limit is {ConditionBlocks.MostCorrelated} together."
        );
        return new(message, [name]);
    }

    public static AdjustmentException Contradictory(in Measurement observation)
    {
        var name = $"{observation.Name}";
        return new($"The correlations of {name} contradict each other: the covariance matrix is not positive definite.", [name]);
    }

    /// <param name="linear">The conditions.</param>
    /// <param name="start">P at first.</param>
    /// <param name="iterations">How many were made.</param>
    /// <param name="cause">What stopped the last one, or null if they ran out.</param>
    public static AdjustmentException Divergence(Linearisation linear, double[] start, int iterations, AdjustmentException? cause)
    {
        // The misclosures at the start point to the blunder or the bad starting value; later ones show only the wreck.
        var worst = WorstConditions(linear, start);
        var misclosures = Wording.List(worst.Select(condition => QuoteMisclosure(linear.Problem, condition, start)));
        var outcome = cause is null ? "was still moving" : "broke down";
        var message =
            $"The adjustment did not converge: it {outcome} after {Wording.Count(iterations, "iteration")}. "
            + $"The largest misclosures at the starting values are {misclosures}. "
            + "Either the start is poor or an observation is grossly wrong: check these observations and the starting values.";
        if (cause is not null)
        {
            var where = cause.IsSingular ? LooseThere(cause) : cause.Message;
            message += $" Where it stopped: {where}";
        }

        return new(message, worst.Select(condition => $"{condition.Name}")) { Diverged = true };
    }

    /// <summary>N is singular at the start, and is not at the better values nearby.</summary>
    public static AdjustmentException PoorStart(AdjustmentException singular) =>
        new(
            $"The starting values are a poor start. {LooseThere(singular)} Start from other values, nearer the solution.",
            singular.Culprits
        )
        {
            Undetermined = singular.Undetermined,
            Freedoms = singular.Freedoms,
            Diverged = true,
        };

    public static AdjustmentException NoBetterStep() =>
        new("The fit no longer improved. The geometry may be too weak there, as with two circles that touch or just miss.");

    private static string LooseThere(AdjustmentException singular) =>
        $"At those values, though not at others, {Wording.List(singular.Culprits)} can change without changing any condition.";

    /// <summary>The conditions with the largest weighted misclosures.</summary>
    private static Condition[] WorstConditions(Linearisation linear, double[] unknowns)
    {
        linear.Evaluate(unknowns, new double[linear.Problem.Observations.Length]);
        var rows = Enumerable.Range(0, linear.Misclosures.Length);
        var worstRows = rows.OrderByDescending(row => Math.Abs(linear.Misclosures[row])).Take(MostQuoted);
        return [.. worstRows.Select(row => linear.Problem.Conditions[linear.Blocks.Conditions.Items[row]])];
    }

    private static string QuoteMisclosure(Problem problem, Condition condition, double[] unknowns)
    {
        var derivatives = new double[condition.Formula.Inputs.Length];
        var noResiduals = new double[problem.Observations.Length];
        var value = problem.Evaluate(condition.Formula, problem.ArgumentsOf(condition), unknowns, noResiduals, derivatives);
        return $"{condition.Name} ({problem.Quote(-value, condition.Formula.Unit)})";
    }
}
