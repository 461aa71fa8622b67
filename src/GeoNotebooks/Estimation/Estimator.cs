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
/// </summary>
internal static class Estimator
{
    /// <summary>A step below this fraction of a standard deviation changes nothing that anyone reads.</summary>
    private const double Negligible = 1e-4;

    /// <summary>Large coordinates leave a floor of rounding noise. A step that stops shrinking is on it only if it is nearly negligible.</summary>
    private const double HighestFloor = 10 * Negligible;

    /// <param name="problem">What to solve.</param>
    /// <param name="options">How.</param>
    /// <param name="start">Where to start, if not from the problem's own starting values.</param>
    /// <param name="blocks">Those of a problem that differs only in values and weights, to save finding them again.</param>
    public static SolvedProblem Solve(Problem problem, AdjustmentOptions options, double[]? start = null, ConditionBlocks? blocks = null)
    {
        var limit = options.Iterations ?? options.MaxIterations;
        ArgumentOutOfRangeException.ThrowIfLessThan(limit, 1, nameof(options.Iterations));

        blocks ??= new(problem);
        var linear = new Linearisation(problem, blocks);
        var factor = ChooseFactorisation(problem, blocks, options);
        var unknowns = start ?? Array.ConvertAll(problem.Unknowns, unknown => unknown.Start);
        var noResiduals = new double[problem.Observations.Length];
        var residuals = noResiduals;
        var steps = new List<LinearStep>();
        while (true)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            options.Progress?.Report(Invariant($"iteration {steps.Count + 1}"));
            var linearisedAt = options.LineariseAtObserved ? noResiduals : residuals;
            NormalEquations normal;
            try
            {
                // Linearise, then form, factor and solve.
                linear.Evaluate(unknowns, linearisedAt);
                normal = new NormalEquations(linear, factor, unknowns, options.Cancellation);
            }
            catch (AdjustmentException failure) when (steps.Count > 0)
            {
                throw Diagnosis.Divergence(problem, blocks, steps, failure);
            }

            var (nextResiduals, squares) = linear.Residuals(normal.Step);
            var size = StepSize(linear, normal.Step, residuals, nextResiduals);
            var step = new LinearStep(unknowns, linearisedAt, normal.Step, squares, size);
            steps.Add(step);
            unknowns = step.Result();
            residuals = nextResiduals;

            // Test.
            if (!double.IsFinite(size + squares))
            {
                throw Diagnosis.Divergence(problem, blocks, steps, null);
            }

            var redundancy = problem.Conditions.Length - unknowns.Length + normal.Freedoms.Length;
            var converged = HasSettled(steps, redundancy);
            var finished = options.Iterations is null ? converged : steps.Count == limit;
            if (finished)
            {
                return new(linear, normal, options, steps, unknowns, residuals, redundancy, converged);
            }

            if (steps.Count == limit)
            {
                throw Diagnosis.Divergence(problem, blocks, steps, null);
            }
        }
    }

    private static Factorisation ChooseFactorisation(Problem problem, ConditionBlocks blocks, AdjustmentOptions options)
    {
        var large = problem.Unknowns.Length > Factorisation.MostDense;
        var sparse = options.Sparse ?? large;
        return sparse ? new SparseFactorisation(blocks.Pattern) : new DenseFactorisation(problem.Unknowns.Length);
    }

    /// <summary>How far unknowns and residuals moved, in a priori standard deviations, so that metres and radians compare.</summary>
    private static double StepSize(Linearisation linear, double[] step, double[] residualsBefore, double[] residualsAfter)
    {
        var observations = linear.Problem.Observations;
        var sum = linear.Multiply(step).Sum(change => change * change);
        for (var i = 0; i < residualsAfter.Length; i++)
        {
            var change = (residualsAfter[i] - residualsBefore[i]) / observations[i].WeightedSigma;
            sum += change * change;
        }

        return Math.Sqrt(sum / Math.Max(1, step.Length));
    }

    private static bool HasSettled(List<LinearStep> steps, int redundancy)
    {
        var last = steps[^1];

        // Measured against the real scatter, since a priori values may be mere unit weights.
        var sigmaZero = redundancy > 0 ? Math.Sqrt(last.Squares / redundancy) : 0;
        var negligible = last.Size < Negligible * Math.Clamp(sigmaZero, Negligible, 1);

        var stoppedShrinking = steps.Count > 1 && last.Size >= steps[^2].Size;
        return negligible || (stoppedShrinking && last.Size < HighestFloor);
    }
}
