// The answer to the first exercise of 11-intersection, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;

{
    var met = Intersection.OfRays(stations["A"], toT["A"], stations["B"], toT["B"]);
    Exercise.Key("two rays", met, 0.002, "Give Intersection.OfRays four values: stations[\"A\"], toT[\"A\"], and the same two for B.");
}
