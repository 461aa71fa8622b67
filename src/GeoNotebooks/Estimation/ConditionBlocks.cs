namespace GeoNotebooks;

/// <summary>
/// Splits a problem into blocks of conditions that share no observation and no correlation with the others.
/// W_e is block diagonal over them, so it is never formed whole. An observation equation is a block of one.
/// </summary>
internal sealed class ConditionBlocks
{
    /// <summary>A block is dense, so its cost grows with the cube of its size.</summary>
    public const int MostCorrelated = 3000;

    private readonly Dictionary<int, double[]> correlations = [];
    private readonly Parameter[] parameters;

    public ConditionBlocks(Problem problem)
    {
        parameters = problem.Unknowns;
        var observationCount = problem.Observations.Length;
        (var blockOf, Count) = NumberBlocks(problem);
        OfObservation = blockOf[..observationCount];
        Observations = IndexLists.GroupBy(OfObservation, Count);
        Conditions = IndexLists.GroupBy(blockOf.AsSpan(observationCount), Count);
        RequireSmallBlocks(problem);
        Unknowns = ListUnknowns(problem);
        FillCorrelations(problem);
    }

    public int Count { get; }

    /// <summary>The block of each observation.</summary>
    public int[] OfObservation { get; }

    public IndexLists Observations { get; }

    public IndexLists Conditions { get; }

    public IndexLists Unknowns { get; }

    /// <summary>The pattern of the sparse factor. It is found once, for every iteration, reweighting and trial.</summary>
    public Supernodes Pattern => field ??= new(Unknowns, parameters);

    /// <summary>The row-major correlation matrix of a block's observations, or null if they are independent.</summary>
    public double[]? Correlations(int block) => correlations.Count == 0 ? null : correlations.GetValueOrDefault(block);

    /// <summary>Whether a block is an exact constraint: one condition, with no observation.</summary>
    public bool IsConstraint(int block) => Observations[block].IsEmpty;

    /// <summary>The blocks that are exact constraints.</summary>
    public List<int> Constraints()
    {
        var constraints = new List<int>();
        for (var block = 0; block < Count; block++)
        {
            if (IsConstraint(block))
            {
                constraints.Add(block);
            }
        }

        return constraints;
    }

    /// <summary>An observation's place among those of its block.</summary>
    public int PlaceOf(int observation) => Observations[OfObservation[observation]].BinarySearch(observation);

    public static double[] CorrelationMatrix(IEnumerable<Correlation> pairs, int size, Func<int, int> placeOf)
    {
        var matrix = new double[size * size];
        for (var i = 0; i < size; i++)
        {
            matrix[i * size + i] = 1;
        }

        foreach (var (first, second, coefficient) in pairs)
        {
            var i = placeOf(first);
            var j = placeOf(second);
            matrix[i * size + j] = coefficient;
            matrix[j * size + i] = coefficient;
        }

        return matrix;
    }

    /// <summary>The block of every observation and, after them in the same array, of every condition.</summary>
    private static (int[] BlockOf, int Count) NumberBlocks(Problem problem)
    {
        var firstCondition = problem.Observations.Length;
        var blockOf = new int[firstCondition + problem.Conditions.Length];
        var sets = new DisjointSets(blockOf.Length);
        for (var condition = 0; condition < problem.Conditions.Length; condition++)
        {
            foreach (var argument in problem.ArgumentsOf(problem.Conditions[condition]))
            {
                if (argument.Kind == VariableKind.Observation)
                {
                    sets.Join(argument.Index, firstCondition + condition);
                }
            }
        }

        foreach (var pair in problem.Correlations)
        {
            sets.Join(pair.First, pair.Second);
        }

        var count = 0;
        for (var member = 0; member < blockOf.Length; member++)
        {
            var smallest = sets.Find(member);
            if (smallest == member)
            {
                blockOf[member] = count;
                count++;
            }
            else
            {
                blockOf[member] = blockOf[smallest];
            }
        }

        return (blockOf, count);
    }

    private void RequireSmallBlocks(Problem problem)
    {
        for (var block = 0; block < Count; block++)
        {
            var conditions = Conditions[block];
            if (conditions.Length > MostCorrelated)
            {
                throw Diagnosis.TooManyLinked(problem.Conditions[conditions[0]], conditions.Length);
            }
        }
    }

    private IndexLists ListUnknowns(Problem problem)
    {
        var starts = new int[Count + 1];
        var items = new List<int>(problem.Arguments.Length);

        // The last block that listed each unknown, counted from 1 so that 0 means none.
        var listedFor = new int[problem.Unknowns.Length];
        void List(int unknown, int block)
        {
            if (listedFor[unknown] != block + 1)
            {
                listedFor[unknown] = block + 1;
                items.Add(unknown);
            }
        }

        for (var block = 0; block < Count; block++)
        {
            foreach (var condition in Conditions[block])
            {
                foreach (var (kind, index) in problem.ArgumentsOf(problem.Conditions[condition]))
                {
                    if (kind == VariableKind.Unknown)
                    {
                        List(index, block);
                    }
                    else if (kind == VariableKind.Observation)
                    {
                        foreach (var share in problem.SharesOf(index))
                        {
                            List(share.Unknown, block);
                        }
                    }
                }
            }

            starts[block + 1] = items.Count;
        }

        return new(starts, [.. items]);
    }

    private void FillCorrelations(Problem problem)
    {
        foreach (var pairs in problem.Correlations.GroupBy(pair => OfObservation[pair.First]))
        {
            var block = pairs.Key;
            var size = Observations[block].Length;
            var matrix = CorrelationMatrix(pairs, size, PlaceOf);
            var contradictory = Cholesky.Factor([.. matrix], size, Cholesky.Singular);
            if (contradictory.Length > 0)
            {
                throw Diagnosis.Contradictory(problem.Observations[Observations[block][contradictory[0]]]);
            }

            correlations[block] = matrix;
        }
    }
}
