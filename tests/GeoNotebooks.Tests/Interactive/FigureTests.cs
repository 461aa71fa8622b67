using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GeoNotebooks.Tests.Interactive;

public class FigureTests
{
    private const string Awkward = "</script><b onclick='x'>&\"$1$\u001B";

    [Fact]
    public void A_map_has_equal_axes_a_north_arrow_a_scale_bar_and_its_magnification()
    {
        var scene = Scene.Of(new RandomSurvey(1).Build().Adjust().Plot(magnification: 5000))[0];

        Near.Equal(scene.Layout.X.Span / scene.Layout.Plot.Width, scene.Layout.Y.Span / scene.Layout.Plot.Height, 1e-9);
        Assert.NotNull(scene.North);
        Assert.Contains(scene.Texts, text => text.Text is "100 m" or "200 m");
        Assert.Contains(scene.Texts, text => text.Text.Contains("magnified 5000 times", StringComparison.Ordinal));
    }

    [Fact]
    public void Labels_of_close_points_do_not_collide()
    {
        var map = Figure.Map("Crowd").Around(default, 100);
        for (var i = 0; i < 5; i++)
        {
            map.Point($"Peg {i}", (i, 0.5 * i));
        }

        var boxes = Scene
            .Of(map)[0]
            .Texts.Where(text => text.Text.StartsWith("Peg", StringComparison.Ordinal))
            .Select(text => Box.Around(text.X, text.Y, Lettering.WidthOf(text.Text), 13))
            .ToList();

        Assert.Equal(5, boxes.Count);
        Assert.All(boxes, box => Assert.Equal(1, boxes.Count(other => other.Overlap(box) > 0)));
    }

    [Fact]
    public void A_name_stays_text_in_the_picture_the_chart_and_the_table()
    {
        var fit = new Network().Fixed("A", 0, 0).Azimuth("A", Awkward, Gon(50), Mgon(1)).Distance("A", Awkward, 100, Mm(2)).Adjust();

        var html = FigureHtml.Of(fit.Plot(Awkward)) + OutputPart.ToHtml(Views.Of(fit));

        Assert.DoesNotMatch("</script|<b on|\u001B", html);
        Assert.DoesNotContain("<b on", Chart(html).ToJsonString().Replace("\\u003C", "<", StringComparison.Ordinal));
        Assert.Contains(XDocument.Parse(fit.Plot().ToSvg()).Descendants(), element => element.Value == Awkward.Replace('\u001B', '\uFFFD'));
    }

    [Fact]
    public void A_sliders_stops_share_their_axes()
    {
        var slider = Figure.Slider("radius (m)", [1, 5, 9], radius => Figure.Map("Circle").Circle(default, radius), start: 5);

        var chart = Chart(FigureHtml.Of(slider));

        Assert.Equal((1, "radius (m): 9"), ((int)chart["start"], (string)chart["stops"][2]));
        Assert.Single(chart["frames"].AsArray().Select(frame => frame["layout"]["xaxis"].ToJsonString()).Distinct());
    }

    [Fact]
    public void The_figures_of_a_test_and_of_an_iteration_show_their_limits()
    {
        var fit = new RandomSurvey(1).Build().Adjust();

        Assert.All(Enum.GetValues<TestStatistic>().Select(statistic => fit.LocalTest(statistic)), test =>
            Assert.Equal([-test.Limit, test.Limit], test.PlotDistribution().Marks.OfType<RuleMark>().Select(rule => rule.Value))
        );
        Assert.Equal(fit.Iterations.Count, fit.PlotConvergence().Marks.OfType<PointsMark>().Single().At.Length);
    }

    [Fact]
    public void Empty_flat_and_broken_figures_still_draw()
    {
        Figure[] figures =
        [
            Figure.Map("Empty"),
            Figure.Map("One point").Point("A", (5e6, 5e6)),
            Figure.Chart("Flat", "x", "y").Curve(_ => 0, 0, 1),
            Figure.Chart("Pole", "x", "y").YAxis(logarithmic: true).Curve(x => 1 / x, -1, 1),
            Figure.Chart("Bars", "x").Bars([("a", double.NaN), ("b", 0)]),
            Figure.Map("Even").Shade("z", _ => 1, (0, 0), (1, 1)),
            Figure.Map("Nearly even").Shade("z", point => 1 + 1e-12 * point.X, (0, 0), (1, 1), logarithmic: true),
            Figure.Chart("From zero", "x", "y").YAxis(logarithmic: true).Shade("z", point => point.X, (0, 0), (1, 1)),
            Figure.Chart("Bins from zero", "x", "y").YAxis(logarithmic: true).Histogram([1, 2, 2, 5]),
            Matrix<double>.Build.Dense(2, 2).Plot("Zeros"),
            Figure.Chart("Same", "x", "y").Histogram([3, 3]),
        ];

        Assert.All(figures, figure => Assert.DoesNotMatch("='[^']*(NaN|∞)", XDocument.Parse(figure.ToSvg()).ToString().Replace('"', '\'')));
        Assert.All(figures, figure => Assert.NotNull(Chart(FigureHtml.Of(figure))["frames"][0]["layout"]));
    }

    [Fact]
    public void A_picture_is_drawn_again_only_after_a_change()
    {
        var stop = Figure.Map("Circle").Circle(default, 1);
        var slider = Figure.Slider("radius (m)", [1], _ => stop);

        Assert.Same(slider.ToSvg(), slider.ToSvg());
        Assert.Contains("through the slider", slider.Note("through the slider").ToSvg(), StringComparison.Ordinal);
        Assert.Contains("on the stop", stop.Note("on the stop").ToSvg(), StringComparison.Ordinal);
        Assert.Contains("on the stop", slider.ToSvg(), StringComparison.Ordinal);
    }

    private static JsonNode Chart(string html) =>
        JsonNode.Parse(WebUtility.HtmlDecode(Regex.Match(html, "data-chart='([^']*)'").Groups[1].Value));
}
