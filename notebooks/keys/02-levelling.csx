// The answers to the exercises of 02-levelling, from that section's data.
using System;
using System.Linq;
using GeoNotebooks;
using GeoNotebooks.Interactive;

{
    var (three, theirLengths) = (levelled[..3], lengths[..3]);
    var (byRule, uncorrected) = (LevellingLine.Between(zA, zB, three, theirLengths), zA + levelled[0] + levelled[1]);
    var heightKey = Exercise.Key("height of V", byRule.Heights[2], 0.0002, "The misclosure is the sum of the three rises less (zB − zA). V takes the corrections of both sections before it.")
        .Mistake(uncorrected, "That height is not corrected yet.")
        .Mistake(2 * uncorrected - byRule.Heights[2], "That height is corrected the wrong way. The corrections have the opposite sign to the misclosure.")
        .Mistake(LevellingLine.Between(zA, zB, three).Heights[2], "That shares the misclosure equally. Share it by length.")
        .Mistake(uncorrected + byRule.Corrections[1], "That height has only the correction of the section from U to V. It takes that of A to U as well.")
        .Mistake(LevellingLine.Loop(zA, three, theirLengths).Heights[2], "That is what a loop would give. Here the rises should add up to zB − zA, not to zero.");

    // Sum() takes in the tie from C. With a small misclosure, its length alone changes too little to count as a mistake.
    double Shared(double rises, double length) => uncorrected - (rises - (zB - zA)) * (lengths[0] + lengths[1]) / length;
    const string TieRise = "That is what all four rises give, as in levelled.Sum(). The last is the tie from C: use only the first three rises, and their lengths.";
    heightKey.Mistake(Shared(levelled.Sum(), theirLengths.Sum()), TieRise).Mistake(Shared(levelled.Sum(), lengths.Sum()), TieRise);
    var withTieLength = Shared(three.Sum(), lengths.Sum());
    if (Math.Abs(withTieLength - byRule.Heights[2]) > 0.0003)
    {
        heightKey.Mistake(withTieLength, "That is what all four lengths give, as in lengths.Sum(). The last is the tie from C: add only the first three.");
    }

    // V is the weighted mean of its three routes, and U then lies on a line from A to V.
    double[] Junction(double power)
    {
        var variances = lengths.Select(length => Math.Pow(length, power)).ToArray();
        (double Height, double Weight)[] routes = [(uncorrected, 1 / (variances[0] + variances[1])), (zB - levelled[2], 1 / variances[2]), (zC + levelled[3], 1 / variances[3])];
        var v = routes.Sum(route => route.Weight * route.Height) / routes.Sum(route => route.Weight);
        return [LevellingLine.Between(zA, v, levelled[..2], variances[..2]).Heights[1], v];
    }

    Exercise.Key("heights of U and V", Junction(1), 0.0002, "Mp has a row for each rise, and a column each for U and V: +1 if the rise ends at that peg, −1 if it starts there, and otherwise 0. In m, take from each rise what the benchmarks and the rough heights give for it.")
        .Mistake(Junction(0), "Those are the heights for equal weights. A long section deserves less.")
        .Mistake(Junction(0.5), "Those are the heights for weights 1/σ. The weight is 1/σ².")
        .Mistake(Junction(2), "Those are the heights for weights 1/length². It is the variance that grows with the length, so the weight goes as 1/length.")
        .Mistake(Junction(-1), "Those are the heights for weights that grow with the length. W holds one over each variance.")
        .Mistake(new[] { byRule.Heights[1], byRule.Heights[2] }, "Those are the heights without the tie from C.");

    var tilt = 1000 * (fromMiddle - fromOutside) / 50;
    Exercise.Key("collimation", tilt, 0.001, "The rise from the middle is right. The other is wrong by the tilt times (backsight length − foresight length).")
        .Mistake(-tilt, "The size is right, but not the sign. A level that looks upwards makes the far reading too large, and so the rise too small.")
        .Mistake(tilt * 50 / 55, "That is the error divided by 55 m. The short sight is tilted too, so the difference of the two lengths counts.")
        .Mistake(tilt / 2, "That is half the answer. The rise from the middle is right, so the whole difference belongs to the other.")
        .Mistake(tilt * 50, "That is the size of the whole error, in millimetres. Give it per metre.");
}
