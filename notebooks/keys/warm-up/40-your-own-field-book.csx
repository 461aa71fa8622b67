// The answer to the first exercise of 40-your-own-field-book, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    var (reading, length) = (Booked("B", "5", "zenith"), Booked("B", "5", "slope distance"));
    var heights = Booked("B", "5", "instrument height") - Booked("B", "5", "target height");
    var alongSight = length * Cos(Degrees(reading));

    // The tolerance also admits the 2 mm of curvature and refraction.
    Exercise.Key("one rise", alongSight + heights, 0.003, "Take the four numbers from the row that starts B,5. Make the zenith an angle with Degrees(...) before you take its cosine.")
        .Mistake(alongSight, "That is the rise from the instrument to the prism. The two heights take it from mark to mark.")
        .Mistake(alongSight - heights, "That is what the two heights give with their signs exchanged. Add the instrument's, and subtract the target's.")
        .Mistake(length * Cos(Gon(reading)) + heights, "That is what the zenith angle gives when read as gon. This book is in degrees.")
        .Mistake(length * Cos(reading) + heights, "That is what the zenith angle gives when read as radians. Make it an angle with Degrees(...).")
        .Mistake(length * Sin(Degrees(reading)) + heights, "That is what the sine gives. A zenith angle starts from the vertical, so the rise takes its cosine.");
}
