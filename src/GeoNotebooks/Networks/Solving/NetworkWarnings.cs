namespace GeoNotebooks;

/// <summary>What a user should know about a network that did adjust.</summary>
internal static class NetworkWarnings
{
    /// <param name="model">The network, to whose warnings these are added.</param>
    /// <param name="solved">Its solution.</param>
    /// <param name="guessed">The points whose starting coordinates were chosen at will.</param>
    public static void Add(NetworkModel model, SolvedProblem solved, List<int> guessed)
    {
        var needed = model.InUse.Needed();
        WarnOfGuesses(model.InUse, guessed.Where(point => needed[point] != Axes.None), solved.Problem.Planned);
        WarnOfUnreached(model.InUse, Enumerable.Range(0, needed.Length).Where(point => needed[point] == Axes.None));
        if (model.Survey.Earth.Refraction is null)
        {
            WarnOfFlatEarth(model, solved);
        }
    }

    private static void WarnOfGuesses(ObservationsInUse inUse, IEnumerable<int> guessed, bool planned)
    {
        var names = NamesOfKept(inUse, guessed);
        if (names == "")
        {
            return;
        }

        inUse.Warnings.Add(
            planned
                ? $"The plan does not place {names}, so the coordinates shown are arbitrary. That does no harm to levelling; for any other sight, give approximate coordinates."
                : $"The starting coordinates of {names} had to be guessed. If the observations allow a mirrored solution, this may be it: give approximate coordinates to be sure."
        );
    }

    private static void WarnOfUnreached(ObservationsInUse inUse, IEnumerable<int> unreached)
    {
        var names = NamesOfKept(inUse, unreached.Where(point => inUse.Survey.Points[point].Fixed == Axes.None));
        if (names != "")
        {
            inUse.Warnings.Add($"No observation in use reaches {names}: not adjusted.");
        }
    }

    /// <summary>A point that was set aside has its own warning already.</summary>
    private static string NamesOfKept(ObservationsInUse inUse, IEnumerable<int> points) =>
        Wording.List(points.Except(inUse.Dropped.Keys).Select(point => inUse.Survey.Points[point].Id));

    private static void WarnOfFlatEarth(NetworkModel model, SolvedProblem solved)
    {
        double Along(NetworkObservation sight, int axis) =>
            model.ValueOf(sight.Numbers.To, axis, solved.Unknowns) - model.ValueOf(sight.Numbers.From, axis, solved.Unknowns);
        double Length(NetworkObservation sight) => double.Hypot(Along(sight, Xyz.X), Along(sight, Xyz.Y));
        double Bending(NetworkObservation sight) => (1 - Earth.UsualRefraction) * Length(sight) / (2 * Earth.MeanRadius);

        var bent = model.InUse.Observations.Where(sight => sight.Kind.IsBent && Bending(sight) > sight.Sigma.Constant).ToList();
        if (bent.MaxBy(Bending) is not { } worst)
        {
            return;
        }

        var height = Numbers.Significant(Bending(worst) * Length(worst), 2);
        model.InUse.Warnings.Add(
            $"The Earth is taken as flat, but curvature and refraction exceed the precision of {Wording.Count(bent.Count, worst.Kind.Noun)}: "
                + $"{height} m in height on {worst}. Allow for them with Curvature() or --curvature."
        );
    }
}
