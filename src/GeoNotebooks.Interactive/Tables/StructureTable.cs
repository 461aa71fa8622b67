namespace GeoNotebooks.Interactive;

/// <summary>The table of a structure analysis.</summary>
internal static class StructureTable
{
    public static Sheet Of(StructureAnalysis structure)
    {
        Estimate?[] oval = structure.IsTriangle ? [structure.Ovalisation, structure.OvalisationBearing] : [];
        return new(structure.Name, ["", "value", "σ"], [.. structure.Estimates.Concat(oval.OfType<Estimate>()).Select(Row)])
        {
            Notes =
            [
                $"Adjusted minus starting coordinates. σ is {structure.Kind}, {Estimate.Describe(structure.H.Sigmas)}.",
                $"The centre's {structure.Ellipse()}.",
            ],
        };
    }

    private static Cell[] Row(Estimate estimate)
    {
        var (factor, unit, decimals) = estimate.Unit switch
        {
            "m" => (Measure.MmPerMetre, "mm", 1),
            "rad" => (200 / Math.PI, "gon", 1),
            _ => (1, estimate.Unit, 2),
        };
        var meaning = estimate.Name switch
        {
            "dx" => "shift of the centre east, ",
            "dy" => "shift of the centre north, ",
            "H" => "scale, ",
            "G" => "clockwise rotation, ",
            "P" => "stretch to the east, ",
            "Q" => "stretch to the north-east, ",
            _ => "",
        };
        return
        [
            $"{meaning}{estimate.Name} ({unit})",
            Cell.Of(factor * estimate.Value, decimals),
            Cell.Of(factor * estimate.Sigma, decimals),
        ];
    }
}
