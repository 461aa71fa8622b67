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

    public Axes Given => AxesOf(Plan is not null, Z is not null);

    public static Axes AxesOf(bool plan, bool height) => (plan ? Axes.Plan : Axes.None) | (height ? Axes.Height : Axes.None);

    /// <summary>Whether both points are fixed in plan, at one position.</summary>
    public bool IsFixedOn(NetworkPoint other) => (Fixed & other.Fixed & Axes.Plan) != 0 && Plan == other.Plan;

    /// <summary>The point with these coordinates, where it has no fixed ones, and fixed in those of them that are asked for.</summary>
    /// <exception cref="ArgumentException">It is already fixed elsewhere.</exception>
    public NetworkPoint PlacedAt((double X, double Y)? plan, double? z, Axes fix)
    {
        var fixedAgain = Fixed & fix;
        if (fixedAgain.HasFlag(Axes.Plan) && plan is { } wanted && Plan is { } held && wanted != held)
        {
            var gap = Numbers.Significant(double.Hypot(wanted.X - held.X, wanted.Y - held.Y), 4);
            throw new ArgumentException(
                $"The point {Id} is fixed at two positions, {gap} m apart. Keep one, or give the other another name."
            );
        }

        if (fixedAgain.HasFlag(Axes.Height) && z is not null && z != Z)
        {
            throw new ArgumentException(
                Invariant($"The point {Id} is fixed at two heights, {Z} and {z}. Keep one, or give the other another name.")
            );
        }

        var placed = this;
        if (plan is not null && !Fixed.HasFlag(Axes.Plan))
        {
            placed = placed with { Plan = plan };
        }

        if (z is not null && !Fixed.HasFlag(Axes.Height))
        {
            placed = placed with { Z = z };
        }

        return placed with
        {
            Fixed = Fixed | (fix & placed.Given),
        };
    }
}
