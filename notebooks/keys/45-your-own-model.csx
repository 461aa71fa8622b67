// The answers to the exercises of 45-your-own-model, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    // With equal weights on all six spans, least squares has this closed form.
    double Span(int from, int to) => spans.Single(span => (span.From, span.To) == (from, to)).Length;
    var added = 1000 * (Span(0, 1) + Span(1, 2) + Span(2, 3) - Span(0, 3)) / 2;

    // The first handouts show their spans rounded to 0.1 mm, which can move c by 0.1 mm before it is rounded itself.
    Exercise.Key("prism constant", added, 0.16, "Hold peg 0 at zero, and for each span require that position To - position From + c - span is zero.")
        .Mistake(1000 * (Span(0, 1) + Span(1, 2) - Span(0, 2)), "That is what pegs 0, 1 and 2 alone give. Adjust all six spans.")
        .Mistake(-added, "That is the correction to apply. Here c is what the prism adds: measured = true + c.");

    // The readings are a round of directions, and the declination is their orientation.
    var round = new Network().Approximate("T", trueT);
    foreach (var (i, mast) in masts.Index())
    {
        round.Fixed($"{i}", mast).Direction("T", $"{i}", compass[i], Gon(0.1));
    }

    var orientation = round.Adjust().Orientation("T").AsAngle().Value.Wrapped();
    Exercise.Key("declination", orientation, Gon(0.012), "Add Unknown(\"declination\", 0, \"rad\"), and observe Bearing(at[\"T\"], at[mast]) - at.Unknown(\"declination\") for each mast.")
        .Mistake(-orientation, "The size is right, but not the sign: a reading is the bearing minus the declination.");

    // On the circle, U has one unknown: its bearing from the first mast.
    var (circle, unconstrained) = (new Model(), new Network().Approximate("U", trueU));
    var turn = circle.Unknown("bearing", Bearing(masts[0], trueU));
    var mark = new Position(masts[0].X + 100 * Sin(turn), masts[0].Y + 100 * Cos(turn));
    foreach (var (i, mast) in masts.Index())
    {
        circle.Require(Distance(mark, mast) - circle.Observe($"{i}", taped[i], 0.02));
        unconstrained.Fixed($"{i}", mast).Distance($"{i}", "U", taped[i], 0.02);
    }

    Exercise.Key("point on the curve", circle.Adjust().PointOf(mark), 0.0015, "Fix the masts, add the four distances, and Require that the distance from the first mast minus 100 is zero.")
        .Mistake(unconstrained.Adjust()["U"].Point, "That is U from the distances alone. Add the constraint with Require.");
}
