// The answer to the first exercise of 04-setting-out, from that section's data.
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;

Exercise.Key("set-back", cutLength / (2 * Sin(cornerAngle / 2)), 0.001, "Divide the length of the cut by twice the sine of half the angle. Put brackets round the whole divisor.")
    .Mistake(cutLength / (2 * Sin(cornerAngle)), "That is what the sine of the whole angle gives. Take half the angle.")
    .Mistake(cutLength / Sin(cornerAngle / 2), "That is twice the answer. The right-angled triangle holds only half the cut.")
    .Mistake(cutLength / 2 * Sin(cornerAngle / 2), "That is half the cut times the sine. To divide by the sine as well, put brackets round the whole divisor.")
    .Mistake(cutLength / (2 * Sin(cornerAngle / 2 / 0.9)), "That is what the angle gives when it is read as degrees. It is in gon.");
