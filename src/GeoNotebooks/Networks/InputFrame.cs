namespace GeoNotebooks;

/// <summary>The axes of an input file, in which reports give their coordinates. A network itself is always x east, y north.</summary>
/// <param name="X">Where the file's x axis points: n, e, s or w.</param>
/// <param name="Y">Where its y axis points.</param>
internal sealed record InputFrame(char X = 'e', char Y = 'n')
{
    public const string Choices = "ne, sw, es, wn, en, nw, se or ws";

    public bool IsUsual => X == 'e' && Y == 'n';

    public static InputFrame? Parse(string axes) =>
        axes.ToLowerInvariant() is ("ne" or "sw" or "es" or "wn" or "en" or "nw" or "se" or "ws") and var letters
            ? new(letters[0], letters[1])
            : null;

    /// <summary>A coordinate or a vector's component along the file's x (0), y (1) or z (2), with no standard deviation yet.</summary>
    public NetworkObservation Component(ObservationKind first, int axis, string from, string? to, double? value)
    {
        var (index, sign) = SourceOf(axis);
        return new(first + (byte)index, from, to, sign * value, default) { Reversed = sign < 0, Swapped = index != axis };
    }

    public override string ToString() => $"{X}{Y}";

    /// <summary>Which of east (0), north (1) and up (2) the file's x (0), y (1) or z (2) is, and with what sign.</summary>
    public (int Index, int Sign) SourceOf(int axis) =>
        axis == 2
            ? (2, 1)
            : (axis == 0 ? X : Y) switch
            {
                'e' => (0, 1),
                'w' => (0, -1),
                'n' => (1, 1),
                _ => (1, -1),
            };

    public (double East, double North) ToEastNorth(double x, double y) =>
        SourceOf(0).Index == 0 ? (SourceOf(0).Sign * x, SourceOf(1).Sign * y) : (SourceOf(1).Sign * y, SourceOf(0).Sign * x);
}
