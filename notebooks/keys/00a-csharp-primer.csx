// The answers to the exercises of 00a-csharp-primer, from that section's data.
using System.Linq;
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    var level = Sqrt(taped * taped - climb * climb);
    Exercise.Key("level length", level, 0.001, "Square taped and climb, subtract the second from the first, and take Sqrt of the result.")
        .Mistake(Hypot(taped, climb), "That is what adding the two squares gives. The level length is shorter than the taped one.")
        .Mistake(taped - climb, "That is the difference of the two lengths. Subtract their squares, and take the root.");

    var (left, right) = Intersection.OfCircles(pillars["P"], toP, pillars["Q"], toQ);
    Exercise.Key("the right-hand crossing", right, 0.001, "Look up the two pillars by name, give them to Intersection.OfCircles with P first, and unpack the pair.")
        .Mistake(left, "That is the other crossing: on the left as you look from P to Q.")
        .Mistake(Intersection.OfCircles(pillars["P"], toQ, pillars["Q"], toP).Right, "That point is toQ from P, and toP from Q. Each distance goes after its own pillar.");

    var up = rises.Where(rise => rise > 0).Sum();
    Exercise.Key("total ascent", up, 0.01, "Start a total at 0.0. Go through rises with foreach, and add an item only if it is above 0.")
        .Mistake(rises.Sum(), "That is the sum of all the items, with the falls taken off. Add only those above 0.")
        .Mistake(rises.Sum(rise => Abs(rise)), "That is the rises and the falls together, all counted as positive.")
        .Mistake(rises.Sum() - up, "That is the sum of the falls. Add the items above 0.")
        .Mistake(rises.Last(rise => rise > 0), "That is the last rise alone. With += each is added to the total; = replaces it.");

    const double radius = 6371000;
    var squares = far * far - near * near;
    Exercise.Key("drop of the Earth", squares / (2 * radius), 0.001, "The function gives d * d / (2 * 6371000). The answer is its value for far, less its value for near.")
        .Mistake(far * far / (2 * radius), "That is the drop at the far staff alone.")
        .Mistake(Pow(far - near, 2) / (2 * radius), "That is the drop over the difference of the distances. Find the two drops, then subtract.")
        .Mistake(squares / radius, "That is twice the answer. The formula divides by 2R.")
        .Mistake(squares / 2 * radius, "That is what dividing by 2 and multiplying by R gives. Put 2 * R in brackets.");

    var half = sideA * sideB / 2;
    Exercise.Key("area of the plot", half * Sin(Gon(corner)), 0.1, "Look for a division of two whole numbers, and for an angle without its unit.")
        .Mistake(0.0, "That is 0, like any product that starts with 1 / 2: whole numbers divide without their fraction.")
        .Mistake(half * Sin(corner), "That is the area with the corner read as radians. Make an angle of it with Gon(...).")
        .Mistake(half * Sin(Degrees(corner)), "That is the area with the corner read as degrees. It is in gon.")
        .Mistake(2 * half * Sin(Gon(corner)), "That is twice the area. The half is missing.");
}
