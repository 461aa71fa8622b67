namespace GeoNotebooks.Tests.Files;

public sealed class GamaTests : IDisposable
{
    private const string Level = "<point id='A' z='10' fix='z'/><point id='B' adj='z'/>";

    private readonly Scratch scratch = new();

    public static IEnumerable<object[]> Frames =>
        from axes in "ne sw es wn en nw se ws".Split(' ')
        from clockwise in new[] { true, false }
        select new object[] { axes, clockwise };

    [Theory]
    [MemberData(nameof(Frames))]
    public void Every_frame_gives_the_same_survey_in_its_own_axes(string axes, bool clockwise)
    {
        double[] Own(double east, double north) =>
            [
                .. axes.Select(axis =>
                    axis switch
                    {
                        'e' => east,
                        'w' => -east,
                        'n' => north,
                        _ => -north,
                    }
                ),
            ];
        string At(double east, double north, string prefix = "") =>
            FormattableString.Invariant($"{prefix}x='{Own(east, north)[0]}' {prefix}y='{Own(east, north)[1]}'");
        string Turn(double gon) => FormattableString.Invariant($"val='{(clockwise ? gon : 400 - gon)}' stdev='10'");
        var file = Write(
            $"""
            <point id='A' {At(100, 200)} z='0' fix='xyz'/><point id='B' {At(100, 300)} fix='xy'/><point id='P' adj='xyz'/>
            <obs from='A'><direction to='B' {Turn(10)}/><direction to='P' {Turn(60.002)}/><azimuth to='P' {Turn(
                50
            )}/><angle bs='B' fs='P' {Turn(49.999)}/></obs>
            <vectors><vec from='A' to='P' {At(50.003, 50, "d")} dz='1'/><cov-mat dim='3' band='0'>4 4 4</cov-mat></vectors>
            """,
            $"axes-xy='{axes}' angles='{(clockwise ? "left" : "right")}-handed'"
        );
        var expected = new Network()
            .Fixed("A", 100, 200, 0)
            .Fixed("B", 100, 300)
            .Direction("A", "B", Gon(10), Mgon(1))
            .Direction("A", "P", Gon(60.002), Mgon(1))
            .Azimuth("A", "P", Gon(50), Mgon(1))
            .Angle("A", "B", "P", Gon(49.999), Mgon(1))
            .Vector("A", "P", 50.003, 50, 1, 4e-6 * Identity(3))
            .Adjust();

        var result = Outcome.Of("adjust", file, "--json", "-", "--csv", scratch.PathOf("out.csv")).Succeeded().Json;

        var (point, dx) = (result["points"][2], result["observations"][4]);
        Near.Equal(Own(expected["P"].X, expected["P"].Y), ((double)point["x"], (double)point["y"]), 1e-8);
        Near.Equal(Own(expected["P"].SigmaX, expected["P"].SigmaY).Select(Abs), ((double)point["sx"], (double)point["sy"]), 1e-9);
        Near.Equal((double)point["x"] - Own(100, 200)[0], (double)dx["value"] + (double)dx["residual"], 1e-8);
        Near.Equal(
            (clockwise ? 1 : -1) * Radians(expected.Observations[2].Residual).Gon,
            (double)result["observations"][2]["residual"],
            1e-8
        );
        Assert.Equal("dx", (string)dx["kind"]);
        var readBack = NetworkFile.Read(scratch.PathOf("out.csv"), scratch.Write("more.csv", "from,to,distance,sigma (mm)\nA,B,100,1"));
        Near.Equal((expected["P"].X, expected["P"].Y), readBack.Survey.Points[2].Plan, 1e-6);
    }

    [Theory]
    [InlineData("<height-differences>\n<dh from='A' to='B' val='1,5m' stdev='1'/></height-differences>", ":3: <dh> has val=\"1,5m\"")]
    [InlineData("<height-differences>\n<dh from='A' to='B' val='1'/></height-differences>", ":3: no standard deviation is given")]
    [InlineData(
        "<height-differences>\n<dh from='A' to='B' val='1' stdv='1' dist='1'/></height-differences>",
        ":3: <dh> has an attribute 'stdv'"
    )]
    [InlineData("<obs>\n<distanse from='A' to='B' val='1'/></obs>", ":3: <obs> cannot hold <distanse>")]
    [InlineData("<obs>\n<distance from='A' to='B' val='1'></obs>", ":3: the XML is not well formed")]
    [InlineData(
        "<obs><dh from='A' to='B' val='1'/><dh from='A' to='B' val='1'/>\n<cov-mat dim='2' band='1'>1 2 1</cov-mat></obs>",
        ":3: The covariance matrix of height difference A-B is not positive definite at row 2"
    )]
    [InlineData("<obs><dh from='A' to='B' val='1'/>\n<cov-mat dim='2000000000' band='0'>1</cov-mat></obs>", ":3: <cov-mat> has dim=")]
    [InlineData("\n<point id='A' z='11' fix='z'/>", ":3: The point A is fixed at two heights")]
    public void A_fault_names_its_line(string body, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => NetworkFile.Read(Write(Level + body))).Message);

    [Fact]
    public void No_entity_is_expanded_and_no_DTD_is_read()
    {
        var secret = new Uri(scratch.Write("secret.txt", "B")).AbsoluteUri;
        var body = File.ReadAllText(Write(Level + "<obs><dh from='A' to='B' val='1' stdev='1'/></obs>"));

        var plain = NetworkFile.Read(scratch.Write("old.gkf", $"<!DOCTYPE gama-local SYSTEM '{secret}'>{body}"));

        Assert.Equal(["A", "B"], plain.Points);
        Assert.Contains(
            "undeclared entity",
            Assert
                .Throws<InputException>(() =>
                    NetworkFile.Read(
                        scratch.Write(
                            "entity.gkf",
                            $"<!DOCTYPE gama-local [<!ENTITY b SYSTEM '{secret}'>]>{body.Replace("to='B'", "to='&b;'", StringComparison.Ordinal)}"
                        )
                    )
                )
                .Message
        );
    }

    [Fact]
    public void Deep_nesting_is_refused_at_once() =>
        Assert.Contains(
            "limit of 32",
            Assert.Throws<InputException>(() => NetworkFile.Read(Write(string.Concat(Enumerable.Repeat("<obs>", 100_000))))).Message
        );

    [Fact]
    public void Observations_to_an_undeclared_point_are_set_aside()
    {
        var fit = NetworkFile
            .Read(Write(Level + "<obs><dh from='A' to='B' val='1' dist='4'/><dh from='A' to='K' val='1' dist='1'/></obs>"))
            .Adjust();

        Assert.Equal([("height difference A-K", "the point K is not declared")], fit.SetAside);
        Near.Equal(0.02, fit["B"].SigmaZ, 1e-12);
    }

    public void Dispose() => scratch.Dispose();

    private string Write(string body, string network = "") =>
        scratch.Write(
            "n.gkf",
            $"<gama-local><network {network}><points-observations>\n{body}</points-observations></network></gama-local>"
        );
}
