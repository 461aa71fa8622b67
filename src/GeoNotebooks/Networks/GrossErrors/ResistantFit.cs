namespace GeoNotebooks;

/// <summary>
/// A rough solution that follows the majority of the observations, and so leaves a gross error in its own misclosure. Each round is one
/// step with Cauchy's weights, 1 / (1 + u² / s²) for a misclosure of u standard deviations. The scale s shrinks from round to round.
/// </summary>
internal static class ResistantFit
{
    /// <summary>The last scale, at which sound observations have nearly their full weight.</summary>
    private const double LeastScale = 3;

    /// <summary>The scale is at most the misclosure that this share of the observations stay within.</summary>
    private const double Majority = 0.7;

    private const double Shrinking = 3;

    /// <summary>Enough to come down from a scale of a hundred million.</summary>
    private const int MostRounds = 20;

    /// <summary>The misclosure of each of the survey's observations, in its standard deviations; zero for one that is not in use.</summary>
    public static double[] Misclosures(Survey survey, AdjustmentOptions options)
    {
        var inUse = new ObservationsInUse(survey);
        var misclosures = new double[survey.Observations.Count];
        try
        {
            inUse.DropUnderobserved();
            var starts = new StartingCoordinates(inUse, trusted: _ => Axes.Both);
            inUse.DropUnderobserved();

            // With every point in the datum, whatever is undetermined just stays where it is.
            var model = new NetworkModel(inUse, starts.Values, [.. survey.Points.Select(_ => Axes.Both)], flat: false);
            Iterate(model, options with { Iterations = 1 }, misclosures);
        }
        catch (AdjustmentException)
        {
            // The misclosures of the last round are still a guide.
        }

        return misclosures;
    }

    private static void Iterate(NetworkModel model, AdjustmentOptions oneStep, double[] misclosures)
    {
        var problem = model.Problem;
        var blocks = new ConditionBlocks(problem);
        var linear = new Linearisation(problem, blocks);
        var unknowns = model.StartingUnknowns();
        var scale = double.PositiveInfinity;
        var isSettled = problem.Observations.Length == 0;
        for (var round = 0; round < MostRounds && !isSettled; round++)
        {
            var sizes = SizesAt(linear, unknowns);
            foreach (var (i, place) in model.Places.Index().Where(each => each.Item >= 0))
            {
                misclosures[i] = sizes[place];
            }

            var ofMajority = sizes.Order().ElementAt((int)(Majority * sizes.Length));
            scale = Math.Max(LeastScale, Math.Min(ofMajority, scale / Shrinking));
            Measurement[] weighted =
            [
                .. problem.Observations.Zip(sizes, (each, size) => each with { Weight = CauchyWeight(size / scale) }),
            ];
            var solved = Estimator.Solve(problem with { Observations = weighted }, oneStep, unknowns, blocks);
            unknowns = solved.Unknowns;
            isSettled = scale == LeastScale && solved.Steps[0].Size < 1;
        }
    }

    private static double CauchyWeight(double size) => 1 / (1 + size * size);

    private static double[] SizesAt(Linearisation linear, double[] unknowns)
    {
        var observations = linear.Problem.Observations;
        linear.Evaluate(unknowns, new double[observations.Length]);
        var (residuals, _) = linear.Residuals(new double[unknowns.Length]);
        return [.. residuals.Zip(observations, (residual, observation) => Math.Abs(residual) / observation.Sigma)];
    }
}
