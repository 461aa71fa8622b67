namespace GeoNotebooks;

/// <summary>How the level of each test is lowered because there are n of them.</summary>
public enum MultipleTests
{
    /// <summary>Each test has the level α.</summary>
    None,

    /// <summary>α / n.</summary>
    Bonferroni,

    /// <summary>1 − (1 − α)^(1/n).</summary>
    Sidak,
}
