namespace GeoNotebooks;

/// <summary>The correlation coefficient of two observations, given by their indices.</summary>
internal readonly record struct Correlation(int First, int Second, double Coefficient);
