using static GeoNotebooks.Hypothesis;

namespace GeoNotebooks;

/// <summary>The errors of one station or target. Each costs a solve, so they are sought only at the points with the worst residuals.</summary>
internal sealed class SetUpErrors(FitSights sights, Remainder plain)
{
    private const int MostPoints = 3;

    /// <summary>A point whose w² sum to a smaller share of the excess in RᵀWR is not where it comes from.</summary>
    private const double LeastShare = 0.1;

    private const string Remeasure = "Check the field book, or measure the height again.";

    /// <param name="excess">What there is to explain of RᵀWR.</param>
    public IEnumerable<Hypothesis> All(double excess)
    {
        var sums = new double[sights.Fit.Model.Survey.Points.Count];
        foreach (var i in sights.All.Where(IsSight))
        {
            var gain = plain.GainOf(i);
            sums[sights[i].Numbers.From] += gain;
            sums[sights[i].Numbers.To] += gain;
        }

        var suspects = Enumerable.Range(0, sums.Length).Where(point => sums[point] > LeastShare * excess);
        return suspects.OrderByDescending(point => (float)sums[point]).Take(MostPoints).SelectMany(At);
    }

    private bool IsSight(int observation) => sights[observation] is { Custom: null, To: not null };

    private List<Hypothesis> At(int point)
    {
        var id = sights.Fit.Model.Survey.Points[point].Id;
        var touching = sights.At(point).Where(IsSight).ToList();
        var outwards = touching.FindAll(i => sights[i].Numbers.From == point && sights.ByHeight(i, SlotKind.InstrumentHeight) != 0);
        var inwards = touching.FindAll(i => sights[i].Numbers.To == point && sights.ByHeight(i, SlotKind.TargetHeight) != 0);
        List<Hypothesis> found = [.. InstrumentHeights(id, outwards), .. TargetHeights(id, inwards)];
        if (outwards.Count > 0 && inwards.Count > 0)
        {
            found.Add(Tripod(id, outwards, inwards));
        }

        found.Add(Prism(id, touching.FindAll(i => sights[i].Numbers.To == point)));

        // An error on one line alone is an ordinary blunder, however many readings it spoils.
        return found.FindAll(hypothesis => LinesOf(hypothesis.Effect) > 1);
    }

    private int LinesOf(Effect effect)
    {
        var ends = effect.Entries.Select(entry => sights[entry.Observation].Numbers);
        return ends.DistinctBy(line => (Math.Min(line.From, line.To), Math.Max(line.From, line.To))).Count();
    }

    /// <summary>The whole station; then, where they are fewer, the sights with the booked height of its worst one, and those of its set too.</summary>
    private IEnumerable<Hypothesis> InstrumentHeights(string id, List<int> outwards)
    {
        if (outwards.Count == 0)
        {
            yield break;
        }

        yield return Height(SlotKind.InstrumentHeight, id, "", outwards);
        var worst = sights[outwards.MaxBy(plain.GainOf)];
        var sameHeight = outwards.FindAll(i => sights[i].InstrumentHeight == worst.InstrumentHeight);
        if (sameHeight.Count < outwards.Count)
        {
            yield return Height(SlotKind.InstrumentHeight, id, Booked(worst.InstrumentHeight), sameHeight);
        }

        var sameSet = sameHeight.FindAll(i => sights[i].Set == worst.Set);
        if (sameSet.Count < sameHeight.Count)
        {
            var set = worst.Set == "" ? " outside its sets" : $" in set {worst.Set}";
            yield return Height(SlotKind.InstrumentHeight, id, set, sameSet);
        }
    }

    private IEnumerable<Hypothesis> TargetHeights(string id, List<int> inwards)
    {
        if (inwards.Count == 0)
        {
            yield break;
        }

        yield return Height(SlotKind.TargetHeight, id, "", inwards);
        var booked = sights[inwards.MaxBy(plain.GainOf)].TargetHeight;
        var sameHeight = inwards.FindAll(i => sights[i].TargetHeight == booked);
        if (sameHeight.Count < inwards.Count)
        {
            yield return Height(SlotKind.TargetHeight, id, Booked(booked), sameHeight);
        }
    }

    private static string Booked(double height) => $" (booked as {Numbers.Significant(height, 4)} m)";

    /// <summary>The size is the booked height less the true one, so the observations lack what it would add.</summary>
    private Hypothesis Height(SlotKind height, string id, string setUp, List<int> observations)
    {
        var kind = height == SlotKind.InstrumentHeight ? "instrument height" : "target height";
        var subject = $"{kind} at {id}{setUp}";
        var cause = new PatternCause(kind, $"a wrong {subject}", $"Likely cause: it was misread, miscopied or left out. {Remeasure}")
        {
            Point = id,
        };
        var effect = sights.EffectOf(observations, i => -sights.ByHeight(i, height));
        return new(cause, effect, PatternUnit.Metres, (size, above) => $"The {subject} is {LargeOrSmall(above)} by {size}.");
    }

    private Hypothesis Tripod(string id, List<int> outwards, List<int> inwards)
    {
        var advice = $"Likely cause: one tripod held both, and its height was misread. {Remeasure}";
        var cause = new PatternCause("tripod height", $"one error in both heights at {id}", advice) { Point = id };
        SlotKind HeightIn(int i) => outwards.Contains(i) ? SlotKind.InstrumentHeight : SlotKind.TargetHeight;
        var effect = sights.EffectOf([.. outwards, .. inwards], i => -sights.ByHeight(i, HeightIn(i)));
        return new(cause, effect, PatternUnit.Metres, (size, above) =>
            $"The instrument and target heights at {id} are both {LargeOrSmall(above)} by {size}."
        );
    }

    private Hypothesis Prism(string id, List<int> inwards)
    {
        const string Advice = "Likely cause: a prism with another constant stood there. Correct those distances.";
        var cause = new PatternCause("prism", $"a wrong prism constant at {id}", Advice) { Point = id };
        var distances = inwards.Where(i => sights[i].Kind.DefaultPrecision == DefaultPrecision.Distance);
        return new(cause, sights.EffectOf(distances, _ => 1), PatternUnit.Metres, (size, above) =>
            $"The distances to {id} are {LongOrShort(above)} by {size}."
        );
    }
}
