namespace GeoNotebooks;

/// <summary>A normal matrix that is summed, factored and then solved with. An unknown whose pivot vanishes is held at zero.</summary>
internal abstract class Factorisation
{
    /// <summary>Up to this many unknowns, finding the sparsity costs more than it saves.</summary>
    public const int MostDense = 60;

    /// <param name="blocks">The pattern of the conditions.</param>
    /// <param name="size">The number of unknowns.</param>
    /// <param name="sparse">Forces one route.</param>
    public static Factorisation For(ConditionBlocks blocks, int size, bool? sparse)
    {
        var isSparse = sparse ?? size > MostDense;
        return isSparse ? new SparseFactorisation(blocks.Pattern) : new DenseFactorisation(size);
    }

    public abstract void Clear();

    /// <summary>Adds AᵀA, for a row-major A whose columns are these unknowns.</summary>
    public abstract void Add(ReadOnlySpan<int> unknowns, ReadOnlySpan<double> rows);

    /// <summary>Returns the unknowns held: those whose pivot is below this fraction of their diagonal entry.</summary>
    public abstract int[] Factor(double threshold, CancellationToken cancellation);

    public abstract void Solve(Span<double> vector);

    /// <summary>An entry of the inverse, or null if it is not at hand. Those of unknowns that share a condition always are.</summary>
    public abstract double? Inverse(int row, int column);
}
