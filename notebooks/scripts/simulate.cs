// Simulates an invented survey 2000 times, and counts how often its ellipse and its w test keep their promises.
// dotnet run simulate.cs [FIGURE.svg]
#:property PublishAot=false

using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.FormattableString;
using static GeoNotebooks.Units;

var truth = new Network()
    .Fixed("A", 1000, 2000)
    .Fixed("B", 1160, 2030)
    .Fixed("C", 1110, 2150)
    .Approximate("S", 1020, 2110)
    .Angle(at: "A", from: "S", to: "B", null, Mgon(2))
    .Distance("A", "S", null, Mm(3))
    .Distance("B", "S", null, Mm(3))
    .Distance("C", "S", null, Mm(3))
    .Design();

// The seed settles every trial, however many cores share them.
var positions = truth.MonteCarlo(2000, fit => fit["S"].Point, new() { Seed = 1 });
var ellipse = truth["S"].Ellipse(0.95);
Console.WriteLine(positions);
Console.WriteLine($"Predicted {ellipse}.");
Report("Inside it", positions.Share(p => ellipse.Contains(p.X - truth["S"].X, p.Y - truth["S"].Y)), 95);

var victim = truth.Observation("distance B-S");
var blunder = truth.Reliability(alpha: 0.001, power: 0.80).DetectableBlunders[victim.Index]!.Value;
var statistics = truth.MonteCarlo(2000, fit => fit.Observation(victim.Name).W, new() { Seed = 2, Blunders = [new(victim.Name, blunder)] });
Report(
    Invariant($"A blunder of {1000 * blunder:F1} mm in {victim.Name} is detected"),
    statistics.Share(w => Math.Abs(w ?? 0) > CriticalValues.W(0.001)),
    80
);

var path = args.FirstOrDefault() ?? "simulate.svg";
positions.Plot(truth["S"]).Save(path);
Console.WriteLine($"Saved {path}.");

static void Report(string what, Estimate share, int promised) =>
    Console.WriteLine(Invariant($"{what}: {100 * share.Value:F1} ± {100 * share.Sigma:F1} % of trials, against {promised} % in theory."));
