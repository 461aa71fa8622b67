namespace GeoNotebooks.Interactive;

/// <summary>A rectangle in pixels, y downwards.</summary>
internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public static Box Around(double x, double y, double width, double height) => new(x - width / 2, y - height / 2, width, height);

    public double Overlap(Box other) =>
        Math.Max(0, Math.Min(Right, other.Right) - Math.Max(Left, other.Left))
        * Math.Max(0, Math.Min(Bottom, other.Bottom) - Math.Max(Top, other.Top));

    /// <summary>By more than rounding can explain.</summary>
    public bool OverlapsAny(List<Box> others)
    {
        const double Noise = 0.01;
        var right = Right - Noise;
        var bottom = Bottom - Noise;
        foreach (var other in others)
        {
            if (other.Left < right && other.Top < bottom && other.Right > Left + Noise && other.Bottom > Top + Noise)
            {
                return true;
            }
        }

        return false;
    }

    public Box Grown(double by) => new(Left - by, Top - by, Width + 2 * by, Height + 2 * by);

    /// <summary>Slid the least way that brings it inside a frame.</summary>
    public Box Within(Box frame) =>
        this with
        {
            Left = Math.Max(frame.Left, Math.Min(Left, frame.Right - Width)),
            Top = Math.Max(frame.Top, Math.Min(Top, frame.Bottom - Height)),
        };

    public double DistanceTo(double x, double y)
    {
        var across = Math.Max(0, Math.Max(Left - x, x - Right));
        var down = Math.Max(0, Math.Max(Top - y, y - Bottom));
        return Math.Sqrt(across * across + down * down);
    }

    /// <summary>To the nearest pixel.</summary>
    public bool Contains(double x, double y) => x >= Left - 0.5 && x <= Right + 0.5 && y >= Top - 0.5 && y <= Bottom + 0.5;
}
