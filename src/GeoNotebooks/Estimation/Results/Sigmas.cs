namespace GeoNotebooks;

/// <summary>Where a standard deviation gets its scale.</summary>
public enum Sigmas
{
    /// <summary>From the stated precisions of the observations. Intervals use the normal and χ² distributions.</summary>
    APriori,

    /// <summary>Scaled by the variance factor that the residuals give. Intervals use Student's and Fisher's distributions.</summary>
    APosteriori,
}
