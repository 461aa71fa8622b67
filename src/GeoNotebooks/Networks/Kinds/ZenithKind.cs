namespace GeoNotebooks;

/// <summary>The angle from straight up to the signal. The second face reads a full turn less it.</summary>
internal sealed class ZenithKind : ObservationKind
{
    public static ZenithKind Instance { get; } = new();

    public override string Name => "zenith";

    public override string Noun => "zenith angle";

    public override string Unit => "rad";

    public override bool NeedsHeights => true;

    public override bool IsBent => true;

    public override DefaultPrecision DefaultPrecision => DefaultPrecision.Zenith;

    public override ClueType Clue => ClueType.Zenith;

    public override Quantity Equation(SightGeometry sight)
    {
        var line = sight.InstrumentToSignal();
        return line.Zenith + sight.Bending(line.LevelLength);
    }

    public override string? ExpectedInsteadOf(double value) =>
        value is >= 0 and <= Math.Tau ? null : "an angle from the zenith, within one turn";

    public override bool ShowsSecondFace(double value) => value > Math.PI;

    public override Quantity InSecondFace(Quantity firstFace) => -firstFace;

    public override double InFirstFace(double secondFace) => Math.Tau - secondFace;
}
