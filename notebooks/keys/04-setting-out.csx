// The answers to the exercises of 04-setting-out, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    var baseline = Distance(knownA, knownB);
    var atB = Radians(Atan2(left5, baseline - along5));
    const string AngleAtA = "That reading differs from the one on A by the triangle's angle at A. The instrument stands on B.";
    Exercise.Key("reading", readingOnA + atB, Mgon(15), "Put A at (0, 0) and B on the x axis. Find the clockwise angle at B from A to P5, and add the reading on A.")
        .Mistake(atB, "That is the angle from A to P5. The circle did not read zero on A.")
        .Mistake(readingOnA - atB, "That points to the mirror image of P5. Left of AB is on your right when you look from B to A.")
        .Mistake(readingOnA - Radians(Atan2(left5, along5)), AngleAtA)
        .Mistake(readingOnA + Radians(Atan2(left5, along5)), AngleAtA);

    // The cosine rule gives the peg's distance along AB.
    var pegAlong = (tapedFromA * tapedFromA - tapedFromB * tapedFromB + baseline * baseline) / (2 * baseline);
    var (forward, leftward) = (1000 * (along5 - pegAlong), 1000 * (left5 - Sqrt(tapedFromA * tapedFromA - pegAlong * pegAlong)));
    Exercise.Key("move", new[] { forward, leftward }, 2, "Put A at (0, 0) and B on the x axis, find the peg from its two distances, and subtract it from P5.")
        .Mistake(new[] { -forward, -leftward }, "That is the error of the peg. The move that mends it goes the other way.")
        .Mistake(new[] { leftward, forward }, "Those are the two moves in the other order. Give the one along AB first.");

    var (atHead, fall) = (benchmark + onBenchmark - headOfDrain, 0.015 * toOutlet);
    Exercise.Key("staff", atHead + fall - 1, 0.001, "Find the height of the line of sight and that of the top of the stake, and subtract.")
        .Mistake(atHead + fall, "That is the reading on the drain itself. The top of the stake is 1 m higher.")
        .Mistake(atHead + fall + 1, "That is the reading on a point 1 m below the drain. A higher stake gives a smaller reading.")
        .Mistake(atHead - fall - 1, "That is the reading for a drain that rises. It falls towards the outlet, so the reading grows.");
}
