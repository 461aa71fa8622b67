namespace GeoNotebooks.Tests;

/// <summary>One row of a total station's field book, in metres and radians.</summary>
internal sealed record BookedRow(string From, string To, int Face, double Direction, double Zenith, double Slope)
{
    public double InstrumentHeight { get; init; } = 1.6;

    public double TargetHeight { get; init; } = 1.3;

    public string Set { get; init; } = "";
}

/// <summary>A simulated total-station survey of a jittered grid, whose rows and control can be spoilt before they become a network.</summary>
internal sealed record StationSurvey(int Seed, int Side = 3)
{
    public int Faces { get; init; } = 1;

    /// <summary>How many corners are fixed.</summary>
    public int Fixed { get; init; } = 3;

    public bool WithStarts { get; init; }

    /// <summary>The real errors over the stated precisions.</summary>
    public double Noisiness { get; init; } = 1;

    public Func<BookedRow, BookedRow> Spoil { get; init; } = row => row;

    public Func<string, Point, Point> SpoilGiven { get; init; } = (_, point) => point;

    public Point[] Truth => new RandomSurvey(Seed, Side) { Spatial = true, Origin = new(1000, 5000) }.Truth;

    public List<BookedRow> Rows()
    {
        var truth = Truth;
        var noise = new Noise(Seed + 1000);
        var rows = new List<BookedRow>();
        for (var i = 0; i < truth.Length; i++)
        {
            var zero = noise.Uniform(0, Tau);
            foreach (var j in NeighboursOf(i))
            {
                rows.AddRange(Enumerable.Range(1, Faces).Select(face => Read(truth, i, j, face, zero, noise)));
            }
        }

        return rows;
    }

    public Network Build()
    {
        var network = new Network();
        var truth = Truth;
        int[] corners = [0, truth.Length - 1, Side - 1, truth.Length - Side];
        foreach (var (i, point) in truth.Index())
        {
            var given = SpoilGiven($"P{i}", point);
            if (corners.Take(Fixed).Contains(i))
            {
                network.Fixed($"P{i}", given);
            }
            else if (WithStarts)
            {
                network.Approximate($"P{i}", given);
            }
        }

        foreach (var row in Rows().Select(Spoil))
        {
            network
                .Direction(row.From, row.To, Radians(row.Direction), Mgon(1), row.Set)
                .Zenith(row.From, row.To, Radians(row.Zenith), Mgon(1), row.InstrumentHeight, row.TargetHeight)
                .SlopeDistance(row.From, row.To, row.Slope, Mm(2), row.InstrumentHeight, row.TargetHeight);
        }

        return network;
    }

    private IEnumerable<int> NeighboursOf(int i) =>
        Enumerable
            .Range(Max(0, i - Side - 1), 2 * Side + 3)
            .Where(j => j != i && j < Side * Side && Abs(j % Side - i % Side) <= 1 && Abs(j / Side - i / Side) <= 1);

    private BookedRow Read(Point[] truth, int i, int j, int face, double zero, Noise noise)
    {
        var level = Distance(truth[i], truth[j]);
        var rise = truth[j].Z + 1.3 - truth[i].Z - 1.6;
        var direction = noise.Measure(Bearing(truth[i], truth[j]).Radians - zero, Noisiness * Mgon(1).Radians);
        var zenith = noise.Measure(Atan2(level, rise), Noisiness * Mgon(1).Radians);
        var slope = noise.Measure(Hypot(level, rise), Noisiness * Mm(2));
        var row = new BookedRow($"P{i}", $"P{j}", face, Radians(direction).Normalised().Radians, zenith, slope);
        return face == 1 ? row : row with { Direction = Radians(direction + PI).Normalised().Radians, Zenith = Tau - zenith };
    }
}
