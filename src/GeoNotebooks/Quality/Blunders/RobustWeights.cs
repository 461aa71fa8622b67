using MathNet.Numerics.Distributions;

namespace GeoNotebooks;

/// <summary>The factors that the robust methods put on the weights. The members of one of the <see cref="Wholes"/> share theirs.</summary>
internal static class RobustWeights
{
    /// <summary>The least that a blunder adds to RᵀWR under the Danish method: negligible, and enough to keep the equations regular.</summary>
    private const double LeastSquare = 1e-4;

    /// <summary>A Danish weight that changes by less than this fraction is nearly settled, and goes the whole way.</summary>
    private const double SmallChange = 0.05;

    /// <summary>Beyond this many standard deviations, the level of a test is lost in rounding.</summary>
    private const double FurthestLimit = 6;

    /// <summary>The relative change of a weight, the same up as down.</summary>
    public static double Change(double before, double after) => Math.Abs(Math.Log(after / before));

    /// <summary>A gross error is rejected, and has no say whatever its weight. It gets the least, so that it is listed as lowered.</summary>
    public static double[] OfGross(Adjustment fit, List<Culprit> gross)
    {
        var weights = Present(fit);
        foreach (var culprit in gross)
        {
            weights[culprit.Index] = LeastSquare;
        }

        return weights;
    }

    /// <summary>Residuals are measured against the standard deviations that they have in the first fit, before any weight changes.</summary>
    public static Func<Adjustment, double[]> Huber(Adjustment first, double limit)
    {
        double[] spreads = [.. first.Observations.Select(observation => observation.Controlled ? observation.ResidualSigma : 0)];
        var wholes = Wholes.Of(first);
        double WeightOf(Adjustment fit, ReadOnlySpan<int> members)
        {
            var spread = 0.0;
            var residual = 0.0;
            foreach (var member in members)
            {
                var sigma = fit.Problem.Observations[member].Sigma;
                spread = double.Hypot(spread, spreads[member] / sigma);
                residual = double.Hypot(residual, fit.Solved.Residuals[member] / sigma);
            }

            return spread > 0 ? Math.Min(1, limit * spread / residual) : 1;
        }

        return fit => Fill(fit, observation => WeightOf(fit, [observation.Index]), wholes.Select(whole => (whole, WeightOf(fit, whole))));
    }

    /// <summary>Judges an observation by what the others make of it, so that one which was lowered by mistake can come back.</summary>
    public static Func<Adjustment, double[]> Danish(Adjustment first, double limit)
    {
        var wholes = Wholes.Of(first);
        var allowances = new Dictionary<int, double>();
        double WeightOf(Adjustment fit, WholeControl whole)
        {
            var oldWeight = fit.Problem.Observations[whole.Members[0]].Weight;
            var axes = whole.Axes.Count;
            if (axes == 0)
            {
                return oldWeight;
            }

            if (!allowances.TryGetValue(axes, out var allowance))
            {
                allowance = Allowance(axes, limit);
                allowances[axes] = allowance;
            }

            var u = Math.Sqrt(Math.Max(0, whole.SquaresAtFullWeight(oldWeight) - allowance));
            return DanishWeight(u, limit, oldWeight);
        }

        return fit =>
        {
            var ofWholes = WholeControl.Of(fit.Solved, wholes).Select(whole => (whole.Members, WeightOf(fit, whole)));
            return Fill(fit, observation => Danish(observation, limit), ofWholes);
        };
    }

    private static double[] Present(Adjustment fit) => Array.ConvertAll(fit.Problem.Observations, observation => observation.Weight);

    private static double[] Fill(
        Adjustment fit,
        Func<AdjustedObservation, double> alone,
        IEnumerable<(int[] Members, double Weight)> wholes
    )
    {
        var weights = Present(fit);
        foreach (var observation in fit.Observations.Where(observation => !observation.Rejected))
        {
            weights[observation.Index] = alone(observation);
        }

        foreach (var (members, weight) in wholes)
        {
            foreach (var member in members)
            {
                weights[member] = weight;
            }
        }

        return weights;
    }

    /// <summary>How much larger a sum of several squares may be than one square, for the same risk of passing the limit by chance.</summary>
    private static double Allowance(int axes, double limit)
    {
        var square = Math.Pow(Math.Min(limit, FurthestLimit), 2);
        return axes == 1 ? 0 : ChiSquared.InvCDF(axes, ChiSquared.CDF(1, square)) - square;
    }

    private static double Danish(AdjustedObservation observation, double limit)
    {
        var oldWeight = observation.Input.Weight;
        if (!observation.Controlled)
        {
            return oldWeight;
        }

        // The blunder that the others see in it, over the standard deviation of that: its own variance plus theirs.
        var control = observation.Control;
        var blunder = Math.Abs(control.WeightedResidual) / control.Seen;
        var ownVariance = observation.Sigma * observation.Sigma * observation.Input.Factor;
        var othersVariance = control.Absorbed * ownVariance / oldWeight / control.Seen;
        return DanishWeight(blunder / Math.Sqrt(ownVariance + othersVariance), limit, oldWeight);
    }

    private static double DanishWeight(double u, double limit, double oldWeight)
    {
        var weight = u <= limit ? 1 : Math.Max(Math.Exp(1 - u * u / (limit * limit)), LeastSquare / (u * u));

        // Going halfway stops two observations that check only each other from taking turns.
        return Change(oldWeight, weight) < SmallChange ? weight : Math.Sqrt(weight * oldWeight);
    }
}
