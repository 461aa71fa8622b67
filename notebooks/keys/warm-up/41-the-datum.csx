// The answer to the first exercise of 41-the-datum, from that section's data.
using GeoNotebooks.Interactive;

{
    var (toB, toC) = (rises[0], rises[1]);
    Exercise.Key("height of B", 100 + toB - toC, 0.001, "Go from C back to A, and then from A on to B. Going back reverses the sign of a rise.")
        .Mistake(100 + toB, "That is the height of B when A is held at 100 m. Here it is C that is held.")
        .Mistake(100 + toB + toC, "That is 100 m plus both rises. The way from C back to A reverses the sign of its rise.")
        .Mistake(100 - toB + toC, "That is the height of C when B is held at 100 m.")
        .Mistake(toB - toC, "That is the rise from C to B. Add the height of C.");
}
