namespace GeoNotebooks;

/// <summary>
/// The one estimator (Gauss-Helmert). Each iteration replaces the conditions by M^o R + M^p ΔP = m,
/// solves N ΔP = t for the step, and takes the residuals R of least weighted squares that go with it.
/// </summary>
internal static class Estimator
{
    /// <summary>A step below this fraction of a standard deviation changes nothing that anyone reads.</summary>
    private const double Negligible = 1e-4;

    /// <param name="problem">What to solve.</param>
    /// <param name="options">How.</param>
    /// <param name="start">Where to start, if not from the problem's own starting values.</param>
    /// <param name="blocks">Those of a problem that differs only in values and weights, to save finding them again.</param>
    public static SolvedProblem Solve(Problem problem, AdjustmentOptions options, double[]? start = null, Blocks? blocks = null)
    {
        var limit = options.Iterations ?? options.MaxIterations;
        ArgumentOutOfRangeException.ThrowIfLessThan(limit, 1, nameof(options.Iterations));

        blocks ??= new(problem);
        var linear = new Linearisation(problem, blocks);
        var factor =
            options.Sparse ?? problem.Unknowns.Length > Factorisation.MostDense
                ? new SparseFactorisation(blocks.Pattern)
                : (Factorisation)new DenseFactorisation(problem.Unknowns.Length);
        var unknowns = start ?? Array.ConvertAll(problem.Unknowns, unknown => unknown.Start);
        var none = new double[problem.Observations.Length];
        var residuals = none;
        var passes = new List<LinearStep>();
        while (true)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            options.Progress?.Report(Invariant($"iteration {passes.Count + 1}"));
            var at = options.LineariseAtObserved ? none : residuals;
            NormalEquations normal;
            try
            {
                linear.Evaluate(unknowns, at);
                normal = new NormalEquations(linear, factor, unknowns, options.Cancellation);
            }
            catch (AdjustmentException failure) when (passes.Count > 0)
            {
                throw Diagnosis.Divergence(problem, blocks, passes, failure);
            }

            var (next, squares) = linear.Residuals(normal.Step);
            var size = StepSize(problem, normal, residuals, next);
            var redundancy = problem.Conditions.Length - unknowns.Length + normal.Freedoms.Length;
            var converged = HasSettled(size, passes.LastOrDefault()?.Size, redundancy > 0 ? Math.Sqrt(squares / redundancy) : 0);
            passes.Add(new(unknowns, at, normal.Step, squares, size));
            (unknowns, residuals) = (passes[^1].Result(), next);

            var finite = double.IsFinite(size + squares);
            if (finite && (options.Iterations is null ? converged : passes.Count == limit))
            {
                return new(linear, normal, options, passes, unknowns, residuals, redundancy, converged);
            }

            if (!finite || passes.Count == limit)
            {
                throw Diagnosis.Divergence(problem, blocks, passes, null);
            }
        }
    }

    /// <summary>How far unknowns and residuals moved, in a priori standard deviations, so that metres and radians compare.</summary>
    private static double StepSize(Problem problem, NormalEquations normal, double[] before, double[] after)
    {
        var sum = normal.Linear.Multiply(normal.Step).Sum(change => change * change);
        for (var i = 0; i < after.Length; i++)
        {
            var change = (after[i] - before[i]) / problem.Observations[i].WeightedSigma;
            sum += change * change;
        }

        return Math.Sqrt(sum / Math.Max(1, normal.Step.Length));
    }

    private static bool HasSettled(double size, double? previous, double sigmaZero)
    {
        // Measured against the real scatter, since a priori values may be mere unit weights.
        var negligible = size < Negligible * Math.Clamp(sigmaZero, Negligible, 1);

        // Large coordinates leave a floor of rounding noise, on which small steps stop shrinking.
        var onTheFloor = size < 10 * Negligible && size >= previous;
        return negligible || onTheFloor;
    }
}
