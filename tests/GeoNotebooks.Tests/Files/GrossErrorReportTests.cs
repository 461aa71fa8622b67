namespace GeoNotebooks.Tests.Files;

/// <summary>A slipped decimal point in the Gembloux traverse, from the command line.</summary>
public class GrossErrorReportTests : FieldBookFolder
{
    [Theory]
    [InlineData("--snoop")]
    [InlineData("--robust", "huber")]
    [InlineData("--robust", "danish")]
    public void It_is_named_with_its_line_and_the_points_stay_where_they_were(params string[] options)
    {
        var rows = Sights.Split('\n').Select(row => row.Split(',')).ToList();
        var column = Array.FindIndex(rows[0], header => header.StartsWith("slope", StringComparison.Ordinal));
        var row = rows.FindIndex(1, cells => cells[column] != "");
        rows[row][column] = rows[row][column].Replace(".", "", StringComparison.Ordinal)[..^2] + "." + rows[row][column][^2..];

        var outcome = Json(string.Join("\n", rows.Select(cells => string.Join(",", cells))), null, options).Succeeded();

        static IEnumerable<double> Eastings(Outcome each) => each.Json["points"].AsArray().Select(point => (double)point["x"]);
        Near.Equal(Eastings(Json(Sights, null, options)), Eastings(outcome), 0.01);
        Assert.Matches($@"sights.csv:{row + 1}: A gross error was found in slope distance .* decimal point", outcome.Error);
    }
}
