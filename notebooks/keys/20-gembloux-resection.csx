// The answers to the exercises of 20-gembloux-resection, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    var station = Resection.FromAngles(marks[0], marks[1], marks[2], turned[0], turned[1]);

    // The centre of the danger circle is where the perpendicular bisectors of two chords meet.
    Point Middle(Point from, Point to) => new((from.X + to.X) / 2, (from.Y + to.Y) / 2);
    var centre = Intersection.OfRays(
        Middle(marks[0], marks[1]), Bearing(marks[0], marks[1]) + Gon(100),
        Middle(marks[1], marks[2]), Bearing(marks[1], marks[2]) + Gon(100));
    var radius = Distance(centre, marks[0]);
    Exercise.Key("clearance", Abs(radius - Distance(centre, station)), 1, "Find the circle's radius and centre from the chord AB and the angle at C, then compare the radius with T's distance from the centre.")
        .Mistake(-Abs(radius - Distance(centre, station)), "The size is right, but a clearance is never negative. T is inside the circle, so take its distance from the centre away from the radius.")
        .Mistake(0, "That would put T on the circle, as it is on the capable arc of its own angle. The danger circle belongs to the angle at C.")
        .Mistake(Distance(centre, station), "That is the distance to the centre. How far is it to the circle itself?")
        .Mistake(radius, "That is the radius of the circle. Subtract T's distance from its centre.");

    double Mean(Angle[] round, double power, int without = -1)
    {
        var used = Enumerable.Range(0, 4).Where(i => i != without).Select(i => (Mark: marks[i], Length: Distance(station, marks[i]), Elevation: round[i])).ToList();
        return used.Sum(s => (s.Mark.Z - 1.5 - s.Length * Tan(s.Elevation)) / Pow(s.Length, power)) / used.Sum(s => 1 / Pow(s.Length, power));
    }

    NetworkAdjustment Adjusted(Angle[] round) => Enumerable.Range(0, 4)
        .Aggregate(new Network().Fixed("T", station).ApproximateHeight("T", 170), (network, i) =>
            network.Fixed($"{i}", marks[i]).Zenith("T", $"{i}", Gon(100) - round[i], Mgon(0.30), instrumentHeight: 1.5))
        .Adjust();

    Exercise.Key("height", Adjusted(morning)["T"].Z, 0.0002, "Each sight gives z = z of the landmark − 1.5 − d tan v, with a standard deviation of d σ, and a weight is one over the square of that.")
        .Mistake(Mean(morning, 0), "That is the plain mean. The angles are equally precise, but are the heights?")
        .Mistake(Mean(morning, 1), "That is the mean with weights of 1/σ. A weight is 1/σ², so here it goes as 1/d².")
        .Mistake(Mean(morning, 2) + 1.5 - 1.452, "That is the height for an instrument 1.452 m above the mark, as at S. At T it stood 1.500 m above it.")
        .Mistake(Mean(morning, 2) + 1.5, "That is the height of the instrument. The mark is 1.500 m lower.");

    // A blunder is what the observation says, less what the others make of it.
    var worst = Adjusted(evening).Observations.MaxBy(o => Abs(o.W.Value));
    var expected = Radians(Atan2(marks[worst.Index].Z - 1.5 - Mean(evening, 2, worst.Index), Distance(station, marks[worst.Index])));
    var size = (evening[worst.Index] - expected).Mgon;
    Exercise.Key("blunder", size, 0.1, "Take the observation with the largest |w|. A blunder ∇ changes its residual by −ρ∇.")
        .Mistake(size * worst.Redundancy, "That is the size of the residual, which shows only the share ρ of the blunder.")
        .Mistake(-size * worst.Redundancy, "That is the residual, which shows only the share ρ of the blunder, with the opposite sign.")
        .Mistake(size * Sqrt(worst.Redundancy), "That is the size of the residual divided by √ρ. The share of a blunder that shows is ρ itself.")
        .Mistake((evening[worst.Index] - morning[worst.Index]).Mgon, "That is the evening's angle less the morning's, which has an error of its own. Use the evening round alone.");
}
