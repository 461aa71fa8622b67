namespace GeoNotebooks;

/// <summary>A result that was reached by adjusting again with other weights, and its account of what changed.</summary>
internal interface IReweighted
{
    Adjustment Result { get; }

    /// <summary>Whether it ran to its end.</summary>
    bool Settled { get; }

    /// <summary>Whether its account must be given as a warning too: it did not settle, or it made a choice that the data could not.</summary>
    bool Warns => !Settled;

    /// <summary>Whether it scaled the precisions to suit the residuals, after which the global test proves nothing.</summary>
    bool EstimatesPrecisions { get; }

    /// <summary>The rejections, the lowered observations or the variance components.</summary>
    IEnumerable<object> Changes { get; }
}
