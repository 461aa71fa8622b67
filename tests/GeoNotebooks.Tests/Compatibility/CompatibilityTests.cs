using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests.Compatibility;

/// <summary>Files as the first release wrote them. Never write them anew: a later format adds files beside them.</summary>
public class CompatibilityTests
{
    private static readonly string Folder = Repository.PathOf("tests", "GeoNotebooks.Tests", "Compatibility");

    [Fact]
    public void A_result_of_format_1_opens_whole()
    {
        var result = ResultFile.Read(Path.Combine(Folder, "result-1.json"));

        var (point, sight) = (result.Points.Single(each => each.Id == "3"), result.Observations[3]);
        Assert.Equal((true, 10, 4, 19), (result.Converged, result.DegreesOfFreedom, result.Points.Count, result.Observations.Count));
        Near.Equal(
            (173095.81303, 139194.41459, 150.28336, 0.00512, 0.00721, 0.00335),
            (point.X, point.Y, point.Z, point.SigmaX, point.SigmaY, point.SigmaZ),
            1e-5
        );
        Assert.Equal(
            ("slope distance", "1", "2", true, 44.788, 0.0055),
            (sight.Kind, sight.From, sight.To, sight.Used, sight.Value, sight.Sigma)
        );
        Near.Equal(
            (0.0047, 0.6067, 0.0292, 9.1139),
            (
                sight.Residual,
                sight.Redundancy,
                sight.More["mdb"].GetDouble(),
                result.More["globalTest"].GetProperty("statistic").GetDouble()
            ),
            1e-4
        );
    }

    [Fact]
    public void Saved_coordinates_still_read_as_a_table_of_points()
    {
        var network = NetworkFile.Read(
            [Path.Combine(Folder, "coordinates-1.csv"), Repository.PathOf("datasets", "gembloux-traverse", "sights.csv")],
            new()
            {
                SigmaDirection = Mgon(5),
                SigmaZenith = Mgon(5),
                SigmaDistance = Mm(5.5),
            }
        );

        Near.Equal((0, 0, 0), network.Adjust()["3"].Shift, 1e-6);
    }

    [Fact]
    public void An_assignment_of_format_1_still_runs_and_is_marked()
    {
        using var scratch = new Scratch();
        var handed = Path.Combine(Folder, "assignment-1");
        Course.CopyMissing(handed, Directory.GetFiles(handed, "*", SearchOption.AllDirectories), scratch.Folder);

        var marks = Outcome.Of("grade", scratch.Folder, "--timeout", "120").Succeeded().Out;

        Assert.Contains("\"Answered\",3,3,1,1,1\n\"Untouched\",0,3,0,0,0", marks);
        Assert.Contains("Not answered.", File.ReadAllText(scratch.PathOf("feedback/untouched.txt")));
    }
}
