// The answer to the first exercise of 10-multilateration, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;

{
    var computed = Distance(control["A"], guess);
    var toM = Dataset.Open("mons-multilateration").Rows("distances.csv")[0].Number("distance");
    Exercise.Key("misclosure", toT["A"] - computed, 0.001, "Take the measured distance toT[\"A\"], and subtract the Distance from control[\"A\"] to guess.")
        .Mistake(computed - toT["A"], "That is computed minus observed. A misclosure is observed minus computed.")
        .Mistake(computed, "That is the computed distance. Subtract it from the observed one.")
        .Mistake(toM - computed, "That is what the lesson's distance to M gives. The distances to T are in toT.");
}
