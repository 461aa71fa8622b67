// The answers to the exercises of 41-the-datum, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    var levelled = new Network().ApproximateHeight("A", 100);
    foreach (var (id, rise) in new[] { "B", "C", "D" }.Zip(rises))
    {
        levelled.ApproximateHeight(id, 100).HeightDifference("A", id, rise, Mm(1));
    }

    Exercise.Key("height of A", levelled.Free().Adjust()["A"].Z, 0.001, "Write the four heights as z, z + rise, ..., and set their mean to 100.")
        .Mistake(100 - rises.Average(), "That is 100 m less the mean of three rises. There are four pillars: A counts too, with a rise of zero.")
        .Mistake(100 + rises.Sum() / 4, "That is as far above 100 m as A is below it. The others are higher than A on the whole, so A is below the mean.");

    var shape = Survey().Free().Adjust();
    var strained = listed.Aggregate(Survey(), (network, pillar) => network.Fixed(pillar.Key, pillar.Value)).Adjust();
    Exercise.Key("price of fixing", strained.SumOfSquares - shape.SumOfSquares, 0.15, "Start each adjustment from a new Survey(): one with Free(), and one with Fixed for each pillar.")
        .Mistake(strained.SumOfSquares, "That is the whole sum of the fixed adjustment. Subtract that of the free one.")
        .Mistake(strained.DegreesOfFreedom - shape.DegreesOfFreedom, "That is the growth of the degrees of freedom. Now find that of the sum of squares.");

    // Shifts and turns the free shape onto the stable pillars, in closed form.
    var stable = listed.Keys.Where(id => id != shaky).ToList();
    var (now, then) = (new Point(stable.Average(id => shape[id].X), stable.Average(id => shape[id].Y)), new Point(stable.Average(id => listed[id].X), stable.Average(id => listed[id].Y)));
    double Moment(Func<Angle, double> part) => stable.Sum(id => Distance(now, shape[id].Point) * Distance(then, listed[id]) * part(Bearing(then, listed[id]) - Bearing(now, shape[id].Point)));
    var turn = Radians(Atan2(Moment(angle => Sin(angle)), Moment(angle => Cos(angle))));
    var arrived = then.Polar(Bearing(now, shape[shaky].Point) + turn, Distance(now, shape[shaky].Point));
    Exercise.Key("movement", 1000 * Distance(listed[shaky], arrived), 0.15, "Try each set of three pillars as the datum. With the right set, all three have small shifts.")
        .Mistake(1000 * Distance(listed[shaky], shape[shaky].Point), "That is the shift of the right pillar with all four in the datum, which hides part of its movement.");
}
