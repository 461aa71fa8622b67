using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>A point of both systems. A null coordinate is not known; a null covariance means that the point is exact in that system.</summary>
internal sealed record ControlPoint(
    string Id,
    Point Source,
    double? X,
    double? Y,
    Matrix<double>? Covariance,
    Matrix<double>? SourceCovariance
)
{
    public static string AxisName(int axis) => axis == 0 ? "X" : "Y";

    /// <summary>X for axis 0, Y for axis 1.</summary>
    public double? Target(int axis) => axis == 0 ? X : Y;

    public string TargetName(int axis) => $"{AxisName(axis)} {Id}";

    public string[] SourceNames() => [$"x {Id}", $"y {Id}"];

    /// <summary>The mean standard deviation of a coordinate, both systems together, in the target system.</summary>
    public double Sigma(double scale) =>
        Math.Sqrt((Covariance?.Diagonal().Average() ?? 0) + scale * scale * (SourceCovariance?.Diagonal().Average() ?? 0));
}
