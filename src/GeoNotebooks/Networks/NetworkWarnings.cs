namespace GeoNotebooks;

/// <summary>What a user should know about a network that did adjust.</summary>
internal static class NetworkWarnings
{
    public static void Add(NetworkModel model, SolvedProblem solution, List<int> guessed)
    {
        var (inUse, survey) = (model.InUse, model.Survey);
        var needed = inUse.Needed();
        void Warn(IEnumerable<int> points, Func<string, string> sentence)
        {
            if (Wording.List(points.Distinct().Select(point => survey.Points[point].Id)) is not "" and var names)
            {
                inUse.Warnings.Add(sentence(names));
            }
        }

        Warn(guessed.Where(point => needed[point] != Axes.None && !inUse.Dropped.ContainsKey(point)), names =>
            solution.Problem.Planned
                ? $"The plan does not place {names}, so the coordinates shown are arbitrary. That does no harm to levelling; for any other sight, give approximate coordinates."
                : $"The starting coordinates of {names} had to be guessed. If the observations allow a mirrored solution, this may be it: give approximate coordinates to be sure."
        );
        Warn(
            Enumerable
                .Range(0, needed.Length)
                .Where(point => needed[point] == Axes.None && survey.Points[point].Fixed == Axes.None && !inUse.Dropped.ContainsKey(point)),
            names => $"No observation in use reaches {names}: not adjusted."
        );

        double At(int point, int axis) =>
            model.UnknownOf(point, axis) is >= 0 and var unknown ? solution.Unknowns[unknown] : model.Starts[3 * point + axis];
        double Length(NetworkObservation sight) =>
            double.Hypot(At(sight.Numbers.To, 0) - At(sight.Numbers.From, 0), At(sight.Numbers.To, 1) - At(sight.Numbers.From, 1));
        double Bending(NetworkObservation sight) => (1 - Earth.UsualRefraction) * Length(sight) / (2 * Earth.MeanRadius);
        var bent = inUse
            .Active.Select(i => survey.Observations[i])
            .Where(o => o.Kind == ObservationKind.Zenith && survey.Earth.Refraction is null && Bending(o) > o.Sigma.Constant)
            .ToList();
        if (bent.MaxBy(Bending) is { } worst)
        {
            inUse.Warnings.Add(
                $"The Earth is taken as flat, but curvature and refraction exceed the precision of {Wording.Count(bent.Count, "zenith angle")}: "
                    + $"{Numbers.Significant(Bending(worst) * Length(worst), 2)} m in height on {worst}. Allow for them with Curvature() or --curvature."
            );
        }
    }
}
