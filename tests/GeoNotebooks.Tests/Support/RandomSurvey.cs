namespace GeoNotebooks.Tests;

/// <summary>A simulated network on a jittered grid, with every kind of observation. The same seed gives the same errors in any frame and order.</summary>
internal sealed record RandomSurvey(int Seed, int Side = 3)
{
    public bool Spatial { get; init; }

    public bool Free { get; init; }

    public bool Correlated { get; init; }

    public bool Shuffled { get; init; }

    public bool WithStarts { get; init; } = true;

    public Angle Turn { get; init; }

    public Point Origin { get; init; }

    public Point[] Truth
    {
        get
        {
            var noise = new Noise(Seed);
            return
            [
                .. Enumerable
                    .Range(0, Side * Side)
                    .Select(i =>
                        Moved(
                            new(200 * (i % Side) + noise.Uniform(-50, 50), 200 * (i / Side) + noise.Uniform(-50, 50), noise.Uniform(0, 40))
                        )
                    ),
            ];
        }
    }

    public Point Moved(Point point) =>
        Origin.Polar(Turn, point.Y).Polar(Turn + Gon(100), point.X) is var (x, y) ? new(x, y, Spatial ? point.Z : null) : default;

    public Network Build()
    {
        var (truth, noise, network) = (Truth, new Noise(Seed + 1000), new Network());
        var additions = new List<Action>();
        for (var i = 0; i < truth.Length; i++)
        {
            var near = truth[i].Polar(Turn + Gon(noise.Uniform(0, 400)), 0.05);
            _ =
                !Free && (i == 0 || i == truth.Length - 1) ? network.Fixed($"P{i}", truth[i])
                : WithStarts ? network.Approximate($"P{i}", near.X, near.Y, truth[i].Height + 0.03)
                : null;
            additions.AddRange(Sights(network, truth, i, noise));
        }

        var order = new Noise(Seed);
        additions.OrderBy(_ => Shuffled ? order.Uniform() : 0).ToList().ForEach(add => add());
        foreach (var i in Enumerable.Range(0, Correlated ? truth.Length - Side : 0).Where(i => i % Side < Side - 1))
        {
            network
                .Correlate($"distance P{i}-P{i + 1}", $"distance P{i}-P{i + Side}", 0.6)
                .Correlate($"distance P{i}-P{i + 1}", $"direction P{i}-P{i + 1}", -0.3);
        }

        return Free ? network.Free() : network;
    }

    private IEnumerable<Action> Sights(Network network, Point[] truth, int i, Noise noise)
    {
        var neighbours = Enumerable
            .Range(Max(0, i - Side - 1), 2 * Side + 3)
            .Where(j => j != i && j < truth.Length && Abs(j % Side - i % Side) <= 1 && Abs(j / Side - i / Side) <= 1)
            .ToList();
        var zero = Turn + Gon(noise.Uniform(0, 400));
        foreach (var j in neighbours)
        {
            var (from, to, level) = ($"P{i}", $"P{j}", Distance(truth[i], truth[j]));
            var (direction, distance) = (
                noise.Measure(Bearing(truth[i], truth[j]) - zero, Mgon(1)).Normalised(),
                noise.Measure(level, Mm(3))
            );
            yield return () => network.Direction(from, to, direction, Mgon(1));
            yield return () => _ = j > i ? network.Distance(from, to, distance, Mm(3)) : null;
            if (Spatial && truth[j].Z + 1.3 - truth[i].Z - 1.6 is var rise)
            {
                var (zenith, slope, levelled) = (
                    noise.Measure(Radians(Atan2(level, rise)), Mgon(2)),
                    noise.Measure(Hypot(level, rise), Mm(2)),
                    noise.Measure(truth[j].Z - truth[i].Z, Mm(2))
                );
                yield return () =>
                    _ =
                        j > i
                            ? network.Zenith(from, to, zenith, Mgon(2), 1.6, 1.3).HeightDifference(from, to, levelled, Mm(2))
                            : network.SlopeDistance(from, to, slope, Mm(2), 1.6, 1.3);
            }
        }

        var angle = noise.Measure(Bearing(truth[i], truth[neighbours[1]]) - Bearing(truth[i], truth[neighbours[0]]), Mgon(2)).Normalised();
        yield return () => network.Angle($"P{i}", $"P{neighbours[0]}", $"P{neighbours[1]}", angle, Mgon(2));
    }
}
