namespace GeoNotebooks;

/// <summary>A result that knows what its observations are, and so can say more of their blunders than the statistics can.</summary>
internal interface ISurveyed
{
    /// <summary>The observations that were measured as one, such as the components of a GNSS vector.</summary>
    IEnumerable<int[]> Vectors { get; }

    /// <summary>The result with its gross errors rejected; null if it shows none, or none was found.</summary>
    Screening? Screen();
}
