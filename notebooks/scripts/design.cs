// Designs the Gembloux traverse before it is measured, and adds sights until a target is met.
// dotnet run design.cs [FIGURE.svg]
#:property PublishAot=false

using GeoNotebooks;
using GeoNotebooks.Interactive;
using static GeoNotebooks.Units;

var (sigmaDirection, sigmaDistance) = (Mgon(5), Mm(5.5));
string[] stations = ["1", "2", "3"];

// A null value is a measurement that is only planned.
var plan = new Network()
    .Fixed("1", 173165.537, 139144.792)
    .Fixed("A", 173121.769, 139205.448)
    .Approximate("2", 173178, 139188)
    .Approximate("3", 173096, 139194)
    .Direction("1", "A", null, sigmaDirection);
foreach (var at in stations)
{
    foreach (var to in stations.Where(other => other != at))
    {
        plan.Direction(at, to, null, sigmaDirection).Distance(at, to, null, sigmaDistance);
    }
}

var candidates = stations.SelectMany(at =>
    new Candidate[]
    {
        new($"direction {at}-A", network => network.Direction(at, "A", null, sigmaDirection)),
        new($"distance {at}-A", network => network.Distance(at, "A", null, sigmaDistance)),
    }
);
var search = plan.Improve(candidates, new DesignTarget { SemiMajor = Mm(4.5), Redundancy = 0.3 });
var (before, after) = (plan.Design(), search.Network.Design());

Console.WriteLine(search);
Console.WriteLine($"Added: {string.Join(", ", search.Steps.Select(step => step.Candidate))}.");
Console.WriteLine(before.Beside(after));

var path = args.FirstOrDefault() ?? "design.svg";
after.PlotAgainst(before, title: "The Gembloux traverse, improved").Save(path);
Console.WriteLine($"Saved {path}.");
