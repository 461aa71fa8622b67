// The answer to the first exercise of 03-readings-to-traverse, from that section's data.
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;

Exercise.Key("horizontal distance", slopeLength * Sin(zenithAngle), 0.001, "Multiply the slope distance by the sine of the zenith angle. A calculator must be set to gon.")
    .Mistake(slopeLength, "That is the slope distance itself.")
    .Mistake(slopeLength * Cos(zenithAngle), "That is the height of the prism above the telescope. A zenith angle is counted from straight up, so take its sine.")
    .Mistake(slopeLength / Sin(zenithAngle), "That is the slope distance divided by the sine. The horizontal distance is the shorter one.")
    .Mistake(slopeLength * Sin(zenithAngle / 0.9), "That is what the angle gives when it is read as degrees. It is in gon.")
    .Mistake(slopeLength * Sin(zenithAngle * 200 / PI), "That is what the angle gives when it is read as radians. Give Sin the angle itself, not its number of gon.");
