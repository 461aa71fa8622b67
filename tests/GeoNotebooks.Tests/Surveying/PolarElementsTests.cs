namespace GeoNotebooks.Tests.Surveying;

public class PolarElementsTests
{
    [Fact]
    public void The_elements_lead_back_to_the_target_in_every_quadrant()
    {
        var noise = new Noise(4);
        Point Anywhere() => new(noise.Uniform(649_500, 650_500), noise.Uniform(639_500, 640_500));
        for (var trial = 0; trial < 500; trial++)
        {
            var (station, backsight, target) = (Anywhere(), Anywhere(), Anywhere());

            var elements = PolarElements.Of(station, backsight, target);

            Assert.InRange(elements.Angle.Gon, 0, 400);
            Near.Equal(target, station.Polar(Bearing(station, backsight) + elements.Angle, elements.Distance), 1e-8);
        }
    }

    [Fact]
    public void Angles_run_clockwise_between_any_two_axes()
    {
        Point[] compass = [(0, 5), (5, 0), (0, -5), (-5, 0)];
        foreach (var (from, backsight) in compass.Index())
        {
            foreach (var (to, target) in compass.Index())
            {
                Assert.Equal(100 * ((to - from + 4) % 4), PolarElements.Of((0, 0), backsight, target).Angle.Gon, 1e-10);
            }
        }
    }

    [Fact]
    public void The_distance_is_horizontal() =>
        Assert.Equal(
            "Turn 100.0000 gon clockwise from the backsight and measure 5.000 m",
            $"{PolarElements.Of(new(0, 0, 10), (-4, 3), new(3, 4, 50))}"
        );

    [Fact]
    public void The_station_itself_needs_no_angle_or_distance()
    {
        var elements = PolarElements.Of((1, 2), (7, 9), (1, 2));

        Assert.Equal((Gon(0), 0.0), (elements.Angle, elements.Distance));
    }

    [Fact]
    public void A_backsight_at_the_station_or_a_missing_coordinate_is_refused()
    {
        Assert.Contains(
            "backsight is at the station",
            Assert.Throws<ArgumentException>(() => PolarElements.Of((1, 2), (1, 2), (3, 4))).Message
        );
        Assert.Contains("finite", Assert.Throws<ArgumentException>(() => PolarElements.Of((1, 2), (5, 2), (double.NaN, 4))).Message);
    }
}
