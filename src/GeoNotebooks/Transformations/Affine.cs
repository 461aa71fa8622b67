namespace GeoNotebooks;

/// <summary>
/// The transformation that keeps only straight lines and parallels: X = a + c1 x + s2 y and Y = b − s1 x + c2 y.
/// Each source axis has a scale k and a rotation θ of its own, with c = k cos θ and s = k sin θ: 1 is the x axis and 2 the y axis.
/// </summary>
public sealed class Affine : Transformation
{
    internal Affine(TransformationModel model, SolvedProblem solution, Sigmas sigmas)
        : base(model, solution, sigmas) { }

    /// <inheritdoc/>
    public override Affine APriori => With(Solved, Sigmas.APriori);

    /// <inheritdoc/>
    public override Affine APosteriori => With(Solved, Sigmas.APosteriori);

    /// <summary>The scale along the source's x axis.</summary>
    public Estimate ScaleX => this[ScaleOf(0).Named("scale along x")];

    /// <summary>The scale along the source's y axis.</summary>
    public Estimate ScaleY => this[ScaleOf(1).Named("scale along y")];

    /// <summary>What is added to the bearing of the source's x axis: in radians, from −π to π.</summary>
    public Estimate RotationX => this[RotationOf(0).Named("rotation of x")];

    /// <summary>What is added to the bearing of the source's y axis: in radians, from −π to π.</summary>
    public Estimate RotationY => this[RotationOf(1).Named("rotation of y")];

    /// <summary>The rotation of y less that of x, by which the right angle between them closes: in radians, and near ±π if one system mirrors the other.</summary>
    public Estimate Skew => this[Functions.Wrap(RotationOf(1) - RotationOf(0)).Named("skew")];

    /// <summary>The shift, scales and rotations, then the size of the problem and its variance factor.</summary>
    public override string ToString() =>
        $"Affine transformation with shift {ToTarget(default)}, scales {Numbers.Fixed(ScaleX.Value, 6)} and {Numbers.Fixed(ScaleY.Value, 6)}, "
        + $"rotations {RotationX.AsAngle().Value} and {RotationY.AsAngle().Value}: {base.ToString()}";

    internal override Affine With(SolvedProblem solution, Sigmas sigmas) => new(Model, solution, sigmas);
}
