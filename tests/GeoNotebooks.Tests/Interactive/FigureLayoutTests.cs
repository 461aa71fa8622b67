using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GeoNotebooks.Tests.Interactive;

public class FigureLayoutTests
{
    private const string Long = "A line of many words, which is far too long to stand unbroken across the screen of a phone";

    [Fact]
    public void Both_layouts_keep_their_lettering_large_apart_and_inside()
    {
        foreach (var scene in Samples().SelectMany(BothLayouts))
        {
            var page = new Box(0, 0, scene.Layout.Width, scene.Layout.Height);
            var boxes = scene.Texts.Where(text => !text.Upright).Select(text => text.Box).ToList();

            Assert.All(scene.Texts, text => Assert.True(text.Size >= 14));
            Assert.All(boxes, box => Assert.Equal(box, box.Within(page)));
            Assert.All(boxes, box => Assert.Single(boxes, other => other.Overlap(box.Grown(-1)) > 0));
        }
    }

    [Fact]
    public void The_compact_layout_is_low_and_its_size_is_stated()
    {
        var map = Figure.Map(Long).Note(Long).Circle(default, 1, legend: Long);

        var layout = Scene.Compact(Scene.Of(map))[0].Layout;

        Assert.InRange(layout.Height, 300, 460);
        Assert.Contains($"data-compact-size=\"400 {layout.Height}\"", FigureHtml.Of(map), StringComparison.Ordinal);
    }

    [Fact]
    public void The_stored_difference_turns_the_wide_chart_into_the_compact_one()
    {
        foreach (var figure in Samples())
        {
            var stored = JsonNode.Parse(WebUtility.HtmlDecode(Regex.Match(FigureHtml.Of(figure), "data-chart='([^']*)'").Groups[1].Value));
            foreach (var (i, scene) in Scene.Compact(Scene.Of(figure)).Index())
            {
                var expected = JsonNode.Parse(Plotly.NET.GenericChart.toFigureJson(PlotlyWriter.Write(scene)));

                var actual = Changed(stored["frames"][i], stored["compact"][i]);

                Assert.True(JsonNode.DeepEquals(Changed(null, expected), Changed(null, actual)), figure.Title);
            }
        }
    }

    [Fact]
    public void A_cloud_of_points_is_stored_once()
    {
        var noise = new Noise(1);
        var cloud = Enumerable.Range(0, 2000).Select(_ => new Point(3 * noise.Uniform(), 3 * noise.Uniform()));

        var html = FigureHtml.Of(Figure.Map("Cloud").Points(cloud, Marker.Speck));

        Assert.InRange(html.Length - html.IndexOf("\"compact\":", StringComparison.Ordinal) - Regex.Match(html, "<img.*").Length, 0, 2000);
    }

    [Fact]
    public void A_bars_value_stands_clear_of_the_limit()
    {
        var chart = Figure.Chart("Bars", "w").Bars([("a", 1.9), ("b", 6)]).Vertical(2);

        foreach (var scene in BothLayouts(chart))
        {
            Assert.True(scene.Texts.Single(text => text.Text == "1.90").Box.Left > scene.Layout.Pixel((2, 0)).X);
            Assert.True(scene.Texts.Single(text => text.Text == "6.00").Box.Left > scene.Layout.Pixel((6, 0)).X);
        }
    }

    [Fact]
    public void A_name_takes_the_one_side_of_its_point_that_has_no_sights()
    {
        var map = Figure.Map("Fan").Point("Station", default);
        for (var gon = -100; gon <= 200; gon += 10)
        {
            map.Line(default, default(Point).Polar(Gon(gon), 100));
        }

        foreach (var scene in BothLayouts(map))
        {
            var name = scene.Texts.Single(text => text.Text == "Station");
            var (x, y) = scene.Layout.Pixel(default);

            Assert.True(name.Backed && name.Box.Right < x && name.Box.Top > y);
        }
    }

    [Fact]
    public void The_label_of_a_narrow_angle_stays_between_its_arms()
    {
        var diagram = Figure.Diagram("Angle").Line(default, (100, 15)).Line(default, (100, -15));
        diagram.Arc(default, 15, Gon(90.5), Gon(109.5), label: "α");

        foreach (var scene in BothLayouts(diagram))
        {
            Near.Equal(scene.Layout.Pixel(default).Y, scene.Texts.Single(text => text.Text == "α").Y, 1);
        }
    }

    [Fact]
    public void The_compact_layout_shows_every_name_that_the_wide_one_does()
    {
        var map = Figure.Map("Wider than asked").Point("West", (-12, 0)).Around(default, 10);

        Assert.All(BothLayouts(map), scene => Assert.Contains(scene.Texts, text => text.Text == "West"));
    }

    [Fact]
    public void A_matrix_drops_the_numbers_that_do_not_fit()
    {
        var plot = Matrix<double>.Build.Dense(3, 12, -12.5).Plot("Wide");

        Assert.Equal([36, 0], BothLayouts(plot).Select(scene => scene.Texts.Count(text => text.Text == "-12.5")));
    }

    [Fact]
    public void Only_a_table_too_wide_for_a_phone_repeats_its_headings()
    {
        var fit = new RandomSurvey(1).Build().Adjust();
        var narrow = new Sheet(
            "",
            ["point", "x (m)"],
            [
                ["A", Cell.Of(1.5)],
            ]
        );
        var matrix = MatrixView.SheetOf(MatrixView.Numbered(Matrix<double>.Build.Dense(12, 12, 1234.5)));

        Assert.Contains("data-heading=\"x (m)\"", OutputPart.ToHtml(Views.Of(fit)), StringComparison.Ordinal);
        Assert.DoesNotContain("data-heading", narrow.ToHtml() + matrix.ToHtml(), StringComparison.Ordinal);
    }

    private static List<Scene> BothLayouts(Figure figure)
    {
        var wide = Scene.Of(figure);
        return [.. wide, .. Scene.Compact(wide)];
    }

    private static Figure[] Samples()
    {
        var fit = new RandomSurvey(1).Build().Adjust();
        return
        [
            fit.Plot(Long).Note(new string('x', 200)),
            fit.LocalTest().Plot(),
            fit.PlotRedundancy(),
            fit.PlotConvergence(),
            Matrix<double>.Build.Dense(3, 12, -12.5).Plot("Matrix"),
            Figure.Chart("Shade", Long, Long).Shade(Long, at => at.X * at.Y, (0, 0), (100, 100), cells: 5),
            Figure.Slider("r", [1, 5], r => Figure.Map("Arrow").Arrow(default, (r, r), legend: Long, label: "a long label of an arrow")),
        ];
    }

    /// <summary>Applies a difference as figure.js does. Null members are dropped at every depth, since Plotly ignores them.</summary>
    private static JsonNode Changed(JsonNode value, JsonNode change)
    {
        if (change is JsonArray whole)
        {
            return new JsonArray([.. whole.Select(item => Changed(null, item))]);
        }

        if (change is not JsonObject members)
        {
            return change?.DeepClone();
        }

        if (value is JsonArray items)
        {
            var added = members.Count(member => int.TryParse(member.Key, out var index) && index >= items.Count);
            var indices = Enumerable.Range(0, (int?)members["length"] ?? items.Count + added);
            return new JsonArray([.. indices.Select(i => Changed(items.ElementAtOrDefault(i), members[$"{i}"] ?? new JsonObject()))]);
        }

        var result = value?.DeepClone() as JsonObject ?? [];
        foreach (var (name, member) in members)
        {
            result[name] = Changed(result[name], member);
            if (member is null)
            {
                result.Remove(name);
            }
        }

        return result;
    }
}
