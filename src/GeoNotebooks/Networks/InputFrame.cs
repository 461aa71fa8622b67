namespace GeoNotebooks;

/// <summary>The axes of an input file, in which reports give their coordinates. A network itself is always x east, y north.</summary>
/// <param name="X">Where the file's x axis points: n, e, s or w.</param>
/// <param name="Y">Where its y axis points.</param>
internal sealed record InputFrame(char X = 'e', char Y = 'n')
{
    public bool IsUsual => X == 'e' && Y == 'n';

    /// <summary>Which of east (0), north (1) and up (2) the file's x (0), y (1) or z (2) is, and with what sign.</summary>
    public (int Index, int Sign) SourceOf(int axis) => axis == 2 ? (2, 1) : (axis == 0 ? X : Y) switch { 'e' => (0, 1), 'w' => (0, -1), 'n' => (1, 1), _ => (1, -1) };

    public (double East, double North) ToEastNorth(double x, double y) =>
        SourceOf(0).Index == 0 ? (SourceOf(0).Sign * x, SourceOf(1).Sign * y) : (SourceOf(1).Sign * y, SourceOf(0).Sign * x);
}
