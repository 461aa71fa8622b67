namespace GeoNotebooks;

// Adjusting in spite of a gross error.
public sealed partial class Network
{
    /// <summary>As <c>Adjust().Snoop()</c>, but it also succeeds where a gross error keeps <see cref="Adjust"/> from converging.</summary>
    /// <exception cref="AdjustmentException">The network cannot be adjusted, and no gross error explains that.</exception>
    public Snooping<NetworkAdjustment> Snoop(AdjustmentOptions? options = null) => AdjustForBlunders(options ?? new()).Snoop();

    /// <summary>As <c>Adjust().Robust(method)</c>, but it also succeeds where a gross error keeps <see cref="Adjust"/> from converging.</summary>
    /// <exception cref="AdjustmentException">The network cannot be adjusted, and no gross error explains that.</exception>
    public RobustFit<NetworkAdjustment> Robust(RobustMethod method = RobustMethod.Huber, AdjustmentOptions? options = null) =>
        AdjustForBlunders(options ?? new()).Robust(method);

    /// <summary>The plain adjustment if there is one; else one without the gross error, which snooping or a robust method must report.</summary>
    internal NetworkAdjustment AdjustForBlunders(AdjustmentOptions options)
    {
        try
        {
            return Adjust(options);
        }
        catch (AdjustmentException failure) when (failure.Explanations.Count == 0)
        {
            if (new GrossErrorSearch(Survey.Snapshot(), options, plain: null).Run() is not { Fit: NetworkAdjustment fit } screening)
            {
                throw;
            }

            return new(fit.Model, fit.Solved, fit.Sigmas) { GrossErrors = screening.Found };
        }
    }
}
