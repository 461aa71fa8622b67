namespace GeoNotebooks;

/// <summary>The statistic with which single observations are tested.</summary>
public enum TestStatistic
{
    /// <summary>Baarda's w, which trusts the a priori precisions.</summary>
    W,

    /// <summary>Pope's τ, which takes the variance from all the residuals (a posteriori).</summary>
    Tau,

    /// <summary>Student's t, which takes it from all the others (a posteriori). It rejects exactly what τ rejects.</summary>
    T,
}
