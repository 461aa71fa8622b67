// The answer to the first exercise of 00-start-here, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;

Exercise.Key("distance on the sketch", Distance(pillarA, sketchT), 0.001, "Give Distance the two points, as in Distance(A, B), and name the result sketched.")
    .Mistake(toA, "That is the measured distance. The question asks for the one between pillarA and sketchT.")
    .Mistake(Distance(pillarB, sketchT), "That is the distance from pillar B.")
    .Mistake(Distance(pillarC, sketchT), "That is the distance from pillar C.");
