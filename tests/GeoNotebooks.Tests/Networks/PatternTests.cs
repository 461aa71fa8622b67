namespace GeoNotebooks.Tests.Networks;

public class PatternTests
{
    private const int Seeds = 5;
    private const double Foot = 0.3048;

    private static readonly double OneMgon = Mgon(1).Radians;

    /// <summary>For each kind of pattern, how to plant it and its size in metres, radians or as a ratio.</summary>
    private static readonly Dictionary<string, (double Size, Func<BookedRow, BookedRow> Plant)> Faults = new()
    {
        ["scale"] = (-200e-6, row => row with { Slope = row.Slope * (1 - 200e-6) }),
        ["constant"] = (0.0344, row => row with { Slope = row.Slope + 0.0344 }),
        ["collimation"] = (3 * OneMgon, row => row with { Direction = row.Direction + 3 * OneMgon / Sin(row.Zenith) }),
        ["trunnion"] = (-40 * OneMgon, row => row with { Direction = row.Direction - 40 * OneMgon / Tan(row.Zenith) }),
        ["index"] = (-4 * OneMgon, row => row with { Zenith = row.Zenith - 4 * OneMgon }),
        ["refraction"] = (20 * OneMgon, row => row with { Zenith = row.Zenith + 20 * OneMgon * row.Slope * Sin(row.Zenith) / 1000 }),
        ["instrument height"] = (0.09, row => row.From == "P2" ? row with { InstrumentHeight = 1.69 } : row),
        ["target height"] = (-1.3, row => row.To == "P2" ? row with { TargetHeight = 0 } : row),
        ["prism"] = (0.03, row => row.To == "P4" ? row with { Slope = row.Slope + 0.03 } : row),
    };

    private static readonly Dictionary<string, Func<StationSurvey, StationSurvey>> Misreadings = new()
    {
        ["anticlockwise"] = survey => survey with { Spoil = row => row with { Direction = -row.Direction } },
        ["axes"] = survey => survey with { SpoilGiven = (_, point) => new(point.Y, point.X, point.Z) },
        ["feet"] = survey => survey with { Spoil = row => row with { Slope = row.Slope / Foot } },
        ["coordinates in feet"] = survey => survey with { SpoilGiven = (_, point) => new(point.X / Foot, point.Y / Foot, point.Z / Foot) },
        ["gon"] = survey => survey with { Spoil = row => row with { Direction = row.Direction / 0.9, Zenith = row.Zenith / 0.9 } },
        ["degrees"] = survey => survey with { Spoil = row => row with { Direction = 0.9 * row.Direction, Zenith = 0.9 * row.Zenith } },
    };

    public static TheoryData<string> FaultKinds => [.. Faults.Keys];

    public static TheoryData<string> MisreadKinds => [.. Misreadings.Keys];

    [Theory]
    [MemberData(nameof(FaultKinds))]
    public void A_planted_error_is_named_with_its_size(string kind)
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var fit = new StationSurvey(seed) { Faces = 2, Spoil = Faults[kind].Plant }
                .Build()
                .Adjust();

