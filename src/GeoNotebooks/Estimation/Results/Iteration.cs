using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>
/// One iteration, open to inspection: M^o R + M^p ΔP = m, solved through N ΔP = t.
/// Lengths are in metres and angles in radians. Each matrix is built, dense, when it is asked for.
/// </summary>
public sealed class Iteration
{
    private readonly SolvedProblem solution;
    private readonly LinearStep pass;

    internal Iteration(SolvedProblem solution, int index) => (this.solution, pass, Number) = (solution, solution.Steps[index], index + 1);

    /// <summary>Which iteration this is, counted from 1.</summary>
    public int Number { get; }

    /// <summary>P, the unknowns that the iteration starts from.</summary>
    public LabelledMatrix Start => new("P", Vector<double>.Build.DenseOfArray(pass.Unknowns), Unknowns);

    /// <summary>M^o, the derivatives of the conditions with respect to the observations.</summary>
    public LabelledMatrix ByObservations =>
        new("Mᵒ", Assemble(Evaluated(), ofUnknowns: false), Conditions, Inverted(Problem.ObservationLabels()));

    /// <summary>M^p, the derivatives of the conditions with respect to the unknowns: the design matrix.</summary>
    public LabelledMatrix ByUnknowns => new("Mᵖ", Assemble(Evaluated(), ofUnknowns: true), Conditions, Inverted(Unknowns));

    /// <summary>m = M^o R − M(O + R, P), the misclosures; R is zero in the first iteration.</summary>
    public LabelledMatrix Misclosure
    {
        get
        {
            var values = Evaluated().Misclosures[..];
            Array.Sort(solution.Linear.Blocks.Conditions.Items[..], values);
            return new("m", Vector<double>.Build.Dense(values), Conditions);
        }
    }

    /// <summary>W_e = (M^o Q M^oᵀ)⁻¹, the weights of the conditions. An exact constraint has none, and its row is zero.</summary>
    public LabelledMatrix EquivalentWeights
    {
        get
        {
            var derivatives = ByObservations.Values;
            var cofactors = derivatives * solution.ObservationCovariance().TransposeAndMultiply(derivatives);
            var constraints = Matrix<double>.Build.DenseOfDiagonalVector(
                cofactors.Diagonal().Map(variance => variance == 0 ? 1.0 : 0, Zeros.Include)
            );
            return new("Wₑ", (cofactors + constraints).Inverse() - constraints, Inverted(Conditions), Inverted(Conditions));
        }
    }

    /// <summary>N = M^pᵀ W_e M^p, the normal matrix, without exact constraints.</summary>
    public LabelledMatrix Normal
    {
        get
        {
            var weighted = Assemble(Weighted(), ofUnknowns: true);
            return new("N", weighted.TransposeThisAndMultiply(weighted), Inverted(Unknowns), Inverted(Unknowns));
        }
    }

    /// <summary>t = M^pᵀ W_e m, the right-hand side of the normal equations.</summary>
    public LabelledMatrix RightHandSide
    {
        get
        {
            var linear = Weighted();
            return new("t", Vector<double>.Build.Dense(linear.MultiplyTransposed(linear.Misclosures)), Inverted(Unknowns));
        }
    }

    /// <summary>ΔP, the step that the iteration adds to the unknowns.</summary>
    public LabelledMatrix Step => new("ΔP", Vector<double>.Build.DenseOfArray(pass.Step), Unknowns);

    /// <summary>RᵀWR after the step.</summary>
    public double SumOfSquares => pass.Squares;

    /// <summary>How far the unknowns and residuals moved, in a priori standard deviations per unknown. The iteration stops below 0.0001.</summary>
    public double StepSize => pass.Size;

    private Problem Problem => solution.Problem;

    private IEnumerable<Label> Unknowns => Problem.UnknownLabels();

    private IEnumerable<Label> Conditions => Problem.Conditions.Select(condition => new Label($"{condition.Name}", condition.Formula.Unit));

    private static IEnumerable<Label> Inverted(IEnumerable<Label> labels) => labels.Select(label => label.Inverted());

    private static Matrix<double> Assemble(Linearisation linear, bool ofUnknowns)
    {
        var blocks = linear.Blocks;
        var matrix = LabelledMatrix.Blank(
            linear.Misclosures.Length,
            ofUnknowns ? linear.Problem.Unknowns.Length : linear.Problem.Observations.Length
        );
        for (var block = 0; block < blocks.Count; block++)
        {
            var entries = ofUnknowns ? linear.A(block) : linear.B(block);
            var columns = ofUnknowns ? blocks.Unknowns[block] : blocks.Observations[block];
            for (var i = 0; i < entries.Length; i++)
            {
                matrix[blocks.Conditions[block][i / columns.Length], columns[i % columns.Length]] = entries[i];
            }
        }

        return matrix;
    }

    private Linearisation Evaluated(bool weighted = false)
    {
        var linear = new Linearisation(Problem, solution.Linear.Blocks);
        linear.Evaluate(pass.Unknowns, pass.Residuals, weighted);
        return linear;
    }

    private Linearisation Weighted()
    {
        var linear = Evaluated(weighted: true);
        foreach (var constraint in Enumerable.Range(0, linear.Blocks.Count).Where(block => linear.Blocks.Observations[block].IsEmpty))
        {
            linear.A(constraint).Clear();
        }

        return linear;
    }
}
