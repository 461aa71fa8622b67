namespace GeoNotebooks.Tests.Networks;

public class DatumChoiceTests
{
    [Fact]
    public void Free_adds_to_a_network_s_datum_and_FreeOnly_replaces_it()
    {
        static Network Unheld() => new RandomSurvey(1) { Free = true }.Build();
        static Network OnThree() => Unheld().Free("P0", "P2", "P7");
        static Point[] Adjusted(Network network) => [.. network.Adjust().Points.Select(point => point.Point)];

        Assert.Equal(Adjusted(OnThree()), Adjusted(OnThree().Free("P0", "P2")));
        Assert.Equal(Adjusted(Unheld().Free("P0", "P2")), Adjusted(OnThree().FreeOnly("P0", "P2")));
        Assert.Equal(Adjusted(Unheld()), Adjusted(OnThree().FreeOnly()));
        Assert.NotEqual(Adjusted(OnThree()), Adjusted(OnThree().FreeOnly("P0", "P2")));

        var refused = OnThree();
        Assert.Throws<ArgumentException>(() => refused.FreeOnly("P0", "nowhere"));
        Assert.Equal(Adjusted(OnThree()), Adjusted(refused));
    }

    [Fact]
    public void Free_adds_to_a_model_s_datum_and_FreeOnly_replaces_it()
    {
        var model = new Model();
        var low = model.Unknown("low", 0);
        var high = model.Unknown("high", 0);
        model.Require(high - low - model.Observe("rise", 2, 0.01));

        Near.Equal(-1, model.Free(low, high).Free(low).Adjust()[low].Value, 1e-12);
        Near.Equal(0, model.FreeOnly(low).Adjust()[low].Value, 1e-12);
        Near.Equal(-1, model.FreeOnly().Adjust()[low].Value, 1e-12);
    }
}
