// The answers to the exercises of 21-three-station-traverse, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    // The zenith angles of a side add up to 200 gon and twice the index error.
    var excess = ahead.Zip(behind, (there, back) => (there + back - Gon(200)).Mgon).Average();
    Exercise.Key("index error", excess / 2, 0.05, "Write one condition for each of the six zenith angles, all with the same unknown e. The sights behind run from the next station back.")
        .Mistake(excess, "That is the excess of a pair of zenith angles over 200 gon, which holds e twice.");

    Network Loop(Angle slip) => new Network()
        .Fixed("A", control["A"].X, control["A"].Y).Fixed("1", control["1"].X, control["1"].Y)
        .Angle("1", "A", "2", turned[0] + slip, sigmaTurned).Angle("2", "1", "3", turned[1], sigmaTurned).Angle("3", "2", "1", turned[2], sigmaTurned)
        .Distance("1", "2", sides[0], Mm(5.5)).Distance("2", "3", sides[1], Mm(5.5)).Distance("3", "1", sides[2], Mm(5.5));
    Point Third(double slip) => Loop(Gon(slip)).Adjust()["3"].Point;

    Exercise.Key("corrected station", Third(0.5), 0.0005, "The triangle keeps its shape: turn the adjusted station 3 about station 1.")
        .Mistake(Third(0), "That is station 3 before the correction. Now turn it about station 1.")
        .Mistake(Third(-0.5), "You turned it the wrong way. From the real A, is the angle to 2 larger or smaller?");

    double Redundancy(Network network) => Max(1e-12, network.Adjust().Observations[0].Redundancy);
    var byAngle = Redundancy(Loop(Gon(0)).Angle("3", "2", "A", angleToA, sigmaTurned));
    var byDistance = Redundancy(Loop(Gon(0)).Distance("3", "A", sideToA, Mm(5.5)));
    var (best, shift) = (Max(byAngle, byDistance), CriticalValues.Delta(0.05, 0.95) * sigmaTurned.Mgon);
    Exercise.Key("detectable blunder", shift / Sqrt(best), 0.1, "Add one measurement at a time, and read the first angle's entry in Reliability(0.05, 0.95).DetectableBlunders, which is in radians.")
        .Mistake(shift / Sqrt(Min(byAngle, byDistance)), "The other measurement does better. Which way does station 3 move when the triangle turns about 1?")
        .Mistake(CriticalValues.Delta(0.001, 0.8) * sigmaTurned.Mgon / Sqrt(best), "That is for the default level and power. Ask for 0.05 and 0.95.")
        .Mistake(shift / best, "Divide by the square root of the redundancy number.");
}
