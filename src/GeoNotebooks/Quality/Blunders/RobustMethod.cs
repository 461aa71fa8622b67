namespace GeoNotebooks;

/// <summary>How robust estimation lowers the weight of an observation with a large standardised residual u.</summary>
public enum RobustMethod
{
    /// <summary>Beyond the limit k (1.5 by default), the weight is k / |u|: a blunder still pulls, but no harder as it grows.</summary>
    Huber,

    /// <summary>Beyond the limit c (3 by default), the weight is exp(1 − (u / c)²): a clear blunder loses all its say.</summary>
    Danish,
}
