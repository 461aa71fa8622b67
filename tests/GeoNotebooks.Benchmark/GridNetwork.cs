namespace GeoNotebooks.Benchmark;

/// <summary>
/// A simulated square grid: points 200 m apart and jittered, starting values 3 cm off, corners fixed.
/// Each point reads directions to its eight neighbours (1 mgon) and measures distances to four (3 mm).
/// </summary>
internal static class GridNetwork
{
    public static string Write(int side, string folder)
    {
        var (noise, path) = (new Noise(side), Path.Combine(folder, Invariant($"grid-{side}.gkf")));
        var truth = Enumerable
            .Range(0, side * side)
            .Select(i => new Point(200 * (i % side) + noise.Uniform(-30, 30), 200 * (i / side) + noise.Uniform(-30, 30)))
            .ToArray();
        using var file = new StreamWriter(path);
        file.WriteLine(
            "<?xml version=\"1.0\" ?>\n<gama-local xmlns=\"http://www.gnu.org/software/gama/gama-local\">\n<network>\n<points-observations direction-stdev=\"10\" distance-stdev=\"3\">"
        );
        foreach (var (i, point) in truth.Index())
        {
            var corner = i % side % (side - 1) == 0 && i / side % (side - 1) == 0;
            var start = corner ? point : point.Polar(Gon(noise.Uniform(0, 400)), 0.03);
            file.WriteLine(Invariant($"<point id=\"P{i}\" x=\"{start.Y:F4}\" y=\"{start.X:F4}\" {(corner ? "fix" : "adj")}=\"xy\"/>"));
        }

        foreach (var (i, station) in truth.Index())
        {
            var zero = Gon(noise.Uniform(0, 400));
            var neighbours =
                from row in Enumerable.Range(i / side - 1, 3)
                from column in Enumerable.Range(i % side - 1, 3)
                where row >= 0 && row < side && column >= 0 && column < side && row * side + column != i
                select row * side + column;
            file.WriteLine(Invariant($"<obs from=\"P{i}\">"));
            foreach (var j in neighbours)
            {
                file.WriteLine(
                    Invariant(
                        $"<direction to=\"P{j}\" val=\"{noise.Measure(Bearing(station, truth[j]) - zero, Mgon(1)).Normalised().Gon:F5}\"/>"
                    )
                );

                // Each line is measured once, from its first end.
                if (j > i)
                {
                    file.WriteLine(Invariant($"<distance to=\"P{j}\" val=\"{noise.Measure(Distance(station, truth[j]), Mm(3)):F4}\"/>"));
                }
            }

            file.WriteLine("</obs>");
        }

        file.WriteLine("</points-observations>\n</network>\n</gama-local>");
        return path;
    }
}
