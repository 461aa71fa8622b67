namespace GeoNotebooks;

/// <summary>One of three values along the axes, which are observed together and may be correlated.</summary>
internal abstract class ComponentKind(int axis) : ObservationKind
{
    /// <summary>One of <see cref="Xyz"/>.</summary>
    public int Axis => axis;

    /// <summary>The same kind of component along another axis.</summary>
    public abstract ComponentKind Along(int other);
}
