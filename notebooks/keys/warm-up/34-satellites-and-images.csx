// The answer to the first exercise of 34-satellites-and-images, from that section's data.
using GeoNotebooks.Interactive;

{
    var excess = knownPseudo - knownRange;
    Exercise.Key("clock error", excess / 299.792458, 0.01, "The pseudo-range less the true distance is b. Find how long light takes to travel that far.")
        .Mistake(excess, "That is b, the clock's error as a length in metres. Turn it into a time.")
        .Mistake(excess / 299_792_458, "That is the error in seconds. A second is a million microseconds.")
        .Mistake(excess / 300, "That is what a round 300 m in a microsecond gives. Take the exact speed of light.")
        .Mistake(knownPseudo / 299.792458, "That is the time for the whole pseudo-range. The clock's error is only what exceeds the true distance.");
}
