using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>
/// One iteration, open to inspection: M^o R + M^p ΔP = m, solved through N ΔP = t.
/// Lengths are in metres and angles in radians. Each matrix is built, dense, when it is asked for.
/// </summary>
public sealed class Iteration
{
    // A view only: the numbers are those of one step of a solved problem.
    private readonly SolvedProblem solved;
    private readonly LinearStep step;

    internal Iteration(SolvedProblem solved, int index)
    {
        this.solved = solved;
        step = solved.Steps[index];
        Number = index + 1;
    }

    /// <summary>Which iteration this is, counted from 1.</summary>
    public int Number { get; }

    /// <summary>P, the unknowns that the iteration starts from.</summary>
    public LabelledMatrix Start => new("P", Vector<double>.Build.DenseOfArray(step.Unknowns), Unknowns);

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
            // From the order of the blocks back to that of the conditions.
            var values = Evaluated().Misclosures.ToArray();
            var conditionOfRow = solved.Linear.Blocks.Conditions.Items.ToArray();
            Array.Sort(conditionOfRow, values);
            return new("m", Vector<double>.Build.Dense(values), Conditions);
        }
    }

    /// <summary>W_e = (M^o Q M^oᵀ)⁻¹, the weights of the conditions. An exact constraint has none, and its row is zero.</summary>
    public LabelledMatrix EquivalentWeights
    {
        get
        {
            var derivatives = ByObservations.Values;
            var cofactors = derivatives * solved.ObservationCovariance().TransposeAndMultiply(derivatives);

            // A constraint's row is zero. A 1 on its diagonal lets the matrix be inverted, and is taken off again.
            var ones = cofactors.Diagonal().Map(variance => variance == 0 ? 1.0 : 0, Zeros.Include);
            var constraints = Matrix<double>.Build.DenseOfDiagonalVector(ones);
            var weights = (cofactors + constraints).Inverse() - constraints;
            return new("Wₑ", weights, Inverted(Conditions), Inverted(Conditions));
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
    public LabelledMatrix Step => new("ΔP", Vector<double>.Build.DenseOfArray(step.Step), Unknowns);

    /// <summary>Whether the full step, N⁻¹ t, would not have improved the fit, so that <see cref="Step"/> is a shorter one.</summary>
    public bool Shortened => step.Damping > 0;

    /// <summary>Marquardt's λ: zero for a full step. A shortened one solves (N + λ D) ΔP = t, where the diagonal matrix D puts the unknowns on one scale.</summary>
    public double Damping => step.Damping;

    /// <summary>RᵀWR after the step, as the linearised conditions predict it.</summary>
    public double SumOfSquares => step.Squares;

    /// <summary>How far the unknowns and residuals moved, in a priori standard deviations per unknown. The iteration stops below <see cref="AdjustmentOptions.Tolerance"/>.</summary>
    public double StepSize => step.Size;

    private Problem Problem => solved.Problem;

    private IEnumerable<Label> Unknowns => Problem.UnknownLabels();

    private IEnumerable<Label> Conditions => Problem.Conditions.Select(condition => new Label($"{condition.Name}", condition.Formula.Unit));

    private static IEnumerable<Label> Inverted(IEnumerable<Label> labels) => labels.Select(label => label.Inverted());

    private static Matrix<double> Assemble(Linearisation linear, bool ofUnknowns)
    {
        var blocks = linear.Blocks;
        var width = ofUnknowns ? linear.Problem.Unknowns.Length : linear.Problem.Observations.Length;
        var matrix = LabelledMatrix.Blank(linear.Misclosures.Length, width);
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
        var linear = new Linearisation(Problem, solved.Linear.Blocks);
        linear.Evaluate(step.Unknowns, step.Residuals, weighted);
        return linear;
    }

    private Linearisation Weighted()
    {
        var linear = Evaluated(weighted: true);
        foreach (var constraint in linear.Blocks.Constraints())
        {
            linear.A(constraint).Clear();
        }

        return linear;
    }
}
