// The answer to the first exercise of 45-your-own-model, from that section's data.
using System.Linq;
using GeoNotebooks.Interactive;

{
    double Span(int from, int to) => spans.Single(span => (span.From, span.To) == (from, to)).Length;
    var excess = 1000 * (Span(0, 1) + Span(1, 2) - Span(0, 2));
    Exercise.Key("three pegs", excess, 0.11, "Add the two short spans, and subtract the long one. The true lengths cancel: count how many times c is left. Give it in mm.")
        .Mistake(-excess, "That is the correction to apply. Here c is what the prism adds: measured = true + c.")
        .Mistake(excess / 2, "That is half of c. The two short spans hold c twice and the long one once, so their difference holds it once.")
        .Mistake(excess / 3, "That is a third of c. The two short spans hold c twice and the long one once, so their difference holds it once.");
}
