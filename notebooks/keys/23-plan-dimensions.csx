// The answers to the exercises of 23-plan-dimensions, from that section's data, by matrices alone.
using System;
using System.Linq;
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Interactive.Matrices;
using static GeoNotebooks.Units;

{
    double[] RowOf(string axis, Point p) => axis == "X" ? [1, 0, p.X, p.Y] : [0, 1, p.Y, -p.X];
    var rows = sights.Select(p => RowOf(p.Axis, p.At)).ToArray();
    var all = Enumerable.Range(0, rows.Length).ToArray();

    (double[] P, double Squares) Without(int left)
    {
        var kept = all.Where(i => i != left).ToArray();
        var (design, given) = (MatrixOf(kept.Select(i => rows[i])), VectorOf(kept.Select(i => sights[i].Dimension)));
        var p = design.QR().Solve(given);
        return (p.ToArray(), (design * p - given).L2Norm());
    }

    double TooLarge(int i, double[] p) => 1000 * (sights[i].Dimension - VectorOf(rows[i]) * VectorOf(p));
    Point Back(double[] p, Point on) =>
        new Point(0, 0).Polar(Bearing(new Point(p[0], p[1]), on) - Radians(Math.Atan2(p[3], p[2])), Distance(new Point(p[0], p[1]), on) / Hypot(p[2], p[3]));

    // The observation with the largest w is the one without which the rest fit best.
    var faulty = all.MinBy(i => Without(i).Squares);
    var (sound, spoilt) = (Without(faulty).P, Without(-1).P);
    Exercise.Key("blunder", TooLarge(faulty, sound), 1, "Take the observation with the largest w in size, which need not have the largest residual, and form −r / ρ.")
        .Mistake(TooLarge(faulty, spoilt), "That is the part of the blunder that shows in the residual. The redundancy number says what share that is.")
        .Mistake(TooLarge(faulty, sound) * Math.Sqrt(TooLarge(faulty, spoilt) / TooLarge(faulty, sound)), "That is the residual over the root of ρ. The blunder takes ρ itself.");

    var (origin, column) = (new Point(0, 0), new Point(17, 12));
    Exercise.Key("column", Bearing(origin, Back(sound, column)), Mgon(2), "Fit without the faulty observation, carry the column back with ToSource, and take its bearing from (0, 0).")
        .Mistake(Bearing(origin, Back(spoilt, column)), "That is what all eight observations give, with the blunder still among them.")
        .Mistake(Bearing(new Point(sound[0], sound[1]), column), "That is the bearing on the plan. Subtract the rotation θ to have it in the instrument's system.");

    double RedundancyOf8(double[][] used)
    {
        var (design, row) = (MatrixOf(used), VectorOf(rows[Array.FindIndex(sights, p => p.Id == "8")]));
        return 1 - row * design.TransposeThisAndMultiply(design).Solve(row);
    }

    var (before, after) = (RedundancyOf8(rows), RedundancyOf8([.. rows, RowOf("X", Back(sound, new Point(0, 13)))]));
    var reach = 1000 * sigmaWall * CriticalValues.Delta(0.001, 0.8);
    Exercise.Key("ninth point", reach / Math.Sqrt(after), 0.1, "It depends on geometry and σ alone. Find where the instrument would see (0, 13), add that point with AddX, and take 4.13 σ / √ρ for X 8.")
        .Mistake(reach / Math.Sqrt(before), "That is its value with the eight points alone. Add the ninth.")
        .Mistake(reach / Math.Sqrt(RedundancyOf8([.. rows, RowOf("X", new Point(0, 13))])), "That is what a ninth point at (0, 13) in the instrument's system gives. Those are its coordinates on the plan.")
        .Mistake(reach / after, "That is 4.13 σ over ρ. The formula takes the root of ρ.")
        .Mistake(1000 * sigmaWall * CriticalValues.W(0.001) / Math.Sqrt(after), "That is what 3.29 gives in place of δ: a blunder that is found half of the time. A power of 80 % needs δ = 4.13.");
}
