namespace GeoNotebooks;

/// <summary>
/// The one estimator (Gauss-Helmert). Each iteration takes the textbook's five steps:
/// <list type="number">
/// <item>Linearise the conditions as M^o R + M^p ΔP = m, in <see cref="Linearisation"/>.</item>
/// <item>Form N = M^pᵀ W_e M^p and t = M^pᵀ W_e m. This step and the next two are in <see cref="NormalEquations"/>.</item>
/// <item>Factor N as L Lᵀ.</item>
/// <item>Solve N ΔP = t, and take the residuals R of least weighted squares that go with ΔP.</item>
/// <item>Test whether the step was small enough to stop. The statistical tests of the result are in the folder Quality.</item>
/// </list>
/// Far from the solution a step may have to be shortened. That is in the folder FarStarts, which a first reading can pass over.
/// </summary>
internal static class Estimator
{
    /// <param name="problem">What to solve.</param>
    /// <param name="options">How.</param>
    /// <param name="start">Where to start, if not from the problem's own starting values.</param>
    /// <param name="blocks">Those of a problem that differs only in values and weights, to save finding them again.</param>
    public static SolvedProblem Solve(Problem problem, AdjustmentOptions options, double[]? start = null, ConditionBlocks? blocks = null)
    {
        options.Validate();
        start ??= Array.ConvertAll(problem.Unknowns, unknown => unknown.Start);
        return new Approaches(problem, blocks ?? new(problem), options).SolveFrom(start);
    }

    /// <summary>One run of iterations.</summary>
    /// <param name="stepper">Holds the linearised conditions, and moves them on by each step.</param>
    /// <param name="options">When to stop.</param>
    /// <param name="start">P at first.</param>
    public static SolvedProblem Iterate(Stepper stepper, AdjustmentOptions options, double[] start)
    {
        var linear = stepper.Linear;
        var steps = stepper.Steps;
        stepper.Begin(start);
        while (steps.Count < options.IterationLimit)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            options.Progress?.Report(Invariant($"iteration {steps.Count + 1}"));

            // Form, factor and solve.
            var normal = stepper.SolveNormalEquations();
            var previous = steps.LastOrDefault();
            var step = LinearStep.Of(linear, normal.Step, previous);

            // Test.
            var redundancy = linear.Problem.Conditions.Length - start.Length + normal.Freedoms.Length;
            var converged = Convergence.IsReached(linear, step, previous, redundancy, options.Tolerance);
            var finished = options.Iterations is null ? converged : steps.Count + 1 == options.Iterations;
            if (finished && step.IsFinite)
            {
                return new(linear, normal, options, [.. steps, step], step.Result(), step.ResidualsAfter, redundancy, converged);
            }

            // Move, and linearise there.
            stepper.Take(step, normal.Freedoms);
        }

        throw stepper.Failure(cause: null);
    }
}
