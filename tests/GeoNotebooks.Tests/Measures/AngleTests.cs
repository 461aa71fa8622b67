using System.Globalization;

namespace GeoNotebooks.Tests.Measures;

public class AngleTests
{
    [Fact]
    public void A_direction_that_is_not_a_number_does_not_become_north()
    {
        Assert.Equal(double.NaN, Gon(double.NaN).Normalised().Gon);
        Assert.Equal(0, Gon(-1e-20).Normalised().Gon);
    }

    [Theory]
    [InlineData("100 gon", 90)]
    [InlineData("100,0gr", 90)]
    [InlineData("5mgon", 0.0045)]
    [InlineData("12.5°", 12.5)]
    [InlineData("57°32'24\"", 57.54)]
    [InlineData("57° 32′ 24″", 57.54)]
    [InlineData("57-32-24", 57.54)]
    [InlineData("57 32 24,0", 57.54)]
    [InlineData("-0°30'00\"", -0.5)]
    [InlineData("-0-30-00", -0.5)]
    [InlineData("36\"", 0.01)]
    public void Angles_are_read_as_people_write_them(string text, double degrees) => Near.Equal(degrees, Angle.Parse(text).Degrees, 1e-12);

    [Theory]
    [InlineData("64.3736", "no unit")]
    [InlineData("57°61'00\"", "stop at 60")]
    [InlineData("6O.1 gon", "not an angle")]
    [InlineData("NaN gon", "not an angle")]
    public void A_doubtful_angle_is_refused(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<FormatException>(() => Angle.Parse(text)).Message);

    [Fact]
    public void Rounding_carries_into_the_minutes_and_keeps_the_sign()
    {
        Assert.Equal("0°01'00.0\"", ArcSeconds(59.96).ToString(AngleUnit.Dms));
        Assert.Equal("-0°30'00.0\"", (-Dms(0, 30)).ToString(AngleUnit.Dms));
        Assert.Equal("0.0000 gon", Gon(-1e-9).ToString());
    }

    [Fact]
    public void Directions_wrap_about_zero()
    {
        Near.Equal(0, Angle.Mean(Gon(399), Gon(1)).Wrapped().Gon, 1e-12);
        Near.Equal(399.5, Angle.Mean(Gon(1), Gon(398)).Gon, 1e-12);
        Near.Equal(-2, (Gon(399) - Gon(1)).Wrapped().Gon, 1e-12);
        Assert.Equal(0, Radians(-1e-17).Normalised().Radians);
    }

    [Theory]
    [InlineData("fr-FR")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_machines_language_changes_nothing(string culture)
    {
        CultureInfo.CurrentCulture = new(culture);

        Assert.Equal("-1.5000 gon", Angle.Parse("-1.5 GON").ToString());
        Assert.Equal("2.5 mm + 1.5 ppm", Precision.Parse("2.5MM+1,5ppm").ToString());
        Assert.Equal("(1234.5000, -2.0000)", new Point(1234.5, -2).ToString());
    }

    [Fact]
    public void A_precision_grows_with_the_distance() => Near.Equal(0.015, (Mm(5) + Ppm(5)).At(2000), 1e-15);

    [Fact]
    public void Noise_is_normal_and_keeps_its_sequence()
    {
        var noise = new Noise(1);
        var draws = Enumerable.Range(0, 20_000).Select(_ => noise.Measure(0, 1)).ToArray();

        Near.Equal((0, 1, 0.05), (draws.Average(), draws.Average(x => x * x), draws.Count(x => Abs(x) > 1.96) / 2e4), 0.02);

        // The first output of the reference SplitMix64 from a state of zero is 0xE220A8397B1DCDAF.
        Near.Equal(0xE220A8397B1DCDAF / Pow(2, 64), new Noise(0).Uniform(), 1e-15);
    }
}
