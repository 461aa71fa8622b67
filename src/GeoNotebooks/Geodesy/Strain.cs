using static GeoNotebooks.Functions;

namespace GeoNotebooks;

/// <summary>The linear field of shifts through two or three points, as formulas of their unknowns.</summary>
internal static class Strain
{
    public const double PerMillion = 1e6;

    /// <summary>Nearer than this in plan, in metres, two marks are one place.</summary>
    private const double Apart = 0.001;

    /// <summary>A triangle whose width is less than this share of its length is a line.</summary>
    private const double Thinnest = 1e-4;

    private static readonly string[] PartNames = ["H", "G", "P", "Q"];

    /// <summary>The centre's dx and dy in metres, then H and G and, for a triangle, P and Q, in ppm; and the figure's least width in metres.</summary>
    public static (Quantity[] Formulas, double Width) Through(Corner[] corners, Ellipsoid? ellipsoid)
    {
        var flat = ellipsoid is null
            ? Array.ConvertAll(corners, corner => (At: corner.OnMap, corner.Shift))
            : InOneHorizon(corners, ellipsoid);
        var width = WidthOf(corners, Array.ConvertAll(flat, corner => corner.At));
        Quantity Mean(Func<Position, Quantity> part) => flat.Select(corner => part(corner.Shift)).Aggregate((a, b) => a + b) / flat.Length;
        Side SideTo(int end) =>
            new(
                flat[end].At.X - flat[0].At.X,
                flat[end].At.Y - flat[0].At.Y,
                flat[end].Shift.X - flat[0].Shift.X,
                flat[end].Shift.Y - flat[0].Shift.Y
            );

        var parts = corners.Length == 2 ? OfSegment(SideTo(1)) : OfTriangle(SideTo(1), SideTo(2));
        return (
            [
                Mean(shift => shift.X).Named("dx", "m"),
                Mean(shift => shift.Y).Named("dy", "m"),
                .. parts.Select((part, i) => (PerMillion * part).Named(PartNames[i], "ppm")),
            ],
            width
        );
    }

    private static Quantity[] OfSegment(Side side)
    {
        var square = side.X * side.X + side.Y * side.Y;
        return [(side.X * side.Dx + side.Y * side.Dy) / square, (side.Y * side.Dx - side.X * side.Dy) / square];
    }

    private static Quantity[] OfTriangle(Side a, Side b)
    {
        var cross = a.X * b.Y - a.Y * b.X;
        (Quantity PerEast, Quantity PerNorth) Slopes(Quantity alongA, Quantity alongB) =>
            ((b.Y * alongA - a.Y * alongB) / cross, (a.X * alongB - b.X * alongA) / cross);
        var dx = Slopes(a.Dx, b.Dx);
        var dy = Slopes(a.Dy, b.Dy);
        return
        [
            (dx.PerEast + dy.PerNorth) / 2,
            (dx.PerNorth - dy.PerEast) / 2,
            (dx.PerEast - dy.PerNorth) / 2,
            (dx.PerNorth + dy.PerEast) / 2,
        ];
    }

    /// <summary>Each point has its own north, so shifts are compared only after turning them into the horizon of the centre.</summary>
    private static (Point At, Position Shift)[] InOneHorizon(Corner[] corners, Ellipsoid ellipsoid)
    {
        var places = Array.ConvertAll(corners, corner => ellipsoid.ToCartesian(corner.Horizon!.Origin));
        var mean = new Point(places.Average(at => at.X), places.Average(at => at.Y), places.Average(at => at.Z));
        var centre = new LocalFrame(ellipsoid, ellipsoid.ToGeodetic(mean));
        return [.. corners.Select((corner, i) => (centre.ToLocal(places[i]), ShiftIn(centre, corner)))];
    }

    private static Position ShiftIn(LocalFrame horizon, Corner corner)
    {
        var turn = horizon.Rotation.Values.TransposeAndMultiply(corner.Horizon!.Rotation.Values);
        Quantity Along(int axis) => turn[axis, 0] * corner.Shift.X + turn[axis, 1] * corner.Shift.Y;
        return new(Along(0), Along(1));
    }

    private static double WidthOf(Corner[] corners, Point[] at)
    {
        var sides = at.Select((_, i) => (From: i, To: (i + 1) % at.Length))
            .Select(side => (side.From, side.To, Length: Distance(at[side.From], at[side.To])))
            .ToList();
        var shortest = sides.MinBy(side => side.Length);
        if (shortest.Length < Apart)
        {
            throw AtOnePlace(corners[shortest.From].Id, corners[shortest.To].Id, isSegment: at.Length == 2);
        }

        var length = sides.Max(side => side.Length);
        var width = at.Length == 2 ? length : TwiceTheArea(at[0], at[1], at[2]) / length;
        if (!(width >= Thinnest * length))
        {
            throw new ArgumentException(
                $"The points {Wording.List(corners.Select(corner => corner.Id))} lie in line, within {Numbers.Fixed(width, 3)} m over {Numbers.Fixed(length, 3)} m, so they tell nothing of the strain across it. "
                    + "Choose a corner off the line, or analyse a segment."
            );
        }

        return width;
    }

    private static double TwiceTheArea(Point a, Point b, Point c) => Math.Abs((b.X - a.X) * (c.Y - a.Y) - (b.Y - a.Y) * (c.X - a.X));

    private static ArgumentException AtOnePlace(string one, string other, bool isSegment)
    {
        if (one == other)
        {
            var need = isSegment ? "A segment needs two" : "A triangle needs three";
            return new($"The point {one} is named twice. {need} different points.");
        }

        return new(
            $"The points {one} and {other} are at the same place in plan, so the side between them has no scale and no orientation. Choose points that lie apart."
        );
    }

    /// <summary>A side in metres east and north, and how far its end shifted beside its start.</summary>
    private sealed record Side(double X, double Y, Quantity Dx, Quantity Dy);
}
