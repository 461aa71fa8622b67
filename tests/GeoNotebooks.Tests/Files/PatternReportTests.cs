using static System.FormattableString;

namespace GeoNotebooks.Tests.Files;

public class PatternReportTests : FieldBookFolder
{
    private const string Finding = "All distances are too long by ";

    private static readonly StationSurvey WrongPrism = new(1) { Spoil = row => row with { Slope = row.Slope + 0.0344 } };
    private static readonly StationSurvey Mirrored = new(1) { SpoilGiven = (_, point) => new(point.Y, point.X, point.Z) };

    [Theory]
    [InlineData("", "w test")]
    [InlineData("--snoop", "Data snooping")]
    [InlineData("--robust huber", "Huber's method")]
    public void Every_output_tells_the_pattern_of_the_plain_fit_before_the_rest(string options, string later)
    {
        string[] files = ["--html", Scratch.PathOf("report.html"), "--json", Scratch.PathOf("result.json")];

        var text = Run(WrongPrism, [.. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. files]).Succeeded().Out;

        var html = System.Net.WebUtility.HtmlDecode(File.ReadAllText(Scratch.PathOf("report.html")));
        foreach (var report in new[] { text, html })
        {
            Assert.InRange(report.IndexOf(Finding, StringComparison.Ordinal), 0, report.IndexOf(later, StringComparison.Ordinal));
            Assert.DoesNotContain("Check the first suspect", report);
        }

        var pattern = Assert.Single(ResultFile.Read(Scratch.PathOf("result.json")).More["patterns"].EnumerateArray());
        Assert.Equal(("constant", "m"), (pattern.GetProperty("kind").GetString(), pattern.GetProperty("unit").GetString()));
        Near.Equal(0.0344, pattern.GetProperty("size").GetDouble(), 4 * pattern.GetProperty("sigma").GetDouble());
        Assert.Contains(pattern.GetProperty("message").GetString(), text);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--snoop")]
    [InlineData("--robust danish")]
    public void A_mirrored_frame_is_told_whether_or_not_there_is_a_result(string options)
    {
        for (var seed = 0; seed < 4; seed++)
        {
            var survey = Mirrored with { Seed = seed, Side = 2 };

            var outcome = Run(
                survey,
                [.. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), "--json", Scratch.Write("result.json", "")]
            );

            Assert.Contains("The network is mirrored", outcome.Out + outcome.Error);
            Assert.Single(ResultFile.Read(Scratch.PathOf("result.json")).More["patterns"].EnumerateArray());
        }
    }

    [Fact]
    public void A_sound_survey_has_an_empty_list() => Assert.Empty(Run(new(1), ["--json", "-"]).Succeeded().Json["patterns"].AsArray());

    private Outcome Run(StationSurvey survey, string[] options)
    {
        var truth = survey.Truth;
        int[] control = [0, survey.Side - 1, truth.Length - 1];
        var points = control.Select(i => (Id: $"P{i}", At: survey.SpoilGiven($"P{i}", truth[i])));
        var pointLines = points.Select(point => Invariant($"{point.Id},{point.At.X},{point.At.Y},{point.At.Z},xyz"));
        var sightLines = survey
            .Rows()
            .Select(survey.Spoil)
            .Select(row => Invariant($"{row.From},{row.To},{Radians(row.Direction).Gon},{Radians(row.Zenith).Gon},{row.Slope},1.6,1.3"));
        return Adjust(
            string.Join("\n", sightLines.Prepend(Sights.Split('\n')[0])),
            string.Join("\n", pointLines.Prepend(Points.Split('\n')[0])),
            options
        );
    }
}
