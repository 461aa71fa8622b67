namespace GeoNotebooks.Benchmark;

/// <summary>
/// A simulated square grid: points 200 m apart and jittered, starting values 3 cm off, corners fixed.
/// Each point reads directions to its eight neighbours (1 mgon) and measures distances to four (3 mm).
/// </summary>
internal sealed class GridNetwork
{
    private const double Spacing = 200;
    private const double Jitter = 30;
    private const double StartError = 0.03;

    // The sizes of a blunder, in standard deviations.
    private const double LeastBlunder = 10;
    private const double MostBlunder = 50;

    private static readonly Angle DirectionSigma = Mgon(1);
    private static readonly double DistanceSigma = Mm(3);

    private readonly int side;
    private readonly Noise noise;
    private readonly Point[] truth;

    /// <summary>In standard deviations, by the number of the observation.</summary>
    private readonly Dictionary<int, double> blunders = [];
    private int written;

    private GridNetwork(int side)
    {
        this.side = side;
        noise = new(side);
        truth = [.. Enumerable.Range(0, side * side).Select(PlaceOf)];
    }

    /// <summary>A line has a direction from each end and one distance.</summary>
    private int ObservationCount => 3 * Enumerable.Range(0, truth.Length).Sum(i => NeighboursOf(i).Count(j => j > i));

    /// <summary>Writes the grid as gama-local XML, and returns its path. Blunders leave the other observations as they are without.</summary>
    public static string Write(int side, string folder, int blunders = 0)
    {
        var name = blunders == 0 ? Invariant($"grid-{side}.gkf") : Invariant($"grid-{side}-with-{blunders}-blunders.gkf");
        var path = Path.Combine(folder, name);
        var grid = new GridNetwork(side);
        grid.ChooseBlunders(blunders);
        using var file = new StreamWriter(path);
        grid.Write(file);
        return path;
    }

    private Point PlaceOf(int i) =>
        new(Spacing * (i % side) + noise.Uniform(-Jitter, Jitter), Spacing * (i / side) + noise.Uniform(-Jitter, Jitter));

    private IEnumerable<int> NeighboursOf(int i) =>
        from row in Enumerable.Range(i / side - 1, 3)
        from column in Enumerable.Range(i % side - 1, 3)
        where row >= 0 && row < side && column >= 0 && column < side && row * side + column != i
        select row * side + column;

    private void ChooseBlunders(int count)
    {
        var chance = new Noise(side + count);
        var observations = ObservationCount;
        while (blunders.Count < count)
        {
            var observation = (int)chance.Uniform(0, observations);
            var sign = chance.Uniform(-1, 1);
            blunders[observation] = Math.CopySign(chance.Uniform(LeastBlunder, MostBlunder), sign);
        }
    }

    /// <summary>Zero for a sound observation.</summary>
    private double NextBlunder()
    {
        var blunder = blunders.GetValueOrDefault(written);
        written++;
        return blunder;
    }

    private void Write(StreamWriter file)
    {
        file.WriteLine("<?xml version=\"1.0\" ?>\n<gama-local xmlns=\"http://www.gnu.org/software/gama/gama-local\">\n<network>");
        file.WriteLine("<points-observations direction-stdev=\"10\" distance-stdev=\"3\">");
        foreach (var (i, point) in truth.Index())
        {
            var corner = i % side % (side - 1) == 0 && i / side % (side - 1) == 0;
            var start = corner ? point : point.Polar(Gon(noise.Uniform(0, 400)), StartError);
            file.WriteLine(Invariant($"<point id=\"P{i}\" x=\"{start.Y:F4}\" y=\"{start.X:F4}\" {(corner ? "fix" : "adj")}=\"xy\"/>"));
        }

        for (var i = 0; i < truth.Length; i++)
        {
            WriteStation(file, i);
        }

        file.WriteLine("</points-observations>\n</network>\n</gama-local>");
    }

    private void WriteStation(StreamWriter file, int i)
    {
        var zero = Gon(noise.Uniform(0, 400));
        file.WriteLine(Invariant($"<obs from=\"P{i}\">"));
        foreach (var j in NeighboursOf(i))
        {
            var direction = noise.Measure(Bearing(truth[i], truth[j]) - zero, DirectionSigma) + NextBlunder() * DirectionSigma;
            file.WriteLine(Invariant($"<direction to=\"P{j}\" val=\"{direction.Normalised().Gon:F5}\"/>"));

            // Each line is measured once, from its first end.
            if (j > i)
            {
                var distance = noise.Measure(Distance(truth[i], truth[j]), DistanceSigma) + NextBlunder() * DistanceSigma;
                file.WriteLine(Invariant($"<distance to=\"P{j}\" val=\"{distance:F4}\"/>"));
            }
        }

        file.WriteLine("</obs>");
    }
}
