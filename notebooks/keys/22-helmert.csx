// The answers to the exercises of 22-helmert, from that section's data.
using System;
using System.Linq;
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    var control = new ControlPoints();
    foreach (var id in marks) control.Add(id, survey[id], design[id], Mm(3));
    var fit = control.FitSimilarity();
    var (theta, k) = (fit.Rotation.AsAngle().Value, fit.ScaleFactor.Value);

    Exercise.Key("rotation", theta, Mgon(0.2), "With reduced coordinates, c is Σ(xX + yY) and s is Σ(yX − xY), each over Σ(x² + y²).")
        .Mistake(-theta, "That is the rotation from the project to the survey. Check the sign of s: its column of Mᵖ holds y for X, and −x for Y.")
        .Mistake(Gon(100) - theta, "That is 100 gon less the rotation, which is what Atan2(c, s) gives. θ is Atan2(s, c).")
        .Mistake(theta + Gon(200), "That is 200 gon from the rotation, and has the same tangent. Atan2(s, c) finds the quadrant, which Atan(s / c) cannot.");

    // By bearing and distance from the station's origin.
    var (origin, pile) = (fit.ToTarget((0, 0)), new Point(180, 290));
    Point Back(double scale) => new Point(0, 0).Polar(Bearing(origin, pile) - theta, Distance(origin, pile) / scale);
    Exercise.Key("pile", Back(k), 0.0015, "Fit the similarity from survey to design, then undo it: ToSource does that.")
        .Mistake(fit.ToTarget(pile), "That carries the pile from the survey to the project. It is in the project already, and must go the other way.")
        .Mistake(Back(1), "That is the way back with a scale of 1. Distances must be divided by k.")
        .Mistake(Back(1 / k), "That is the way back with distances multiplied by k. They must be divided by it.");

    // Holding the scale leaves the rotation and the centroid as they were, and adds the square of (k − 1) / σ to RᵀWR.
    var squares = fit.SumOfSquares + Math.Pow((k - 1) / fit.APriori.ScaleFactor.Sigma, 2);
    Exercise.Key("rigid fit", squares / 5, 0.2, "Require a + x cos θ + y sin θ − X and b + y cos θ − x sin θ − Y for each point, with X and Y observed to 3 mm.")
        .Mistake(squares / 4, "That is RᵀWR divided by four. Three unknowns leave five degrees of freedom.")
        .Mistake(squares / 8, "That is RᵀWR divided by the eight observations. Divide it by the degrees of freedom.")
        .Mistake(squares, "That is RᵀWR. Divide it by the degrees of freedom.")
        .Mistake(fit.VarianceFactor.Value, "That is the variance factor of the similarity, whose scale is free.");
}
