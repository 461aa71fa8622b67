using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>
/// The result of any adjustment. It never changes, and several threads may use it at once. Standard deviations and covariances are a posteriori
/// when there is redundancy; <see cref="APriori"/> gives the same result with the others.
/// </summary>
public class Adjustment
{
    internal Adjustment(SolvedProblem solved, Sigmas sigmas = Sigmas.APosteriori)
    {
        Solved = solved;
        var hasVarianceFactor = solved.DegreesOfFreedom > 0 && !solved.Problem.Planned;
        Sigmas = hasVarianceFactor ? sigmas : Sigmas.APriori;
    }

    /// <summary>Whether standard deviations, covariances and ellipses are a priori or a posteriori.</summary>
    public Sigmas Sigmas { get; }

    /// <summary>The same result with standard deviations that follow from the stated precisions alone.</summary>
    public virtual Adjustment APriori => With(Solved, Sigmas.APriori);

    /// <summary>The same result with variances multiplied by the variance factor. Without redundancy they stay a priori.</summary>
    public virtual Adjustment APosteriori => With(Solved, Sigmas.APosteriori);

    /// <summary>False only if <see cref="AdjustmentOptions.Iterations"/> stopped the iteration early.</summary>
    public bool Converged => Solved.Converged;

    /// <summary>Whether this is a design: its observations are computed, not measured, so it has precision and reliability but nothing to test.</summary>
    public bool Planned => Problem.Planned;

    /// <summary>Every iteration, with its matrices.</summary>
    public IReadOnlyList<Iteration> Iterations => new ListView<Iteration>(Solved.Steps.Count, i => new(Solved, i));

    /// <summary>Conditions − unknowns + datum defect.</summary>
    public int DegreesOfFreedom => Solved.DegreesOfFreedom;

    /// <summary>The number of independent movements that the observations leave free, and that a free datum settled.</summary>
    public int DatumDefect => Solved.Normal.Freedoms.Length;

    /// <summary>RᵀWR, with W the inverse of the observations' covariance: the χ² statistic.</summary>
    public double SumOfSquares => Solved.Squares;

    /// <summary>RᵀWR over the degrees of freedom; near 1 if the stated precisions are right. Null without redundancy, and for a design.</summary>
    public double? VarianceFactor => DegreesOfFreedom > 0 && !Planned ? SumOfSquares / DegreesOfFreedom : null;

    /// <summary>The unknowns, in the order of the matrices.</summary>
    public IReadOnlyList<Estimate> Unknowns => new ListView<Estimate>(Solved.UnknownCount, i => this[Handle(i)]);

    /// <summary>The observations, in the order they were given.</summary>
    public IReadOnlyList<AdjustedObservation> Observations =>
        new ListView<AdjustedObservation>(Solved.Residuals.Length, i => new(Solved, i));

    /// <summary>Σ_PP, the covariance matrix of all the unknowns.</summary>
    public LabelledMatrix Covariance => CovarianceOf(Enumerable.Range(0, Solved.UnknownCount).Select(Handle));

    /// <summary>R, the residuals as a vector.</summary>
    public LabelledMatrix Residuals =>
        new("R", Vector<double>.Build.DenseOfEnumerable(Observations.Select(o => o.Residual)), Problem.ObservationLabels());

    /// <summary>Q, the a priori covariance matrix of the observations.</summary>
    public LabelledMatrix ObservationCovariance =>
        new("Q", Solved.ObservationCovariance(), Problem.ObservationLabels(), Problem.ObservationLabels());

    /// <summary>Σ_RR, the covariance matrix of the residuals: that of the observations less that of their adjusted values.</summary>
    public LabelledMatrix ResidualCovariance
    {
        get
        {
            var observed = Scale * Solved.ObservationCovariance();
            var adjusted = CovarianceOf(Enumerable.Range(0, Problem.Observations.Length).Select(ObservationHandle));
            var difference = (observed - adjusted.Values).MapIndexed(
                (i, j, entry) => Observations[i].Rejected || Observations[j].Rejected ? 0 : entry
            );
            return new(
                $"Covariance of the residuals, {Estimate.Describe(Sigmas)}",
                difference,
                Problem.ObservationLabels(),
                Problem.ObservationLabels()
            );
        }
    }

    internal SolvedProblem Solved { get; }

    internal Problem Problem => Solved.Problem;

    /// <summary>What turns a cofactor into a variance.</summary>
    internal double Scale => Sigmas == Sigmas.APosteriori ? VarianceFactor!.Value : 1;