            var pattern = Assert.Single(fit.ResidualPatterns);
            Assert.Equal(kind, pattern.Cause.Kind);
            Near.Equal(Faults[kind].Size, pattern.Size.Value.Value, 4 * pattern.Size.Value.Sigma);
        }
    }

    [Theory]
    [MemberData(nameof(MisreadKinds))]
    public void A_misread_survey_is_named_whether_or_not_it_converges(string kind)
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var network = Misreadings[kind](new(seed) { WithStarts = seed % 2 == 0 }).Build();

            var pattern = Assert.Single(PatternsOf(network));
            Assert.Contains(kind, pattern.Rivals.Append(pattern.Cause).Select(cause => cause.Kind));
        }
    }

    [Fact]
    public void An_azimuth_tells_exchanged_axes_from_anticlockwise_angles()
    {
        var survey = Misreadings["axes"](new(1));
        var azimuth = Bearing(survey.Truth[0], survey.Truth[1]);

        var without = Assert.Single(PatternsOf(survey.Build()));
        var with = Assert.Single(PatternsOf(survey.Build().Azimuth("P0", "P1", azimuth, Mgon(2))));

        Assert.Contains("cannot tell it from coordinates with x and y exchanged", $"{without}");
        Assert.Equal(("axes", 0), (with.Cause.Kind, with.Rivals.Count));
    }

    [Fact]
    public void The_size_and_the_gain_are_those_of_adjusting_with_one_more_unknown()
    {
        var truth = new StationSurvey(3).Truth;
        var noise = new Noise(3);
        var plain = new Network().Fixed("0", truth[0]).Fixed("2", truth[2]).Fixed("7", truth[7]);
        int[] newPoints = [1, 3, 4, 5];
        foreach (var i in newPoints)
        {
            plain.Approximate($"{i}", truth[i]);
        }

        var widened = plain.Copy().Unknown("constant", 0);
        foreach (var (i, j) in newPoints.SelectMany(i => newPoints.Where(j => j > i).Concat([0, 2, 7]).Select(j => (i, j))))
        {
            var measured = noise.Measure(Distance(truth[i], truth[j]) + 0.03, Mm(2));
            plain.Distance($"{i}", $"{j}", measured, Mm(2));
            widened.Observe($"distance {i}-{j}", at => Distance(at[$"{i}"], at[$"{j}"]) + at.Unknown("constant"), measured, Mm(2));
        }

        var expected = widened.Correlate("distance 1-0", "distance 1-2", 0.5).Adjust();
        var pattern = Assert.Single(plain.Correlate("distance 1-0", "distance 1-2", 0.5).Adjust().ResidualPatterns);

        var constant = (expected.VarianceFactor > 1 ? expected : expected.APriori)[expected.Unknown("constant")];
        Near.Equal((constant.Value, constant.Sigma), (pattern.Size.Value.Value, pattern.Size.Value.Sigma), 1e-5);
        Assert.EndsWith(FormattableString.Invariant($"to {expected.SumOfSquares:F1}."), pattern.Evidence);
    }

    [Theory]
    [InlineData("collimation", "index")]
    [InlineData("constant", "scale")]
    [InlineData("index", "instrument height")]
    public void Two_errors_at_once_are_both_named(string first, string second)
    {
        var survey = new StationSurvey(1, 4)
        {
            Faces = 2,
            Fixed = 4,
            Spoil = row => Faults[first].Plant(Faults[second].Plant(row)),
        };

        var patterns = survey.Build().Adjust().ResidualPatterns;

        Assert.Equal([first, second], patterns.Select(pattern => pattern.Cause.Kind).Order());
        Assert.All(patterns, each => Near.Equal(Faults[each.Cause.Kind].Size, each.Size.Value.Value, 4 * each.Size.Value.Sigma));
    }

    [Fact]
    public void One_set_up_of_a_station_is_told_from_its_others()
    {
        static BookedRow Spoil(BookedRow row) =>
            row is { From: "P4", To: "P0" or "P2" or "P7" } ? row with { Set = "2", InstrumentHeight = 1.5 } : row;

        var text = Assert.Single(
            new StationSurvey(1) { Spoil = Spoil }
                .Build()
                .Adjust()
                .Patterns
        );

        Assert.StartsWith("The instrument height at P4 (booked as 1.5 m) is too small by ", text);
    }

    [Fact]
    public void In_a_large_network_one_station_is_found_and_one_blunder_is_not()
    {
        var survey = new StationSurvey(1, 16) { WithStarts = true };
        var raised = survey with { Spoil = row => row.From == "P100" ? row with { InstrumentHeight = 1.63 } : row };

        var pattern = Assert.Single(raised.Build().Adjust().ResidualPatterns);

        Assert.Equal("P100", pattern.Cause.Point);
        Assert.Empty(WithBlunder(survey).Build().Adjust().Patterns);
    }

    [Fact]
    public void What_cannot_be_told_apart_is_said()
    {
        var scaled = new StationSurvey(1) { Fixed = 2, Spoil = Faults["scale"].Plant };
        var raised = new StationSurvey(1) { Spoil = row => row.From == "P4" ? row with { InstrumentHeight = 1.7 } : row };

        Assert.Contains("a wrong position of the fixed point", Assert.Single(scaled.Build().Adjust().Patterns));
        Assert.Matches("cannot tell it from a wrong (target|instrument) height at P4", Assert.Single(raised.Build().Adjust().Patterns));
    }

    [Fact]
    public void A_free_network_with_a_constraint_shows_a_constant_and_cannot_show_a_scale()
    {
        static NetworkAdjustment Adjusted(string kind) =>
            new StationSurvey(1) { WithStarts = true, Spoil = Faults[kind].Plant }
                .Build()
                .Free()
                .Require("level", at => at["P0"].Z - 10)
                .Adjust();

        Assert.Equal("constant", Assert.Single(Adjusted("constant").ResidualPatterns).Cause.Kind);
        Assert.Empty(Adjusted("scale").Patterns);
    }

    [Fact]
    public void A_wrong_instrument_height_is_found_on_the_ellipsoid()
    {
        var earth = Ellipsoid.Grs80;
        var frame = new LocalFrame(earth, new(Degrees(50), Degrees(5)));
        var truth = Array.ConvertAll(new StationSurvey(1, 2).Truth, point => earth.ToGeodetic(frame.ToCartesian(point)));
        var network = new Network(earth).Fixed("0", truth[0]).Fixed("1", truth[1]).Fixed("2", truth[2]);
        foreach (var (i, j) in Enumerable.Range(0, 16).Select(pair => DivRem(pair, 4)).Where(pair => pair.Quotient != pair.Remainder))
        {
            var (azimuth, zenith, chord) = new LocalFrame(earth, truth[i]).Sight(truth[j]);
            var booked = i == 1 ? 0.1 : 0;
            network
                .Direction($"{i}", $"{j}", azimuth, Mgon(1))
                .Zenith($"{i}", $"{j}", zenith, Mgon(1), booked)
                .SlopeDistance($"{i}", $"{j}", chord, Mm(2), booked);
        }

        Assert.StartsWith("The instrument height at 1 is too large by 100.0 ± ", Assert.Single(network.Adjust().Patterns));
    }

    [Fact]
    public void Azimuths_from_another_north_are_named()
    {
        var survey = new StationSurvey(1);
        var network = survey.Build();
        foreach (var i in new[] { 1, 3, 4 })
        {
            network.Azimuth("P0", $"P{i}", Bearing(survey.Truth[0], survey.Truth[i]) + Mgon(300), Mgon(2));
        }

        Assert.StartsWith("All azimuths are too large by ", Assert.Single(network.Adjust().Patterns));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_sound_network_has_no_pattern_even_if_its_precisions_are_hopeful(double noisiness)
    {
        for (var seed = 0; seed < 30; seed++)
        {
            Assert.Empty(PatternsOf((Varied(seed) with { Noisiness = noisiness }).Build()));
        }
    }

    [Fact]
    public void A_network_with_one_blunder_of_any_size_has_no_pattern()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            Assert.Empty(PatternsOf(WithBlunder(Varied(seed)).Build()));
        }
    }

    [Fact]
    public void One_wrong_fixed_point_among_several_is_no_pattern()
    {
        for (var seed = 0; seed < 10; seed++)
        {
            var noise = new Noise(seed);
            var turn = Gon(noise.Uniform(0, 400));
            Point Moved(Point point) => new(point.X + 0.1 * Sin(turn), point.Y + 0.1 * Cos(turn), point.Z);
            var survey = Varied(seed) with { Fixed = 4, SpoilGiven = (id, point) => id == "P0" ? Moved(point) : point };

            Assert.Empty(PatternsOf(survey.Build()));
        }
    }

    [Fact]
    public void A_reweighted_fit_tells_of_the_plain_one_and_a_simulation_of_itself()
    {
        var network = new StationSurvey(1) { Spoil = Faults["constant"].Plant }.Build();
        var fit = network.Adjust();
        var snooped = fit.Snoop().Fit;

        Assert.Single(fit.Patterns);
        Assert.Equal(fit.Patterns, snooped.Patterns);
        Assert.Equal(fit.Patterns, fit.Robust().Fit.APriori.Patterns);
        Assert.Equal(fit.Patterns, new NetworkAdjustment(fit.Model, snooped.Solved, fit.Sigmas).Patterns);
        Assert.Empty(fit.Simulate(seed: 1).Patterns);
        Assert.Empty(network.Design().Patterns);
    }

    internal static StationSurvey Varied(int seed) =>
        new(seed, Side: 2 + seed % 2)
        {
            Faces = 1 + seed / 2 % 2,
            Fixed = 2 + seed % 3,
            WithStarts = seed % 5 < 2,
        };

    /// <summary>One reading or one booked height is wrong, by five to a hundred thousand standard deviations.</summary>
    internal static StationSurvey WithBlunder(StationSurvey survey)
    {
        var noise = new Noise(survey.Seed + 77);
        var rows = survey.Rows();
        var victim = rows[(int)noise.Uniform(0, rows.Count)];
        var size = Pow(10, noise.Uniform(0.7, 5));
        var spoilt = (int)noise.Uniform(0, 4) switch
        {
            0 => victim with { Direction = victim.Direction + size * OneMgon },
            1 => victim with { Zenith = victim.Zenith - Min(1, size * OneMgon) },
            2 => victim with { Slope = victim.Slope + size * Mm(2) },
            _ => victim with { TargetHeight = victim.TargetHeight + Min(2, size * Mm(2)) },
        };
        return survey with { Spoil = row => row == victim ? spoilt : row };
    }

    internal static IEnumerable<ResidualPattern> PatternsOf(Network network)
    {
        try
        {
            return network.Adjust().ResidualPatterns;
        }
        catch (AdjustmentException failure)
        {
            return failure.Explanations.Cast<ResidualPattern>();
        }
    }
}
