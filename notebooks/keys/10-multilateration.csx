// The answers to the exercises of 10-multilateration, from that section's data.
using System.Collections.Generic;
using System.Linq;
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    Network From(IReadOnlyDictionary<string, double> distances, params string[] used) => used.Aggregate(new Network().Approximate("T", guess),
        (survey, id) => survey.Fixed(id, control[id]).Distance(id, "T", distances[id], Mm(3)));

    var toM = Dataset.Open("mons-multilateration").Rows("distances.csv").ToDictionary(row => row["from"], row => row.Number("distance"));
    var once = new AdjustmentOptions { Iterations = 1 };

    var kept = From(toT, "A", "D").Adjust()["T"].Point;
    var mirrored = control["A"].Polar(2 * Bearing(control["A"], control["D"]) - Bearing(control["A"], kept), toT["A"]);
    var settled = From(toT, ids).Adjust()["T"].Point;
    Exercise.Key("crossing", kept, 0.002, "Unpack Intersection.OfCircles for A and D with var (left, right) = ..., then compare the distance from B to each with the measured one.")
        .Mistake(mirrored, "That is the mirror image. Compute its distance from B, and compare it with the measured one.")
        .Mistake(settled, "That is the adjustment of all four distances. Use only the circles about A and D.");

    var stepped = From(toT, ids).Adjust(once)["T"].Point;
    Exercise.Key("one step", stepped, 0.005, "Each row is (sin γ, cos γ), with γ the bearing from the known point to the guess. Solve N ΔP = t once.")
        .Mistake(From(toM, ids).Adjust(once)["T"].Point, "That is the step towards M, which the lesson's distances give. The distances to T are in toT.")
        .Mistake(settled, "That is where the iteration ends. Stop after the first step.")
        .Mistake(new Point(stepped.X - guess.X, stepped.Y - guess.Y), "That is the step itself. Add it to the guess.")
        .Mistake(new Point(2 * guess.X - stepped.X, 2 * guess.Y - stepped.Y), "That is the right step, taken backwards. m is observed minus computed, and γ runs from the known point to the guess.")
        .Mistake(new Point(guess.X + stepped.Y - guess.Y, guess.Y + stepped.X - guess.X), "That is the step with Δx and Δy exchanged. A bearing runs from north, so x takes the sine and y the cosine.");

    double ConstantFrom(Point start, AdjustmentOptions options)
    {
        var withConstant = new Model();
        var (position, constant) = (withConstant.Unknown("T", start), withConstant.Unknown("c", 0, "m"));
        foreach (var id in ids)
        {
            withConstant.Require(Distance(control[id], position) + constant - withConstant.Observe(id, toT[id], Mm(3)));
        }

        return 1000 * withConstant.Adjust(options)[constant].Value;
    }

    var millimetres = ConstantFrom(settled, new AdjustmentOptions());
    var prism = Exercise.Key("prism constant", millimetres, 0.15, "Take every bearing and every computed distance at crossing, the answer to exercise 2. The column of c is all ones. Solve for Δx, Δy and c together.")
        .Mistake(-millimetres, "That is the correction to apply. Here c is the amount by which each distance is too long.")
        .Mistake(1000 * ids.Average(id => toT[id] - Distance(control[id], settled)), "That is the mean misfit after adjusting x and y alone, and the point has absorbed part of c. Solve for all three together.");

    // For a few students a poor start gives the right number by chance, and is then no mistake.
    foreach (var (name, start) in new[] { ("guess", guess), ("afterOneStep", stepped) })
    {
        var fromThere = ConstantFrom(start, once);
        if (System.Math.Abs(fromThere - millimetres) > 0.25)
        {
            prism.Mistake(fromThere, $"That is what one step from {name} gives, which is too far from T for one step to do. Start from crossing.");
        }
    }
}
