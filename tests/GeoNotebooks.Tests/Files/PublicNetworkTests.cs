using System.Text.Json.Nodes;

namespace GeoNotebooks.Tests.Files;

/// <summary>The networks of GNU Gama's test suite and the three field books, read in place and compared with an independent dense adjustment.</summary>
public class PublicNetworkTests
{
    private static readonly string Folder = Path.Combine(Repository.Shared, "networks");

    public static TheoryData<string> Names =>
        Directory.Exists(Folder)
            ? [.. Directory.GetFiles(Folder, "*.expected.json").Select(path => Path.GetFileName(path)[..^".expected.json".Length])]
            : ["none"];

    [SharedTheory]
    [MemberData(nameof(Names))]
    public void A_public_network_matches_its_solution(string name) =>
        Matches(Path.Combine(Folder, name + ".expected.json"), Outcome.Of("adjust", Path.Combine(Folder, name + ".gkf"), "--json", "-"));

    [SharedTheory]
    [InlineData("sights.csv")]
    [InlineData("sights-french-excel.csv")]
    [InlineData("sights-dms.csv")]
    public void A_field_book_matches_its_solution(string sights)
    {
        static string In(string file) => Path.Combine(Repository.Shared, "field-book", file);

        Matches(
            In("expected.json"),
            Outcome.Of(
                "adjust",
                In(sights),
                In("points.csv"),
                "--sigma-direction",
                "5mgon",
                "--sigma-zenith",
                "5mgon",
                "--sigma-distance",
                "5.5mm",
                "--json",
                "-"
            )
        );
    }

    [SharedTheory]
    [InlineData("blunder-1500m.gkf")]
    public void The_report_leads_with_a_gross_blunder(string file)
    {
        var report = Outcome.Of("adjust", Path.Combine(Folder, file)).Succeeded().Out;

        Assert.StartsWith("✗ Global test failed", report);
        Assert.Matches(@"Most suspect observations\n.*\nheight difference 1-2 ", report);
    }

    private static void Matches(string solution, Outcome outcome)
    {
        var (expected, result) = (JsonNode.Parse(File.ReadAllText(solution)), outcome.Succeeded().Json);
        var points = result["points"].AsArray().ToDictionary(point => (string)point["id"]);
        Assert.Equal(
            ((int)expected["degreesOfFreedom"], (int)expected["datumDefect"]),
            ((int)result["degreesOfFreedom"], (int)result["datumDefect"])
        );
        Near.Equal(
            (double?)expected["varianceFactor"] ?? -1,
            (double?)result["varianceFactor"] ?? -1,
            Max(1e-6, 1e-3 * ((double?)expected["varianceFactor"] ?? 0))
        );
        foreach (var (id, point) in expected["points"].AsObject())
        {
            foreach (var (name, value) in point.AsObject())
            {
                new Agreement().Check(
                    $"{name} of {id}",
                    (double)value,
                    (double?)points[id][name],
                    name[0] == 's' ? Max(1e-6, 1e-3 * (double)value) : 2e-5
                );
            }
        }

        var used = result["observations"]
            .AsArray()
            .Where(observation => (bool)observation["used"])
            .Select(observation => (double)observation["redundancy"])
            .ToList();
        var redundancy = expected["redundancy"]?.AsArray().Select((value, i) => (double?)value ?? used[i]) ?? used;
        Near.Equal(redundancy, used, 1e-4);
    }
}
