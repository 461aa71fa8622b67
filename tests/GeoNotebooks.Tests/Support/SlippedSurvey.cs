namespace GeoNotebooks.Tests;

public enum Slip
{
    WrongFace,
    TenTimes,
    Exchange,
    WrongControl,
}

/// <summary>A small simulated survey with one slip in it. Each station sights its nearest neighbours, and three points are control.</summary>
internal sealed class SlippedSurvey
{
    private const int Controls = 3;

    private readonly Point[] truth;
    private readonly List<Sight> sights = [];
    private readonly Slip slip;
    private readonly Sight spoiled;
    private readonly Sight partner;
    private readonly int control;
    private readonly double controlError;

    public SlippedSurvey(int seed, Slip slip, int points, int neighbours, bool spatial = false)
    {
        var noise = new Noise(seed);
        this.slip = slip;
        truth =
        [
            .. Enumerable
                .Range(0, points)
                .Select(_ => new Point(noise.Uniform(0, 600), noise.Uniform(0, 600), spatial ? noise.Uniform(0, 30) : null)),
        ];
        for (var from = 0; from < points; from++)
        {
            var zero = Gon(noise.Uniform(0, 400));
            var station = truth[from];
            foreach (var to in Enumerable.Range(0, points).OrderBy(i => Distance(station, truth[i])).Skip(1).Take(neighbours))
            {
                var level = Distance(station, truth[to]);
                var rise = spatial ? truth[to].Z - station.Z : 0;
                var direction = noise.Measure(Bearing(station, truth[to]) - zero, Mgon(1)).Normalised();
                var zenith = noise.Measure(Radians(Atan2(level, rise)), Mgon(1));
                sights.Add(new(from, to, direction, noise.Measure(Hypot(level, rise), Mm(3)), spatial ? zenith : null));
            }
        }

        spoiled = sights[(int)noise.Uniform(0, sights.Count)];
        partner = sights.Last(sight => sight.From == spoiled.From && sight != spoiled);
        control = (int)noise.Uniform(0, Controls);
        controlError = Pow(10, (int)noise.Uniform(0, 5));
    }

    /// <summary>The names of what is wrong.</summary>
    public string[] Culprits =>
        slip switch
        {
            Slip.WrongFace => [$"direction {spoiled}"],
            Slip.TenTimes => [$"{(spoiled.Zenith is null ? "" : "slope ")}distance {spoiled}"],
            Slip.Exchange => [$"direction {spoiled}", $"direction {partner}"],
            _ => [$"x P{control}"],
        };

    public Network Slipped(bool withStarts) => Build(sights.Select(Spoil), withStarts, slip == Slip.WrongControl ? controlError : 0);

    public Network Clean() => Build(sights, withStarts: true, 0);

    private Sight Spoil(Sight sight) =>
        slip switch
        {
            Slip.WrongFace when sight == spoiled => sight with { Direction = (sight.Direction + Gon(200)).Normalised() },
            Slip.TenTimes when sight == spoiled => sight with { Length = 10 * sight.Length },
            Slip.Exchange when sight == spoiled => sight with { To = partner.To },
            Slip.Exchange when sight == partner => sight with { To = spoiled.To },
            _ => sight,
        };

    private Network Build(IEnumerable<Sight> booked, bool withStarts, double errorOfControl)
    {
        var network = new Network();
        foreach (var (i, point) in truth.Index())
        {
            if (i < Controls)
            {
                network.Fixed($"P{i}", point.X + (i == control ? errorOfControl : 0), point.Y, point.Height);
            }
            else if (withStarts)
            {
                network.Approximate($"P{i}", Round(point.X), Round(point.Y), point.Height);
            }
        }

        foreach (var sight in booked)
        {
            var (from, to) = ($"P{sight.From}", $"P{sight.To}");
            network.Direction(from, to, sight.Direction, Mgon(1));
            if (sight.Zenith is null)
            {
                network.Distance(from, to, sight.Length, Mm(3));
                continue;
            }

            network.SlopeDistance(from, to, sight.Length, Mm(3)).Zenith(from, to, sight.Zenith, Mgon(1));
        }

        return network;
    }

    private sealed record Sight(int From, int To, Angle Direction, double Length, Angle? Zenith)
    {
        public override string ToString() => $"P{From}-P{To}";
    }
}
