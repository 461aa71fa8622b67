using System.Numerics;

namespace GeoNotebooks;

/// <summary>The similarity that takes a sketch from a frame of its own to the true one.</summary>
/// <param name="Origin">The centroid of the common points in the sketch.</param>
/// <param name="Centre">Their centroid in the true frame.</param>
/// <param name="Turn">The scale and the rotation, as one factor.</param>
/// <param name="IsDetermined">Whether none of it had to be chosen at will.</param>
/// <param name="Cost">How badly the common points fit.</param>
internal sealed record SketchFit(Complex Origin, Complex Centre, Complex Turn, bool IsDetermined, double Cost = 0)
{
    /// <param name="local">The sketch.</param>
    /// <param name="control">The one in the true frame.</param>
    /// <param name="graph">The observations, whose azimuths turn a sketch with too few common points.</param>
    /// <param name="guess">The rotation to take if nothing gives one, in radians.</param>
    public static SketchFit Of(Sketch local, Sketch control, SightGraph graph, double guess)
    {
        var own = local.Common.ConvertAll(point => local.Placed[point]);
        var wanted = local.Common.ConvertAll(point => control.Placed[point]);
        var origin = Centroid(own);
        var centre = Centroid(wanted);
        var spread = Sum(own.Select(from => (from - origin) * Complex.Conjugate(from - origin))).Real;
        var turn = Sum(own.Zip(wanted, (from, to) => (to - centre) * Complex.Conjugate(from - origin))) / spread;
        if (spread > 0 && turn.Magnitude > 0)
        {
            var fit = new SketchFit(origin, centre, turn, IsDetermined: true);
            var size = turn.Magnitude * Math.Sqrt(spread / own.Count);
            var costs = own.Zip(wanted, (from, to) => Fix.CostOf((fit.Apply(from) - to).Magnitude / size));
            return fit with { Cost = costs.Sum() };
        }

        var toNorth = TurnsToNorth(local, graph);
        var rotation = toNorth.Length > 0 ? Median.OfAngles(toNorth) : guess;
        var isDetermined = own.Count > 0 && toNorth.Length > 0 && local.Scaled;
        return new(origin, centre, Complex.FromPolarCoordinates(1, rotation), isDetermined);
    }

    public Complex Apply(Complex position) => Centre + Turn * (position - Origin);

    private static Complex Sum(IEnumerable<Complex> terms) => terms.Aggregate(Complex.Zero, (sum, term) => sum + term);

    private static Complex Centroid(List<Complex> points) => points.Count == 0 ? 0 : Sum(points) / points.Count;

    /// <summary>Each azimuth between two points of the sketch, less its bearing there.</summary>
    private static double[] TurnsToNorth(Sketch local, SightGraph graph)
    {
        var turns = new List<double>();
        foreach (var (station, position) in local.Placed)
        {
            var azimuths = graph.Rounds[station].Where(round => round.North).SelectMany(round => round.Readings);
            foreach (var (target, azimuth) in azimuths)
            {
                if (local.Placed.TryGetValue(target, out var seen))
                {
                    turns.Add(azimuth - (seen - position).Phase);
                }
            }
        }

        return [.. turns];
    }
}