    /// <summary>An unknown, an adjusted observation or any formula of them, with its propagated standard deviation.</summary>
    public Estimate this[Quantity quantity]
    {
        get
        {
            var linear = new Propagation(Solved, quantity);
            var sigma = Math.Sqrt(Math.Max(0, Scale * linear.CofactorWith(linear)));
            return new(quantity.Name ?? "", linear.Value, sigma, quantity.Unit ?? "", Sigmas, DegreesOfFreedom);
        }
    }

    /// <summary>The adjusted coordinates of a point of the model.</summary>
    public Point PointOf(Position position) => new(ValueOf(position.X), ValueOf(position.Y), position.HasZ ? ValueOf(position.Z) : null);

    /// <summary>The unknown of this name as a quantity, to read with <c>fit[...]</c> or to use in a formula.</summary>
    public Quantity Unknown(string name) => Handle(Find(Problem.UnknownLabels(), name, "unknown"));

    /// <summary>The first observation of this name.</summary>
    public AdjustedObservation Observation(string name) => Observations[Find(Problem.ObservationLabels(), name, "observation")];

    /// <summary>The covariance matrix of unknowns, adjusted observations or formulas of them.</summary>
    public LabelledMatrix CovarianceOf(params IEnumerable<Quantity> quantities) =>
        CovarianceOf([.. quantities], (a, b) => a.CofactorWith(b));

    /// <summary>
    /// The covariance that formulas would have if every unknown but these were known exactly. It comes from the inverse of a block
    /// of N, where <see cref="CovarianceOf(IEnumerable{Quantity})"/> comes from a block of the inverse of N.
    /// </summary>
    /// <param name="quantities">The formulas.</param>
    /// <param name="moving">The unknowns that are not held, or formulas that hold them. Constants among them are ignored.</param>
    /// <exception cref="AdjustmentException">Even with the others held, these unknowns are not determined.</exception>
    public LabelledMatrix RelativeCovarianceOf(IEnumerable<Quantity> quantities, IEnumerable<Quantity> moving) =>
        CovarianceOf([.. quantities], new HeldUnknowns(Solved, moving).Cofactor);

    /// <summary>The size of the problem and its variance factor.</summary>
    public override string ToString()
    {
        var observations = Wording.Count(Observations.Count, "observation");
        if (Solved.RejectedCount > 0)
        {
            observations += Invariant($" ({Solved.RejectedCount} rejected)");
        }

        var redundancy = DegreesOfFreedom > 0 ? $"{Wording.Count(DegreesOfFreedom, "degree")} of freedom" : "no redundancy";
        List<string> parts = [observations, Wording.Count(Unknowns.Count, "unknown"), redundancy];
        if (VarianceFactor is { } factor)
        {
            parts.Add($"variance factor {Numbers.Significant(factor, 4)}");
        }

        if (Planned)
        {
            parts.Add("planned");
        }

        if (!Converged)
        {
            parts.Add("not converged");
        }

        return string.Join(", ", parts);
    }

    /// <summary>A result of the same type on another solution of the same model.</summary>
    internal virtual Adjustment With(SolvedProblem solution, Sigmas sigmas) => new(solution, sigmas);

    internal Quantity Handle(int unknown) =>
        new(
            new Variable(VariableKind.Unknown, unknown),
            Problem.Owner,
            $"{Problem.Unknowns[unknown].Name}",
            Problem.Unknowns[unknown].Unit
        );

    private static int Find(IEnumerable<Label> labels, string name, string kind)
    {
        var names = labels.Select(label => label.Name).ToList();
        var index = names.IndexOf(name);
        if (index < 0)
        {
            throw new KeyNotFoundException($"There is no {kind} named '{name}'. There are {Wording.List(names)}.");
        }

        return index;
    }

    private Quantity ObservationHandle(int observation) =>
        new(new Variable(VariableKind.Observation, observation), Problem.Owner, null, null);

    private LabelledMatrix CovarianceOf(Quantity[] all, Func<Propagation, Propagation, double> cofactor)
    {
        var matrix = LabelledMatrix.Blank(all.Length, all.Length);
        var linear = Array.ConvertAll(all, quantity => new Propagation(Solved, quantity));
        for (var i = 0; i < all.Length; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var covariance = Scale * cofactor(linear[i], linear[j]);
                matrix[i, j] = covariance;
                matrix[j, i] = covariance;
            }
        }

        var labels = all.Select((quantity, i) => new Label(quantity.Name ?? Invariant($"{i + 1}"), quantity.Unit ?? "")).ToArray();
        return new($"Covariance, {Estimate.Describe(Sigmas)}", matrix, labels, labels);
    }

    private double ValueOf(Quantity quantity) => new Propagation(Solved, quantity).Value;
}
