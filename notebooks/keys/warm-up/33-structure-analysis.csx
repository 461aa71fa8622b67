// The answer to the first exercise of 33-structure-analysis, from that section's data.
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;

{
    var grownBy = Distance(later["3"], later["4"]) / Distance(pillar["3"], pillar["4"]) - 1;
    Exercise.Key("one stretch", 1e6 * grownBy, 0.1, "Divide the change of the side 3-4 by its length, both in metres, and multiply by a million.")
        .Mistake(1000 * changes[0], "That is the change in millimetres. A ppm is a millimetre for each kilometre of the side.");
}
