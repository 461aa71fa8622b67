// The answers to the exercises of 33-structure-analysis, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    // The library finds them from the shifts of the corners, where the exercises use the sides.
    var ground = new Network();
    foreach (var (id, now) in later)
        ground.Approximate(id, pillar[id].X, pillar[id].Y).Weighted(id, now, 0.01);
    var found = ground.Adjust().Triangle("3", "4", "5");
    var (h, g, p, q, oval) = (found.H.Value, found.G.Value, found.P.Value, found.Q.Value, found.Ovalisation.Value);

    Exercise.Key("strain", [h, p, q], 0.15, "Each side gives one equation: its change over its length, times a million, is H − P cos 2γ + Q sin 2γ. Solve the three together.")
        .Mistake(new[] { h, -p, q }, "H and Q are right, but P has the wrong sign. It stretches to the east, where cos 2γ is −1.")
        .Mistake(new[] { h / 1e6, p / 1e6, q / 1e6 }, "Those are next to nothing, as plain ratios are. Multiply the stretches by a million for ppm.");

    var turned = 1e6 * turn34.Radians;
    Exercise.Key("rotation", g, 0.2, "Put the turn in radians, times a million, into turn = G + P sin 2γ + Q cos 2γ, with the bearing of 3-4.")
        .Mistake(turned, "That is the turn of the side itself. Take away the part that P and Q cause.")
        .Mistake(2 * turned - g, "That is the turn of the side plus the part that P and Q cause. G is the turn less that part.")
        .Mistake(g - turned + turn34.Dmgon, "That is what the turn gives in dmgon. It must be in ppm too: radians times a million.");

    Exercise.Key("worst right angle", Radians(2e-6 * oval).Dmgon, 0.2, "Write the turn of an arm at γ and of one at γ + 100 gon, and subtract. How large can that be?")
        .Mistake(Radians(1e-6 * oval).Dmgon, "That is the most that one arm turns. The other turns as much the other way.")
        .Mistake(2 * oval, "That is in ppm, or microradians. Give it in dmgon.");
}
