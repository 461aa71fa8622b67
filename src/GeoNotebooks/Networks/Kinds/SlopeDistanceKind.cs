namespace GeoNotebooks;

/// <summary>The straight distance from the instrument to the signal.</summary>
internal sealed class SlopeDistanceKind : ObservationKind
{
    public static SlopeDistanceKind Instance { get; } = new();

    public override string Name => "slope distance";

    public override bool NeedsHeights => true;

    public override DefaultPrecision DefaultPrecision => DefaultPrecision.Distance;

    public override ClueType Clue => ClueType.SlopeLength;

    public override Quantity Equation(SightGeometry sight) => sight.InstrumentToSignal().Length;

    public override string? ExpectedInsteadOf(double value) => DistanceKind.Instance.ExpectedInsteadOf(value);
}
