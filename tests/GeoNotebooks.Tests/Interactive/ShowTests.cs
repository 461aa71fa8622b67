namespace GeoNotebooks.Tests.Interactive;

public class ShowTests
{
    [Fact]
    public void Values_stand_beside_their_names_as_written()
    {
        var gap = 0.01234;
        var residuals = VectorOf(0.001, -0.0025);
        string nothing = null;

        var shown = Show.Values(gap.InMm(2), residuals.InMm(), Mgon(0.256).InMgon(), Identity(2), nothing);

        Assert.Equal(
            ["gap|12.34 mm", "residuals|1.0, -2.5 mm", "Mgon(0.256)|0.26 mgon", "Identity(2)|[1, 0]\n[0, 1]", "nothing|–"],
            shown.ToSheet().Rows.Select(row => $"{row[0].Text}|{row[1].Text}")
        );
    }

    [Fact]
    public void Radians_show_in_mgon() => Assert.Equal("1.0, -2.0 mgon", VectorOf(PI / 2e5, -PI / 1e5).InMgon(1));

    [Fact]
    public void A_lookup_shows_as_a_table()
    {
        var bearings = new Dictionary<string, Angle> { ["A"] = Gon(12.5) };

        Assert.Matches(@"^name +value\nA +12.5000 gon$", OutputPart.ToText(Views.Of(bearings)));
    }
}
