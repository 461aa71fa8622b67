namespace GeoNotebooks;

/// <summary>The observations of a fit, by their number in it, with how each would feel an error in a height or a fixed coordinate.</summary>
internal sealed class FitSights
{
    /// <summary>The condition of each observation. Constraints lie among them, so the numbers differ.</summary>
    private readonly int[] conditions;

    public FitSights(NetworkAdjustment fit)
    {
        Fit = fit;
        var all = fit.Problem.Conditions;
        conditions = [.. Enumerable.Range(0, all.Length).Where(i => ((NetworkObservation)all[i].Name).Kind.IsMeasured)];
    }

    public NetworkAdjustment Fit { get; }

    public IEnumerable<int> All => Enumerable.Range(0, conditions.Length);

    private NetworkModel Model => Fit.Model;

    public NetworkObservation this[int observation] => (NetworkObservation)Fit.Problem.Observations[observation].Name;

    /// <summary>The observations that depend on a point.</summary>
    public IEnumerable<int> At(int point) => Model.InUse.ObservationsAt[point].ToArray().Select(i => Model.Places[i]).Where(i => i >= 0);

    /// <summary>An error on those of these observations that feel it.</summary>
    public Effect EffectOf(IEnumerable<int> observations, Func<int, double> perUnit) =>
        new(Fit.Solved, [.. observations.Select(i => (Observation: i, PerUnit: perUnit(i))).Where(entry => entry.PerUnit != 0)]);

    /// <summary>1 in the first face, and −1 in the second.</summary>
    public double Face(int observation) => this[observation].SecondFace ? -1 : 1;

    /// <summary>From the station to the target, as adjusted. The rise is zero unless both have a height.</summary>
    public (double Level, double Rise) Line(int observation)
    {
        var (from, to, _) = this[observation].Numbers;
        double Along(int axis) => Model.ValueOf(to, axis, Fit.Solved.Unknowns) - Model.ValueOf(from, axis, Fit.Solved.Unknowns);

        var hasHeights = Model.Coordinate(from, Xyz.Z) is not null && Model.Coordinate(to, Xyz.Z) is not null;
        return (double.Hypot(Along(Xyz.X), Along(Xyz.Y)), hasHeights ? Along(Xyz.Z) : 0);
    }

    /// <summary>The derivative of an observation by its instrument or target height.</summary>
    public double ByHeight(int observation, SlotKind height)
    {
        var slots = Model.Survey.Earth.ExactTemplateOf(this[observation]).Slots;
        return Derivative(observation, argument => slots[argument].Kind == height);
    }

    /// <summary>The derivative of an observation by a coordinate, even one that is held.</summary>
    public double ByCoordinate(int observation, int point, int axis)
    {
        var arguments = Fit.Problem.ArgumentsOf(Fit.Problem.Conditions[conditions[observation]]).ToArray();
        var coordinate = Model.Coordinate(point, axis);
        return Derivative(observation, argument => arguments[argument] == coordinate);
    }

    private double Derivative(int observation, Func<int, bool> isMeant)
    {
        var problem = Fit.Problem;
        var condition = problem.Conditions[conditions[observation]];
        var derivatives = new double[condition.Formula.Inputs.Length];
        problem.Evaluate(condition.Formula, problem.ArgumentsOf(condition), Fit.Solved.Unknowns, Fit.Solved.Residuals, derivatives);
        return derivatives.Where((_, argument) => isMeant(argument)).Sum();
    }
}
