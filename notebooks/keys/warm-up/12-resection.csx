// The answer to the first exercise of 12-resection, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;

{
    var resected = Resection.FromAngles(targets["A"], targets["C"], targets["D"], round["C"] - round["A"], round["D"] - round["C"]);
    Exercise.Key("three targets", resected, 0.002, "The angle from A to C is round[\"C\"] - round[\"A\"], and likewise from C to D. Give Resection.FromAngles the targets A, C and D, then those two angles.");
}
