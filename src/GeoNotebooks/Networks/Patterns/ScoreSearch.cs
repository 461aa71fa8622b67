namespace GeoNotebooks;

/// <summary>
/// Chooses among the errors that one more unknown would take up. It takes the best few in turn, since faults come together, and then
/// drops the weakest until each that is left is needed, and explains clearly more than a blunder would.
/// </summary>
internal sealed class ScoreSearch
{
    private const int MostPatterns = 3;

    /// <summary>The share of the excess in RᵀWR that the patterns must explain together.</summary>
    private const double Most = 0.75;

    /// <summary>The share that they must explain if they leave a wreck, where first-order figures mean little.</summary>
    private const double NearlyAll = 0.99;

    /// <summary>A variance factor beyond this is left by no error of the second order, so the patterns explain nothing.</summary>
    private const double Meaningless = 1e6;

    /// <summary>A gross blunder bends the equations, so its own w² can fall a little short of the gain of a pattern that holds it.</summary>
    private const double Lead = 1.05;

    private readonly NetworkAdjustment fit;
    private readonly Remainder plain;
    private readonly List<Hypothesis> hypotheses;
    private readonly OrdinaryBlunders blunders;

    /// <summary>The limit of w² in snooping. If a blunder is the truth, a pattern gains more than it by at most a χ² with one degree of freedom.</summary>
    private readonly double limit;

    /// <summary>Counted from the global test's limit, since in a large network RᵀWR varies by more than one station adds to it.</summary>
    private readonly double excess;

    public ScoreSearch(NetworkAdjustment fit, Remainder plain, double limit)
    {
        this.fit = fit;
        this.plain = plain;
        this.limit = limit;
        var sights = new FitSights(fit);
        excess = fit.SumOfSquares - fit.GlobalTest().Upper;
        blunders = new(sights, plain);
        hypotheses = [.. InstrumentErrors.Of(sights), .. new SetUpErrors(sights, plain).All(excess)];
        hypotheses.RemoveAll(hypothesis => hypothesis.Effect.Entries.Count <= 1);
    }

    public List<ResidualPattern> Find()
    {
        var chosen = BestFew();
        while (chosen.Count > 0)
        {
            var left = plain.After(chosen.Select(hypothesis => hypothesis.Effect));
            if (!ExplainsMost(left))
            {
                return [];
            }

            var trials = chosen.ConvertAll(hypothesis => TrialOf(hypothesis, chosen));
            var margin = limit * left.Scatter;
            var weak = trials.FindAll(trial => !Stands(trial.Gain, trial.WithOthers, margin));
            if (weak.Count == 0 && (chosen.Count == 1 || StandTogether(left, margin)))
            {
                return trials.ConvertAll(trial => PatternOf(trial, left, margin));
            }

            var droppable = weak.Count > 0 ? weak : trials;
            chosen.Remove(droppable.MinBy(trial => trial.Gain)!.Hypothesis);
        }

        return [];
    }

    private List<Hypothesis> BestFew()
    {
        var chosen = new List<Hypothesis>();
        var left = plain;

        // One degree of freedom is kept, to show that the patterns do explain the residuals.
        while (chosen.Count < MostPatterns && left.DegreesOfFreedom > 1)
        {
            // As floats, gains that differ only by rounding are equal, and the likelier error, which is listed first, wins.
            var best = hypotheses.Except(chosen).MaxBy(hypothesis => (float)left.Gain(hypothesis.Effect));
            if (best is null || left.Gain(best.Effect) <= limit)
            {
                break;
            }

            chosen.Add(best);
            left = left.After(best.Effect);
        }

        return chosen;
    }

    private bool ExplainsMost(Remainder left)
    {
        if (left.Scatter > Meaningless)
        {
            return false;
        }

        var share = left.Scatter > PatternSearch.Wreck ? NearlyAll : Most;
        return plain.Squares - left.Squares > share * excess;
    }

    private Trial TrialOf(Hypothesis hypothesis, List<Hypothesis> chosen)
    {
        var withOthers = plain.After(chosen.Except([hypothesis]).Select(other => other.Effect));
        return new(hypothesis, withOthers, withOthers.Gain(hypothesis.Effect));
    }

    /// <summary>A fixed point that explains as much is only a rival: between two of them, a scale error looks just the same.</summary>
    private bool Stands(double gain, Remainder before, double margin)
    {
        var beatsBlunder = gain > Lead * blunders.GainOfBlunder(before) + margin;
        return beatsBlunder && blunders.GainsOfFixedPoints(before).TrueForAll(point => point.Gain < gain + margin);
    }

    /// <summary>Several patterns must not be a roundabout way of describing one blunder or one wrong fixed point.</summary>
    private bool StandTogether(Remainder left, double margin)
    {
        var ordinary = blunders.GainsOfFixedPoints(plain).Select(point => point.Gain).Append(blunders.GainOfBlunder(plain));
        return plain.Squares - left.Squares > ordinary.Max() + margin;
    }

    private ResidualPattern PatternOf(Trial trial, Remainder left, double margin)
    {
        var (hypothesis, withOthers, gain) = trial;
        var (value, sigma) = withOthers.Size(hypothesis.Effect);
        sigma *= Math.Sqrt(left.Scatter);
        var finding = hypothesis.Finding(PatternSize.Text(value, sigma, hypothesis.Unit, fit.Problem.Angles), value > 0);

        var others = hypotheses.Except([hypothesis]).Select(other => (other.Cause, Gain: withOthers.Gain(other.Effect)));
        var rivals = others.Concat(blunders.GainsOfFixedPoints(withOthers)).Where(rival => rival.Gain > gain - margin);
        var evidence = $"Allowing for that, {PatternSearch.Fall(withOthers.Squares, left.Squares)}.";
        return new(hypothesis.Cause, finding, evidence, [.. rivals.Select(rival => rival.Cause)])
        {
            Size = (value, sigma, hypothesis.Unit),
        };
    }

    /// <summary>What an error explains once the other chosen ones are allowed for.</summary>
    private sealed record Trial(Hypothesis Hypothesis, Remainder WithOthers, double Gain);
}
