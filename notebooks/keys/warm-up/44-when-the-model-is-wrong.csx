// The answer to the first exercise of 44-when-the-model-is-wrong, from that section's data.
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Units;

{
    var inSigmas = readings.Average(reading => reading - readings.Max()) / Mm(3);
    Exercise.Key("standardised residual", inSigmas / Sqrt(6.0 / 7), 0.1, "Take the longest reading from the mean of all seven. Divide by σ √(1 − 1/7), with both in the same unit: Mm(3) is 3 mm in metres.")
        .Mistake(inSigmas, "That is the residual over σ itself. Its own standard deviation is σ √(1 − 1/n), and in C# 1/7 needs writing as 1.0 / 7.")
        .Mistake(inSigmas / (6.0 / 7), "That is the residual over σ (1 − 1/n), with no root.");
}
