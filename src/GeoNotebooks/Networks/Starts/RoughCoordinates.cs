using System.Numerics;

namespace GeoNotebooks;

/// <summary>The starting coordinates of every point while they are being found. One that is not known yet is NaN.</summary>
internal sealed class RoughCoordinates
{
    public RoughCoordinates(int count)
    {
        Values = new double[Xyz.Count * count];
        Array.Fill(Values, double.NaN);
    }

    /// <summary>x, y and z of each point in turn.</summary>
    public double[] Values { get; }

    public IEnumerable<int> Points => Enumerable.Range(0, Values.Length / Xyz.Count);

    public double this[int point, int axis]
    {
        get => Values[Xyz.Index(point, axis)];
        set => Values[Xyz.Index(point, axis)] = value;
    }

    public bool HasPlan(int point) => !double.IsNaN(this[point, Xyz.X] + this[point, Xyz.Y]);

    public bool HasHeight(int point) => !double.IsNaN(this[point, Xyz.Z]);

    /// <summary>North + i·east, so that its phase is a bearing.</summary>
    public Complex PlanOf(int point) => new(this[point, Xyz.Y], this[point, Xyz.X]);

    public void SetIfUnknown(int point, int axis, double value)
    {
        if (double.IsNaN(this[point, axis]))
        {
            this[point, axis] = value;
        }
    }
}
