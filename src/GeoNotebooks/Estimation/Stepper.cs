namespace GeoNotebooks;

/// <summary>Moves the linearisation on from step to step, each taken in full: plain Gauss-Newton.</summary>
internal class Stepper(Linearisation linear, Factorisation factor, AdjustmentOptions options)
{
    private double[] start = [];

    public Linearisation Linear => linear;

    /// <summary>The steps taken so far.</summary>
    public List<LinearStep> Steps { get; } = [];

    protected Factorisation Factor => factor;

    protected AdjustmentOptions Options => options;

    /// <summary>Linearises at the starting values and the raw observations.</summary>
    public virtual void Begin(double[] unknowns)
    {
        start = unknowns;
        linear.Evaluate(unknowns, new double[linear.Problem.Observations.Length]);
    }

    public virtual NormalEquations SolveNormalEquations()
    {
        try
        {
            return new(linear, factor, options.Cancellation);
        }
        catch (AdjustmentException failure) when (Steps.Count > 0)
        {
            throw Failure(failure);
        }
    }

    /// <summary>Takes a step, and linearises where it ends.</summary>
    /// <param name="step">The full step.</param>
    /// <param name="freedoms">The movements that change no condition.</param>
    public virtual void Take(LinearStep step, double[][] freedoms)
    {
        Steps.Add(step);
        if (!step.IsFinite)
        {
            throw Failure(cause: null);
        }

        try
        {
            linear.Evaluate(step.Result(), options.LineariseAtObserved ? step.Residuals : step.ResidualsAfter);
        }
        catch (AdjustmentException failure)
        {
            throw Failure(failure);
        }
    }

    /// <param name="cause">What stopped the iteration, or null if it just did not settle.</param>
    public AdjustmentException Failure(AdjustmentException? cause) => Diagnosis.Divergence(linear, start, Steps.Count, cause);
}
