using System.Globalization;

namespace GeoNotebooks.Tests.Files;

public class BadInputTests : FieldBookFolder
{
    [Fact]
    public void Every_fault_is_listed_in_one_run_with_its_file_line_and_value()
    {
        var sights = Sights
            .Replace("44.788", "44.7B8", StringComparison.Ordinal)
            .Replace("85.617", "-85.617", StringComparison.Ordinal)
            .Replace("2,1,", "2,2,", StringComparison.Ordinal);

        var outcome = Adjust(sights, Points + "A,173121.869,139205.448,150.451,xyz\n");

        Assert.Equal((2, ""), (outcome.Code, outcome.Out));
        Assert.Contains("points.csv:4: The point A is fixed at two positions, 0.1 m apart", outcome.Error);
        Assert.Contains("sights.csv:3: slope distance (m): '44.7B8' is not a number; expected", outcome.Error);
        Assert.Contains("sights.csv:4: slope distance 1-3: the value is -85.617 m; expected a distance above zero", outcome.Error);
        Assert.Contains("sights.csv:6: direction 2-2: a sight from 2 to itself", outcome.Error);
    }

    [Theory]
    [InlineData("", "sights.csv:1: the file is empty")]
    [InlineData("hello\nworld", "sights.csv:1: no header was recognised")]
    [InlineData("station,target,distance\n", "no observation was found")]
    [InlineData("station,target,direction\n1,A,12.5", "sights.csv:1: the angles of 'direction' have no unit")]
    [InlineData("station,target,azimuth (gon)\n1,A,12.5", "sights.csv:2: no standard deviation is given for the azimuth")]
    [InlineData("station,target,distance,sigma distance\n1,A,12.5,0", "sights.csv:2: distance 1-A: the standard deviation is 0 m")]
    [InlineData(
        "station,target,distance,sigma distance (mm)\n1,A,12.5,-2",
        "sights.csv:2: distance 1-A: the standard deviation is -0.002 m"
    )]
    [InlineData("station,target,distance,sigma distance\n1,A,12.5,5", "sights.csv:2: sigma distance: '5' has no unit")]
    [InlineData("station,target,distance (yd)\n1,A,12.5", "'yd' in the header 'distance (yd)' is not a unit of length")]
    [InlineData("station,target,distance\n1,A,74,8", "sights.csv:2: there are 4 cells under a header of 3")]
    [InlineData("station,target,distance\n1,A,NaN", "sights.csv:2: distance: 'NaN' is not a number")]
    [InlineData("station,target,distance,note\n1,A,74.8,\"tall pole\n1,2,44.8,\n1,3,85.6,", "sights.csv:2: a quotation mark is not closed")]
    [InlineData("station,target,direction (gon)\n1,A,3672.024", "sights.csv:2: direction (gon): '3672.024' is more than two turns")]
    [InlineData("station,target,vertical angle (gon)\n1,A,1.5", "look like elevations")]
    [InlineData("station,target,Hz (gon),Dh\n1,A,1.5,74.8", "may be a height difference or a distance horizontale")]
    [InlineData("station,target,direction (deg),min,sec\n1,A,39,48,20", "'min' looks like part of an angle")]
    [InlineData("station,target,angle (gon)\n1,A,1.5", "sights.csv:2: an angle needs a backsight")]
    [InlineData("station,target,zenith (deg)\n1,A,-3", "sights.csv:2: zenith 1-A: the value is -3.00000°")]
    public void A_file_that_cannot_be_trusted_exits_with_2(string sights, string message)
    {
        var outcome = Adjust(sights);

        Assert.Equal(2, outcome.Code);
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData("", "station,target,distance,retour\n1,A,74.8,74799", "numbers under 'retour' were not read")]
    [InlineData("", "station,target,distance,remark\n1,A,74,8", "a comma has split a value")]
    [InlineData("Origine,Bout,Longueur\n1,A,74.8\n", "", "sights.csv:2: the rows above the first header")]
    [InlineData("", "station,target,zenith (gon),hi,ht\n1,A,102.4,1500,1500", "very large for metres")]
    [InlineData("", "station,target,zenith (gon),hi\n1,A,102.4,1.5", "target height is taken as 0")]
    public void What_may_be_misread_or_lost_is_warned_of(string before, string after, string warning) =>
        Assert.Contains(warning, Adjust(before + Sights + after).Succeeded().Error);

    [Fact]
    public void Variance_components_do_not_pass_off_a_blunder_as_a_precision() =>
        Assert.Matches(
            "^The precisions were estimated.*\n.*snoop first",
            Adjust(Sights.Replace("85.617", "86.617", StringComparison.Ordinal), null, "--variance-components").Out
        );

    [Fact]
    public void A_name_that_a_spreadsheet_has_changed_is_pointed_out() =>
        Assert.Contains(
            "1 and 1.0 are taken as different points",
            Adjust(Sights.Replace("\n1,", "\n1.0,", StringComparison.Ordinal)).Error
        );

