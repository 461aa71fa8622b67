namespace GeoNotebooks;

internal enum SlotKind : byte
{
    X,
    Y,
    Z,
    Orientation,
    InstrumentHeight,
    TargetHeight,
    Observed,
    Extra,
    Chart,
}

/// <param name="Kind">What fills the blank.</param>
/// <param name="Place">For a coordinate, which of the observation's points; for an extra unknown, its number; on the ellipsoid, which constant of which point.</param>
internal readonly record struct Slot(SlotKind Kind, int Place = 0)
{
    public Axes Axes =>
        Kind switch
        {
            SlotKind.X or SlotKind.Y => Axes.Plan,
            SlotKind.Z => Axes.Height,
            _ => Axes.None,
        };
}

/// <summary>A condition recorded with blanks, so that a million sights share one formula. Its blanks also tell which coordinates it needs.</summary>
internal sealed class Template
{
    /// <summary>A blank is numbered by its place and its kind together.</summary>
    private const int Kinds = (int)SlotKind.Chart + 1;

    public Template(Quantity condition)
    {
        Formula = Tape.Record(condition);
        Slots = Array.ConvertAll(Formula.Inputs, SlotOf);
        var byPoint = Slots.Where(slot => slot.Axes != Axes.None).GroupBy(slot => slot.Place);
        Needs = [.. byPoint.Select(point => (point.Key, point.Aggregate(Axes.None, (axes, slot) => axes | slot.Axes)))];
    }

    public Tape Formula { get; }

    public Slot[] Slots { get; }

    /// <summary>For each of its points, the coordinates that it depends on.</summary>
    public (int Place, Axes Axes)[] Needs { get; }

    public static Quantity Blank(SlotKind kind, int place = 0, string unit = "m") =>
        new(new Variable(VariableKind.Placeholder, place * Kinds + (int)kind), null, null, unit);

    public static Position Point(int place, string name = "") =>
        new(Blank(SlotKind.X, place), Blank(SlotKind.Y, place), Blank(SlotKind.Z, place), name);

    /// <summary>The condition computed − (observed + residual) = 0.</summary>
    public static Template Equate(Quantity computed, string unit)
    {
        var difference = (computed - Blank(SlotKind.Observed, 0, unit)).Named("", unit);
        return new(unit == "rad" ? Functions.Wrap(difference) : difference);
    }

    private static Slot SlotOf(Quantity input)
    {
        if (input.Variable.Kind != VariableKind.Placeholder)
        {
            throw new ArgumentException(
                $"{input} belongs to a model or a result. In a network's formula, take points and unknowns from the formula's own argument."
            );
        }

        return new((SlotKind)(input.Variable.Index % Kinds), input.Variable.Index / Kinds);
    }
}
