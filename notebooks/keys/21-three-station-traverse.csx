// The answers to the exercises of 21-three-station-traverse, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    // The zenith angles of a side add up to 200 gon and twice the index error.
    var excess = ahead.Zip(behind, (there, back) => (there + back - Gon(200)).Mgon).Average();
    Exercise.Key("index error", excess / 2, 0.1, "Write one condition for each of the six zenith angles, all with the same unknown e. The sights behind run from the next station back.")
        .Mistake(excess, "That is the excess of a pair of zenith angles over 200 gon, which holds e twice.")
        .Mistake((ahead[0] + behind[0] - Gon(200)).Mgon / 2, "That is what the side 1-2 alone gives. Use all three sides.");

    Network Loop(Angle slip) => new Network()
        .Fixed("A", control["A"].X, control["A"].Y).Fixed("1", control["1"].X, control["1"].Y)
        .Angle("1", "A", "2", turned[0] + slip, sigmaTurned).Angle("2", "1", "3", turned[1], sigmaTurned).Angle("3", "2", "1", turned[2], sigmaTurned)
        .Distance("1", "2", sides[0], Mm(5.5)).Distance("2", "3", sides[1], Mm(5.5)).Distance("3", "1", sides[2], Mm(5.5));
    Point Third(double slip) => Loop(Gon(slip)).Adjust()["3"].Point;

    var carriedTwo = control["1"].Polar(Bearing(control["1"], control["A"]) + turned[0] + Gon(0.5), sides[0]);
    var carriedThree = carriedTwo.Polar(Bearing(carriedTwo, control["1"]) + turned[1], sides[1]);

    Exercise.Key("corrected station", Third(0.5), 0.0015, "The triangle keeps its shape: turn the adjusted station 3 about station 1.")
        .Mistake(Third(0), "That is station 3 before the correction. Now turn it about station 1.")
        .Mistake(Third(-0.5), "That is station 3 turned anticlockwise. From the real A, is the angle to 2 larger or smaller?")
        .Mistake(carriedThree, "That is where the first two legs alone put station 3. Turn the adjusted station instead.");

    double Redundancy(Network network) => Max(1e-12, network.Adjust().Observations[0].Redundancy);
    var byAngle = Redundancy(Loop(Gon(0)).Angle("3", "2", "A", angleToA, sigmaTurned));
    var byDistance = Redundancy(Loop(Gon(0)).Distance("3", "A", sideToA, Mm(5.5)));
    var (best, shift) = (Max(byAngle, byDistance), CriticalValues.Delta(0.05, 0.95) * sigmaTurned.Mgon);
    const string manyTests = "That is the figure with Bonferroni's correction. The question asks for a single test.";
    Exercise.Key("detectable blunder", shift / Sqrt(best), 0.25, "Add one measurement at a time, and keep the larger redundancy number ρ of the first angle. Its detectable blunder is 3.6 σ / √ρ.")
        .Mistake(shift / Sqrt(Min(byAngle, byDistance)), "That is the figure with the poorer of the two measurements. Which way does station 3 move when the triangle turns about 1?")
        .Mistake(CriticalValues.Delta(0.001, 0.8) * sigmaTurned.Mgon / Sqrt(best), "That is the figure for a level of 0.1 % and a power of 80 %, the library's defaults. Here they are 5 % and 95 %.")
        .Mistake(CriticalValues.Delta(0.05 / 7, 0.95) * sigmaTurned.Mgon / Sqrt(best), manyTests)
        .Mistake(CriticalValues.Delta(0.05 / 6, 0.95) * sigmaTurned.Mgon / Sqrt(best), manyTests)
        .Mistake(shift / best, "That is δ σ / ρ. The formula divides by the square root of ρ.");
}
