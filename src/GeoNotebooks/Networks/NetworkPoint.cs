namespace GeoNotebooks;

/// <summary>Which coordinates of a point are meant.</summary>
[Flags]
internal enum Axes : byte
{
    None = 0,
    Plan = 1,
    Height = 2,
    Both = Plan | Height,
}

/// <summary>What is known of a point before the adjustment.</summary>
internal sealed record NetworkPoint(string Id)
{
    public (double X, double Y)? Plan { get; init; }

    public double? Z { get; init; }

    public Axes Fixed { get; init; }

    /// <summary>The coordinates that a free adjustment moves as little as it can.</summary>
    public Axes Datum { get; init; }

    public Deflection Deflection { get; init; }

    public Axes Given => (Plan is null ? Axes.None : Axes.Plan) | (Z is null ? Axes.None : Axes.Height);
}
