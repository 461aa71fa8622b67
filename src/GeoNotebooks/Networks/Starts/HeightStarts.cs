namespace GeoNotebooks;

/// <summary>Carries heights from point to point along levelled lines, vectors and zenith angles.</summary>
internal static class HeightStarts
{
    /// <summary>Fills what it can of the heights that are NaN.</summary>
    /// <param name="observations">The measured observations.</param>
    /// <param name="starts">x, y and z of each point in turn.</param>
    /// <param name="guessable">Points to give a height at will if none reaches them.</param>
    /// <returns>The points that were given one at will.</returns>
    public static List<int> Carry(List<NetworkObservation> observations, double[] starts, IEnumerable<int> guessable)
    {
        var slopes = observations
            .Where(o => o.Kind == ObservationKind.SlopeDistance)
            .ToLookup(o => (o.Numbers.From, o.Numbers.To), o => o.Value!.Value);
        double Rise(NetworkObservation o)
        {
            var (from, to, _) = o.Numbers;
            if (o.Kind != ObservationKind.Zenith)
            {
                return o.Kind is ObservationKind.HeightDifference or ObservationKind.Dz ? o.Value!.Value : double.NaN;
            }

            var (zenith, lengths) = (o.FirstFaceValue!.Value, slopes[(from, to)].Concat(slopes[(to, from)]).ToList());
            var level = double.Hypot(starts[3 * to] - starts[3 * from], starts[3 * to + 1] - starts[3 * from + 1]);
            return o.InstrumentHeight
                - o.TargetHeight
                + (lengths.Count > 0 ? Median.Of(lengths) * Math.Cos(zenith) : level / Math.Tan(zenith));
        }

        var steps = observations
            .Select(o => (o.Numbers.From, o.Numbers.To, Rise: Rise(o)))
            .Where(step => double.IsFinite(step.Rise))
            .SelectMany(step => new[] { step, (From: step.To, To: step.From, Rise: -step.Rise) })
            .ToLookup(step => step.From);
        bool Known(int point) => !double.IsNaN(starts[3 * point + 2]);
        void Spread(Queue<int> pending)
        {
            while (pending.TryDequeue(out var point))
            {
                foreach (var (_, next, _) in steps[point].Where(step => !Known(step.To)))
                {
                    starts[3 * next + 2] = Median.Of(
                        steps[next].Where(step => Known(step.To)).Select(step => starts[3 * step.To + 2] - step.Rise)
                    );
                    pending.Enqueue(next);
                }
            }
        }

        var known = Enumerable.Range(0, starts.Length / 3).Where(Known).ToList();
        Spread(new(known));
        var guessed = new List<int>();
        foreach (var point in guessable.Where(point => !Known(point)))
        {
            // Off the level of the others, where a slope distance would say nothing about height.
            starts[3 * point + 2] = (known.Count > 0 ? starts[3 * known[0] + 2] + 1 : 0) + guessed.Count % 7;
            guessed.Add(point);
            Spread(new([point]));
        }

        return guessed;
    }
}
