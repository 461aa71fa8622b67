namespace GeoNotebooks.Interactive;

/// <summary>An axis with its ends settled. Ends and ticks are in its scaled units: logarithms, if it is logarithmic.</summary>
internal sealed record Scale(Axis Axis, double Low, double High)
{
    public (double At, string Text)[] Ticks { get; init; } = [];

    public double Span => High - Low;

    public double Part(double value) => (Axis.Scaled(value) - Low) / Span;

    public double ValueAt(double part) => Axis.Unscaled(Low + part * Span);

    /// <summary>With the same middle and another span.</summary>
    public Scale Spanning(double span) => this with { Low = (Low + High - span) / 2, High = (Low + High + span) / 2 };
}
