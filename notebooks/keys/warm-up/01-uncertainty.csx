// The answer to the first exercise of 01-uncertainty, from that section's data.
using System.Linq;
using GeoNotebooks.Interactive;

Exercise.Key("mean of the baseline", taped.Average(), 0.001, "The best estimate is the mean. A list gives its mean with .Average().")
    .Mistake(taped.Sum(), "That is the sum of the six readings.")
    .Mistake(taped.Sum() / 5, "That is their sum divided by 5. The mean divides by n; only s has n − 1 in it.");
