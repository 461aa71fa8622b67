namespace GeoNotebooks;

/// <summary>The axes of an input file, in which reports give their coordinates. A network itself is always x east, y north.</summary>
/// <param name="X">Where the file's x axis points: n, e, s or w.</param>
/// <param name="Y">Where its y axis points.</param>
internal sealed record InputFrame(char X = 'e', char Y = 'n')
{
    public const string Choices = "ne, sw, es, wn, en, nw, se or ws";

    private const char Up = 'u';

    public bool IsUsual => X == 'e' && Y == 'n';

    public static InputFrame? Parse(string axes)
    {
        var letters = axes.ToLowerInvariant();
        var isKnown = letters is "ne" or "sw" or "es" or "wn" or "en" or "nw" or "se" or "ws";
        return isKnown ? new(letters[0], letters[1]) : null;
    }

    public override string ToString() => $"{X}{Y}";

    /// <summary>Which of the network's axes one of the file's is, and with what sign. Both are numbered as in <see cref="Xyz"/>.</summary>
    public (int Index, int Sign) SourceOf(int axis) =>
        Xyz.Pick(axis, X, Y, Up) switch
        {
            'e' => (Xyz.X, 1),
            'w' => (Xyz.X, -1),
            'n' => (Xyz.Y, 1),
            's' => (Xyz.Y, -1),
            _ => (Xyz.Z, 1),
        };

    public (double East, double North) ToEastNorth(double x, double y)
    {
        var first = SourceOf(Xyz.X).Sign * x;
        var second = SourceOf(Xyz.Y).Sign * y;
        return SourceOf(Xyz.X).Index == Xyz.X ? (first, second) : (second, first);
    }
}
