namespace GeoNotebooks;

/// <summary>The correction of a rejected observation is the sum of such terms: a factor times an unknown.</summary>
internal readonly record struct BlunderShare(int Unknown, double Factor);
