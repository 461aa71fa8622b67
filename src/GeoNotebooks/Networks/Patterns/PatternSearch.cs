namespace GeoNotebooks;

/// <summary>
/// Looks for a systematic error in the plain least-squares fit of a network, where rejecting observations would only hide it.
/// <see cref="ScoreSearch"/> finds the small ones, and <see cref="MisreadingSearch"/> those that wreck the fit.
/// </summary>
internal static class PatternSearch
{
    /// <summary>Above this variance factor, residuals are ten times their standard deviations, and the fit may be far from the truth.</summary>
    public const double Wreck = 100;

    /// <summary>An observation whose w² is this share of RᵀWR accounts for a wreck by itself.</summary>
    private const double NearlyAll = 0.99;

    private const int QuotedDigits = 3;

    /// <summary>The patterns of a fit; if it has been reweighted, those of the plain fit to the same values.</summary>
    public static List<ResidualPattern> In(NetworkAdjustment fit)
    {
        if (fit.Planned || !fit.Converged)
        {
            return [];
        }

        if (Array.TrueForAll(fit.Problem.Observations, IsUntouched))
        {
            return InPlain(fit);
        }

        var survey = SurveyOf(fit);
        var options = fit.Solved.Options with { Iterations = null, Progress = null };
        try
        {
            return InPlain(NetworkSolver.Adjust(survey, options));
        }
        catch (AdjustmentException)
        {
            return MisreadingSearch.Find(survey, options, wreck: null);
        }
    }

    /// <summary>Adjusts a survey. If that does not converge, the failure opens with any misreading that explains it.</summary>
    public static NetworkAdjustment AdjustOrExplain(Survey survey, AdjustmentOptions options)
    {
        try
        {
            return NetworkSolver.Adjust(survey, options);
        }
        catch (AdjustmentException failure) when (failure.Diverged)
        {
            failure.Explanations = MisreadingSearch.Find(survey, options, wreck: null);
            throw;
        }
    }

    /// <summary>"χ² falls from 812 to 24.1".</summary>
    public static string Fall(double before, double after) =>
        $"χ² falls from {Numbers.Significant(before, QuotedDigits)} to {Numbers.Fixed(after, 1)}";

    private static bool IsUntouched(Measurement observation) => observation is { Weight: 1, Factor: 1, Blunder: < 0 };

    private static List<ResidualPattern> InPlain(NetworkAdjustment fit)
    {
        if (fit.VarianceFactor is not { } factor)
        {
            return [];
        }

        var plain = new Remainder(fit);
        if (Passes(fit, plain))
        {
            return [];
        }

        // In a large network the search is dear, and a pattern that one rejection would hide is a faint one.
        if (fit.Observations.Count > MisreadingSearch.MostForEveryTrial && HasOneBlunder(fit, plain))
        {
            return [];
        }

        if (factor > Wreck && MisreadingSearch.Find(SurveyOf(fit), fit.Solved.Options, fit) is { Count: > 0 } misread)
        {
            return misread;
        }

        return new ScoreSearch(fit, plain, LimitOfGain(fit)).Find();
    }

    private static bool Passes(NetworkAdjustment fit, Remainder residuals) =>
        residuals.Squares <= fit.GlobalTest(fit.Model.Survey.Alpha).Upper && residuals.Worst().Gain <= LimitOfGain(fit);

    private static bool HasOneBlunder(NetworkAdjustment fit, Remainder plain)
    {
        var (worst, gain) = plain.Worst();
        return gain > NearlyAll * plain.Squares || Passes(fit, plain.After(new Effect(fit.Solved, [(worst, 1)])));
    }

    /// <summary>The limit of w² in snooping.</summary>
    private static double LimitOfGain(Adjustment fit) => Math.Pow(CriticalValues.W(Analysis.SnoopingLevel(fit)), 2);

    /// <summary>The survey with the values of this fit, which differ from its own in a simulation.</summary>
    private static Survey SurveyOf(NetworkAdjustment fit)
    {
        var survey = fit.Model.Survey.Copy();
        foreach (var (i, observation) in fit.Model.Survey.Observations.Index())
        {
            var place = fit.Model.Places[i];
            if (place >= 0)
            {
                var written = fit.Problem.Observations[place].Value;
                survey.Observations[i] = observation with { Value = observation.Reversed ? -written : written };
            }
        }

        return survey;
    }
}
