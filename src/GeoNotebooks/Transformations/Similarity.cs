namespace GeoNotebooks;

/// <summary>
/// Helmert's transformation, which keeps shapes: X = a + c x + s y and Y = b − s x + c y, with c = k cos θ and s = k sin θ.
/// It cannot mirror, so both systems must have their axes in the same order.
/// </summary>
public sealed class Similarity : Transformation
{
    internal Similarity(TransformationModel model, SolvedProblem solution, Sigmas sigmas)
        : base(model, solution, sigmas) { }

    /// <inheritdoc/>
    public override Similarity APriori => With(Solved, Sigmas.APriori);

    /// <inheritdoc/>
    public override Similarity APosteriori => With(Solved, Sigmas.APosteriori);

    /// <summary>k, a length in the target system over the same length in the source system.</summary>
    public Estimate ScaleFactor => this[ScaleOf(0).Named("scale")];

    /// <summary>θ, what is added to a bearing in the source system to give that in the target system: in radians, from −π to π.</summary>
    public Estimate Rotation => this[RotationOf(0).Named("rotation")];

    /// <summary>The shift, scale and rotation, then the size of the problem and its variance factor.</summary>
    public override string ToString() =>
        $"Similarity with shift {ToTarget(default)}, scale {Numbers.Fixed(ScaleFactor.Value, 6)} and rotation {Rotation.AsAngle().Value}: {base.ToString()}";

    internal override Similarity With(SolvedProblem solution, Sigmas sigmas) => new(Model, solution, sigmas);
}
