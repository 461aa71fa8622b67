namespace GeoNotebooks;

/// <summary>Says why a problem has no solution, by name.</summary>
internal static class Diagnosis
{
    public static AdjustmentException Singular(Problem problem, int[] undetermined, double[][] freedoms)
    {
        var names = Array.ConvertAll(undetermined, i => $"{problem.Unknowns[i].Name}");
        var lack = freedoms.Length > 0 ? Wording.Count(freedoms.Length, "more independent observation") : "more observations";
        return new(
            $"The observations do not determine {Wording.List(names)}: {(names.Length == 1 ? "it" : "they")} can change without changing any condition. Add at least {lack}, or hold a value fixed.",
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

    public static AdjustmentException Divergence(Problem problem, Blocks blocks, List<LinearStep> passes, AdjustmentException? cause)
    {
        // The misclosures at the start point to the blunder or the bad starting value; later ones show only the wreck.
        var first = new Linearisation(problem, blocks);
        first.Evaluate(passes[0].Unknowns, passes[0].Residuals);
        var worst = blocks
            .Conditions.Items.Select((condition, row) => (Condition: problem.Conditions[condition], Size: Math.Abs(first.Misclosures[row])))
            .OrderByDescending(row => row.Size)
            .Take(3)
            .Select(row => row.Condition)
            .ToArray();
        string Misclosure(Condition condition)
        {
            var value = problem.Evaluate(
                condition.Formula,
                problem.ArgumentsOf(condition),
                passes[0].Unknowns,
                passes[0].Residuals,
                new double[condition.Formula.Inputs.Length]
            );
            return $"{condition.Name} ({problem.Quote(-value, condition.Formula.Unit)})";
        }

        return new(
            $"The adjustment did not converge: it {(cause is null ? "was still moving" : "broke down")} after {Wording.Count(passes.Count, "iteration")}. "
                + $"The largest misclosures at the starting values are {Wording.List(worst.Select(Misclosure))}. Check these observations and the starting values."
                + (cause is null ? "" : $" Where it stopped: {cause.Message}"),
            worst.Select(condition => $"{condition.Name}")
        )
        {
            Diverged = true,
        };
    }
}