    [Fact]
    public void A_point_held_by_one_distance_is_set_aside_and_the_rest_is_adjusted()
    {
        var outcome = Json(Sights + "station,target,distance\n2,shed,12.5\n");

        IsTheTraverse(outcome);
        Assert.Contains("The point shed is not determined: it has only 1 distance", outcome.Error);
        Assert.Equal((20, false), (outcome.Json["observations"].AsArray().Count, (bool)outcome.Json["observations"][19]["used"]));
        Assert.Contains("shed", (string)outcome.Json["observations"][19]["reason"]);
    }

    [Fact]
    public void A_detached_part_is_named_as_lacking_a_datum()
    {
        var outcome = Json(Sights + "station,target,direction (gon),distance\nU,V,0,30\nU,W,100,40\nV,W,,50\n");

        IsTheTraverse(outcome);
        Assert.Contains("U, V and W has no datum: nothing fixes its shift in plan and rotation", outcome.Error);
    }

    [Fact]
    public void With_no_datum_it_exits_with_1_and_offers_a_free_adjustment()
    {
        var points = Points.Replace("xyz", "", StringComparison.Ordinal);

        var (held, free) = (Adjust(Sights, points), Json(Sights, points, "--free"));

        Assert.Equal(1, held.Code);
        Assert.Matches("nothing fixes its shift in plan, shift in height and rotation.*--free", held.Error);
        Assert.Equal((4, 10), ((int)free.Succeeded().Json["datumDefect"], (int)free.Json["degreesOfFreedom"]));
    }

    [Fact]
    public void An_iteration_that_does_not_converge_says_so_in_every_output()
    {
        string[] files = [Scratch.PathOf("r.json"), Scratch.PathOf("r.html"), Scratch.PathOf("r.csv")];

        // The two circles lie far apart, and the point swings from one side of their line to the other.
        var outcome = Adjust(
            "station,target,distance\n1,P,10\nA,P,12",
            Points + "P,173150,139180,,\n",
            "--json",
            files[0],
            "--html",
            files[1],
            "--csv",
            files[2]
        );

        Assert.Equal(1, outcome.Code);
        Assert.All([outcome.Error, .. files.Select(File.ReadAllText)], text => Assert.Matches("did not converge.*distance 1-P", text));
        Assert.False(ResultFile.Read(files[0]).Converged);
    }

    [Fact]
    public void An_input_is_never_written_over()
    {
        var outcome = Adjust(Sights, null, "--csv", Path.Combine(Scratch.Folder, ".", "points.csv"));

        Assert.Equal((2, Points), (outcome.Code, File.ReadAllText(Scratch.PathOf("points.csv"))));
    }

    [Fact]
    public void A_name_stays_text_in_the_terminal_and_the_report()
    {
        var outcome = Adjust(
                Sights
                    .Replace(",3,", ",<img src=x>\u001B[2J,", StringComparison.Ordinal)
                    .Replace("\n3,", "\n<img src=x>\u001B[2J,", StringComparison.Ordinal),
                null,
                "--html",
                Scratch.PathOf("r.html")
            )
            .Succeeded();

        Assert.DoesNotContain('\u001B', outcome.Out + outcome.Error);
        Assert.DoesNotMatch("<img src=x|<script|https?://(?!www.w3.org)", File.ReadAllText(Scratch.PathOf("r.html")));
    }

    [Theory]
    [InlineData("fr-FR")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_machines_language_changes_no_output(string culture)
    {
        string Everything() =>
            Adjust(
                    Sights.ToUpperInvariant(),
                    null,
                    "--csv",
                    Scratch.PathOf("r.csv"),
                    "--html",
                    Scratch.PathOf("r.html"),
                    "--json",
                    Scratch.PathOf("r.json")
                )
                .Succeeded()
                .Out + string.Concat(Directory.GetFiles(Scratch.Folder, "r.*").Order().Select(File.ReadAllText));
        var plain = Everything();

        CultureInfo.CurrentCulture = new(culture);

        Assert.Equal(plain, Everything());
    }

    [Fact]
    public void The_options_for_blunders_and_weights_report_what_they_did()
    {
        var spoilt = Sights.Replace("85.617", "85.717", StringComparison.Ordinal);

        var (snooped, robust, scaled) = (
            Json(spoilt, null, "--snoop").Json,
            Json(spoilt, null, "--robust", "danish").Json,
            Json(Sights, null, "--variance-components").Json
        );

        Assert.Equal(
            "rejected by data snooping",
            (string)
                Assert.Single(snooped["observations"].AsArray(), each => !(bool)each["used"] && (double)each["value"] == 85.717)["reason"]
        );
        Assert.Equal(85.717, (double)Assert.Single(robust["observations"].AsArray(), each => (double)each["weight"] < 1)["value"]);
        Assert.Equal(
            ["direction", "zenith", "slope distance"],
            scaled["varianceComponents"].AsArray().Select(each => (string)each["group"])
        );
    }
}
