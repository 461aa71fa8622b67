namespace GeoNotebooks.Tests.Networks;

/// <summary>A kind of observation that the library has never heard of needs nothing but its definition.</summary>
public class NewKindTests
{
    [Fact]
    public void It_gives_starting_values_and_is_adjusted_and_named()
    {
        var network = new Network().Fixed("A", 0, 0, 100).Azimuth("A", "B", Gon(100), Mgon(1));
        network.Survey.Add(new(ThreadIntervalKind.Instance, "A", "B", 0.500, 0.001));
        network.Survey.Add(new(ThreadIntervalKind.Instance, "A", "B", 0.502, 0.001));

        var fit = network.Adjust();

        Near.Equal(50.1, fit["B"].X, 1e-6);
        Near.Equal(0.1 / Sqrt(2), fit.APriori["B"].SigmaX, 1e-6);
        Assert.Equal("thread interval A-B #2", fit.Observations[^1].Name);
    }

    [Fact]
    public void It_refuses_what_it_cannot_have_measured()
    {
        var survey = new Survey();

        var refusal = Assert.Throws<ArgumentException>(() => survey.Add(new(ThreadIntervalKind.Instance, "A", "B", -0.5, 0.001)));

        Assert.Contains("an interval above zero", refusal.Message, StringComparison.Ordinal);
    }

    /// <summary>The length of staff between the stadia threads of a level.</summary>
    private sealed class ThreadIntervalKind : ObservationKind
    {
        private const double StadiaConstant = 100;

        public static ThreadIntervalKind Instance { get; } = new();

        public override string Name => "thread interval";

        public override bool IsHorizontal => true;

        public override ClueType Clue => ClueType.LevelLength;

        public override Quantity Equation(SightGeometry sight) => sight.MarkToMark().LevelLength / StadiaConstant;

        public override double ClueValue(double firstFace) => StadiaConstant * firstFace;

        public override string ExpectedInsteadOf(double value) => value > 0 ? null : "an interval above zero";
    }
}
