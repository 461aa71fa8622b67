// The answers to the exercises of 00b-mathematics-primer, from that section's data.
using System.Linq;
using GeoNotebooks;
using GeoNotebooks.Interactive;
using MathNet.Numerics.LinearAlgebra;
using static System.Math;
using static GeoNotebooks.Functions;

{
    Exercise.Key("sum of squares", e * e, 0.01, "Square each entry of e and add, or take the dot product of e with itself.")
        .Mistake(Pow(e.Sum(), 2), "That is the square of the sum. Square each entry first, then add.")
        .Mistake(e.Sum(), "That is the sum of the entries, with none of them squared.")
        .Mistake(e.L2Norm(), "That is the length of e, the root of the sum that is wanted.");

    var product = K * v;
    Exercise.Key("row times column", product[2], 0.01, "Multiply the last row of K by v, entry by entry, and add. In C#, K * v gives all three entries.")
        .Mistake(product[0], "That is what the first row gives. The last of three has the index 2.")
        .Mistake(product[1], "That is what the middle row gives. The last of three has the index 2.");

    var square = K.Transpose() * K;
    var solution = square.Solve(v);
    Exercise.Key("first unknown", solution[0], 0.001, "Give K.Transpose() * K a name, put .Solve(v) after that name, and take entry [0].")
        .Mistake(solution[1], "That is the second unknown. The first has the index 0.")
        .Mistake((square * v)[0], "That is the first entry of the matrix times v. Solving goes the other way.");

    var length = Hypot(place.X, place.Y);
    Exercise.Key("slope to the north", place.Y / length, 0.0015, "Add a small step to y alone, and divide the change in the distance by that step. Or divide y by the distance.")
        .Mistake(place.X / length, "That is the partial derivative for x, a step to the east.")
        .Mistake((place.X + place.Y) / length, "That is the two partial derivatives added, as when x and y both move. Hold x still.");

    Exercise.Key("bottom of the bowl", (coarse + 4 * fine) / 5, 0.01, "Take the derivative of each square, keeping the 4 in front of the second. Set their sum to zero, and solve for x.")
        .Mistake((coarse + fine) / 2, "That is the plain mean, the bottom of the bowl without the 4.")
        .Mistake((4 * coarse + fine) / 5, "That is the bottom with the 4 on the coarse reading. It belongs to the fine one.");

    var eigenvalues = square.Evd().EigenValues.Real();
    Exercise.Key("greatest stretch", eigenvalues.Maximum(), 0.01, "Give K.Transpose() * K a name, put .Evd().EigenValues.Real() after that name, and take the larger entry.")
        .Mistake(eigenvalues.Minimum(), "That is the smaller eigenvalue.")
        .Mistake(square.Diagonal().Maximum(), "That is the largest entry on the diagonal. It is an eigenvalue only when the other entries are 0.");
}
