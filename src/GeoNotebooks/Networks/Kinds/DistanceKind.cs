namespace GeoNotebooks;

/// <summary>A distance in the station's horizon.</summary>
internal sealed class DistanceKind : ObservationKind
{
    public static DistanceKind Instance { get; } = new();

    public override string Name => "distance";

    public override bool IsHorizontal => true;

    public override DefaultPrecision DefaultPrecision => DefaultPrecision.Distance;

    public override ClueType Clue => ClueType.LevelLength;

    public override Quantity Equation(SightGeometry sight) => sight.MarkToMark().LevelLength;

    public override string? ExpectedInsteadOf(double value) => value > 0 ? null : "a distance above zero";
}
