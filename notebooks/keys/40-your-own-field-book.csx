// The answers to the exercises of 40-your-own-field-book, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static GeoNotebooks.Units;

{
    // Built sight by sight, without the file reader. Columns: station, target, direction, zenith, distance, instrument, target.
    var rows = typed.Trim().Split('\n').Skip(1).Select(line => line.Split(',')).Select(cells => (At: cells[0], To: cells[1], Value: cells[2..].Select(double.Parse).ToArray())).ToList();
    var asTyped = rows.First(row => row.At == unlucky).Value[3];
    var digits = $"{asTyped:F3}";
    var unswapped = double.Parse($"1.{digits[3]}{digits[2]}{digits[4]}");

    Network Build(double height)
    {
        var built = new Network();
        foreach (var (id, pillar) in quarry.Points())
        {
            built.Fixed(id, pillar);
        }

        foreach (var (at, to, value) in rows)
        {
            var above = at == unlucky ? height : value[3];
            built.Direction(at, to, Degrees(value[0]), ArcSeconds(3)).Zenith(at, to, Degrees(value[1]), ArcSeconds(5), above, value[4]).SlopeDistance(at, to, value[2], Mm(2) + Ppm(2), above, value[4]);
        }

        return built;
    }

    var spoilt = Build(asTyped).Curvature().Adjust();
    Exercise.Key("first verdict", spoilt.SumOfSquares, 0.1, "Set Angles and the three sigmas in ReadOptions, call Curvature() before Adjust(), and take SumOfSquares.")
        .Mistake(Build(asTyped).Adjust().SumOfSquares, "That is what a flat Earth gives. Raw zenith angles need Curvature().")
        .Mistake(spoilt.VarianceFactor.Value, "That is the variance factor, which is the sum of squares divided by the degrees of freedom.");

    Exercise.Key("right value", unswapped, 0.001, "Add each rise there to its rise back, and see which station the bad lines share. Which number enters every sight from it?")
        .Mistake(asTyped, "That is the faulty number as it was booked. What should it have been?");

    Exercise.Key("height of 5", Build(unswapped).Curvature().Adjust()["5"].Z, 0.0002, "Replace the wrong number in every row that holds it, and adjust with Curvature().")
        .Mistake(spoilt["5"].Z, "That is the height with the blunder still in. Replace leaves typed as it was, and gives a new text to load.")
        .Mistake(Build(unswapped).Adjust()["5"].Z, "That is what a flat Earth gives. Raw zenith angles need Curvature().");
}
