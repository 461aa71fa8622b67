namespace GeoNotebooks.Tests.Published;

public static class LevellingFigures
{
    [Example("mons-levelling-loop")]
    public static Comparison Loop()
    {
        var data = Dataset.Open("mons-levelling-loop");
        var rows = data.Rows("levels.csv");
        var rises = rows.Select(row => row.Number("backsight") - row.Number("foresight")).ToArray();
        var loop = LevellingLine.Loop(0, rises, rows.Select(row => row.Number("length")));

        return data.Published()
            .Check("misclosure", loop.Misclosure, unit: "m")
            .Check("measured height differences", rises, unit: "m")
            .Check("corrections", loop.Corrections, unit: "m")
            .Check("corrected height differences", rises.Zip(loop.Corrections, (rise, correction) => rise + correction), unit: "m")
            .Check("heights of points 1-6", loop.Heights.SkipLast(1), unit: "m");
    }
}
