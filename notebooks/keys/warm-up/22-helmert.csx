// The answer to the first exercise of 22-helmert, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;

{
    Point Carry(double a, double b, double c, double s) => new(a + c * tree.X + s * tree.Y, b + c * tree.Y - s * tree.X);
    var right = Carry(given[0], given[1], given[2], given[3]);

    Exercise.Key("carried", right, 0.001, "X is a + c x + s y, and Y is b + c y − s x. The list holds a, b, c and s at the places 0, 1, 2 and 3.")
        .Mistake(Carry(given[0], given[1], given[2], -given[3]), "That is the tree turned the other way. X has + s y, and Y has − s x.")
        .Mistake(new Point(right.X, right.Y + 2 * given[3] * tree.X), "X is right, and Y is too large by twice s x. That term is subtracted.")
        .Mistake(Carry(0, 0, given[2], given[3]), "That is the tree turned but not shifted. Add a and b.");
}
