// The answer to the first exercise of 43-trust-but-simulate, from that section's data.
using GeoNotebooks.Interactive;
using static System.Math;

{
    var ofOneTrial = Sqrt(pilotHits * (pilotTrials - pilotHits)) / pilotTrials;
    var inPerCent = 100 * ofOneTrial / Sqrt(pilotTrials);
    Exercise.Key("sampling error", inPerCent, 0.015, "The share p is the hits over the trials, a number between 0 and 1. Put it unrounded into the root of p (1 − p) / n, and multiply by 100.")
        .Mistake(inPerCent / 100, "That is the sampling error as a fraction. Multiply it by 100.")
        .Mistake(100 * ofOneTrial, "That is the root of p (1 − p) alone. Divide by the number of trials, under the root.")
        .Mistake(100 * Sqrt(0.95 * 0.05 / pilotTrials), "That is the sampling error of a share of 95 %. Use the share that was counted.")
        .Mistake(2 * inPerCent, "That is the margin of two sampling errors. Give one.");
}
