// The answers to the exercises of 02-levelling, from that section's data.
using System;
using System.Linq;
using GeoNotebooks;
using GeoNotebooks.Interactive;

{
    var (three, theirLengths) = (levelled[..3], lengths[..3]);
    var (byRule, uncorrected) = (LevellingLine.Between(zA, zB, three, theirLengths), zA + levelled[0] + levelled[1]);
    Exercise.Key("height of V", byRule.Heights[2], 0.00005, "The misclosure is the sum of the three rises less (zB − zA). V takes the corrections of both sections before it.")
        .Mistake(uncorrected, "That height is not corrected yet.")
        .Mistake(2 * uncorrected - byRule.Heights[2], "The corrections have the opposite sign to the misclosure.")
        .Mistake(LevellingLine.Between(zA, zB, three).Heights[2], "That shares the misclosure equally. Share it by length.")
        .Mistake(uncorrected + byRule.Corrections[1], "V also takes the correction of the section from A to U.")
        .Mistake(LevellingLine.Loop(zA, three, theirLengths).Heights[2], "This is no loop: the rises should add up to zB − zA, not to zero.");

    // V is the weighted mean of its three routes, and U then lies on a line from A to V.
    double[] Junction(double power)
    {
        var variances = lengths.Select(length => Math.Pow(length, power)).ToArray();
        (double Height, double Weight)[] routes = [(uncorrected, 1 / (variances[0] + variances[1])), (zB - levelled[2], 1 / variances[2]), (zC + levelled[3], 1 / variances[3])];
        var v = routes.Sum(route => route.Weight * route.Height) / routes.Sum(route => route.Weight);
        return [LevellingLine.Between(zA, v, levelled[..2], variances[..2]).Heights[1], v];
    }

    Exercise.Key("heights of U and V", Junction(1), 0.00005, "Mp has four rows and two columns. In m, take from each rise what the benchmarks and the rough heights give for it.")
        .Mistake(Junction(0), "Those are the heights for equal weights. A long section deserves less.")
        .Mistake(Junction(0.5), "The weight is 1/σ², not 1/σ.")
        .Mistake(Junction(2), "It is the variance that grows with the length, not σ: the weight goes as 1/length.")
        .Mistake(Junction(-1), "W holds the inverses of the variances, not the variances.")
        .Mistake(new[] { byRule.Heights[1], byRule.Heights[2] }, "That leaves out the tie from C.");

    var tilt = 1000 * (fromMiddle - fromOutside) / 50;
    Exercise.Key("collimation", tilt, 0.001, "The rise from the middle is right. The other is wrong by the tilt times (backsight length − foresight length).")
        .Mistake(-tilt, "A level that looks upwards makes the far reading too large, and so this rise too small.")
        .Mistake(tilt * 50 / 55, "The short sight is tilted too. It is the difference of the two lengths that counts.")
        .Mistake(tilt / 2, "Only one of the two rises is wrong, so do not halve their difference.")
        .Mistake(tilt * 50, "That is the whole error in millimetres. Give it per metre.");
}
