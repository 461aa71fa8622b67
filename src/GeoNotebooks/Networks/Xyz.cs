namespace GeoNotebooks;

/// <summary>The numbers of the three axes.</summary>
internal static class Xyz
{
    public const int X = 0;
    public const int Y = 1;
    public const int Z = 2;
    public const int Count = 3;

    public static IReadOnlyList<int> All { get; } = [X, Y, Z];

    /// <summary>Where a coordinate lies in an array that holds x, y and z of each point in turn.</summary>
    public static int Index(int point, int axis) => Count * point + axis;

    public static char NameOf(int axis) => "xyz"[axis];

    public static string NamesOf(Axes axes) => axes == Axes.Height ? "z" : "x and y";

    public static Axes AxesOf(int axis) => axis == Z ? Axes.Height : Axes.Plan;

    public static T Pick<T>(int axis, T x, T y, T z) =>
        axis switch
        {
            X => x,
            Y => y,
            _ => z,
        };

    /// <summary>The axis with x and y exchanged.</summary>
    public static int Swapped(int axis) => Pick(axis, Y, X, Z);
}
