using MathNet.Numerics.Distributions;

namespace GeoNotebooks;

/// <summary>
/// Finds the observations that are tested, rejected and weighted together. The x and y of a point on a circle share one condition, and
/// so one misclosure: no test can tell them apart, and to free only one would explain a radial error by sliding along an axis.
/// The same holds for a point with errors in both systems of a transformation. A vector is one measurement, and fails as one.
/// </summary>
internal static class Wholes
{
    /// <summary>A point has at most this many conditions, each on a coordinate in two systems. More belong to a figure, such as a traverse.</summary>
    private const int MostConditions = 3;
    private const int Systems = 2;

    public static List<int[]> Of(Adjustment fit)
    {
        var wholes = (fit as ISurveyed)?.Vectors.ToList() ?? [];
        var problem = fit.Problem;
        if (fit is not ISurveyed)
        {
            wholes.AddRange(SharingConditions(problem));
        }

        // A result that was snooped before has lost some members.
        var left = wholes.Select(whole => Array.FindAll(whole, member => problem.Observations[member].Blunder < 0));
        return [.. left.Where(whole => whole.Length > 1)];
    }

    /// <summary>Those that fail an a priori χ² test at this level, worst first.</summary>
    public static List<WholeControl> Failing(Adjustment fit, double level)
    {
        bool Fails(WholeControl whole) => whole.Axes.Count > 0 && ChiSquared.CDF(whole.Axes.Count, whole.Squares) > 1 - level;
        return [.. WholeControl.Of(fit.Solved, Of(fit)).Where(Fails).OrderByDescending(whole => (float)whole.Squares)];
    }

    private static IEnumerable<int[]> SharingConditions(Problem problem)
    {
        var count = problem.Observations.Length;
        var sets = new DisjointSets(count + problem.Conditions.Length);
        for (var condition = 0; condition < problem.Conditions.Length; condition++)
        {
            foreach (var (kind, index) in problem.ArgumentsOf(problem.Conditions[condition]))
            {
                if (kind == VariableKind.Observation)
                {
                    sets.Join(index, count + condition);
                }
            }
        }

        foreach (var linked in Enumerable.Range(0, count + problem.Conditions.Length).GroupBy(sets.Find))
        {
            int[] observations = [.. linked.Where(member => member < count)];
            var conditions = linked.Count() - observations.Length;
            var isPoint = conditions <= MostConditions && observations.Length <= Systems * conditions;
            if (observations.Length > conditions && (conditions == 1 || isPoint))
            {
                yield return observations;
            }
        }
    }
}
