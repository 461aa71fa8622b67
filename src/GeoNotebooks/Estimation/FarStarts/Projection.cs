namespace GeoNotebooks;

/// <summary>
/// Finds the least residuals that satisfy the conditions while the unknowns are held: the foot of each point on its curve. That is the
/// estimator's own iteration with ΔP = 0. Far outside a curve it overshoots, so each block goes only part of the way (Aitken's relaxation).
/// </summary>
internal static class Projection
{
    private const int MostRounds = 60;

    /// <summary>Residuals have settled when they move by less than this fraction of their length.</summary>
    private const double Settled = 1e-8;

    private const double LeastShare = 1e-3;

    /// <summary>Linearises at these unknowns and their least residuals. It starts from the observations, so that it finds the nearest foot.</summary>
    public static void Linearise(Linearisation linear, double[] unknowns)
    {
        var observations = linear.Problem.Observations;
        var noStep = new double[unknowns.Length];
        var shares = new double[linear.Blocks.Count];
        Array.Fill(shares, 1);
        double[]? movesBefore = null;
        linear.Evaluate(unknowns, new double[observations.Length]);
        for (var round = 0; round < MostRounds; round++)
        {
            var residuals = linear.AtResiduals;
            var (wanted, squares) = linear.Residuals(noStep);
            double[] moves = [.. wanted.Select((residual, i) => (residual - residuals[i]) / observations[i].WeightedSigma)];
            if (!(Cholesky.Dot(moves, moves) > Settled * Settled * squares))
            {
                return;
            }

            // The first move is across the curve, and says nothing of the swing along it.
            if (movesBefore is not null && round > 1)
            {
                Relax(shares, linear.Blocks, movesBefore, moves);
            }

            movesBefore = moves;
            linear.Evaluate(
                unknowns,
                [.. residuals.Select((residual, i) => residual + shares[linear.Blocks.OfObservation[i]] * (wanted[i] - residual))]
            );
        }
    }

    /// <summary>The share of a move that would have brought the next one to zero, along the secant of the last two.</summary>
    private static void Relax(double[] shares, ConditionBlocks blocks, double[] before, double[] after)
    {
        for (var block = 0; block < blocks.Count; block++)
        {
            var along = 0.0;
            var squares = 0.0;
            foreach (var i in blocks.Observations[block])
            {
                var change = before[i] - after[i];
                along += before[i] * change;
                squares += change * change;
            }

            shares[block] = along > 0 ? Math.Clamp(shares[block] * along / squares, LeastShare, 1) : 1;
        }
    }
}
