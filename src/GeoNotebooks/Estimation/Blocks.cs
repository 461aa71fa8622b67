namespace GeoNotebooks;

/// <summary>
/// Splits a problem into blocks of conditions that share no observation and no correlation with the others.
/// W_e is block diagonal over them, so it is never formed whole. An observation equation is a block of one.
/// </summary>
internal sealed class Blocks
{
    /// <summary>A block is dense, so its cost grows with the cube of its size.</summary>
    public const int MostCorrelated = 3000;

    private readonly Dictionary<int, double[]> correlations = [];
    private readonly int unknownCount;

    public Blocks(Problem problem)
    {
        var (observations, conditions) = (problem.Observations.Length, problem.Conditions.Length);
        unknownCount = problem.Unknowns.Length;
        var sets = new DisjointSets(observations + conditions);
        for (var c = 0; c < conditions; c++)
        {
            foreach (var argument in problem.ArgumentsOf(problem.Conditions[c]))
            {
                if (argument.Kind == VariableKind.Observation)
                {
                    sets.Join(argument.Index, observations + c);
                }
            }
        }

        Array.ForEach(problem.Correlations, pair => sets.Join(pair.First, pair.Second));
        var blockOf = new int[observations + conditions];
        for (var i = 0; i < blockOf.Length; i++)
        {
            blockOf[i] = sets.Find(i) == i ? Count++ : blockOf[sets.Find(i)];
        }

        OfObservation = blockOf[..observations];
        Observations = IndexLists.GroupBy(OfObservation, Count);
        Conditions = IndexLists.GroupBy(blockOf.AsSpan(observations), Count);
        for (var block = 0; block < Count; block++)
        {
            if (Conditions[block].Length > MostCorrelated)
            {
                var name = $"{problem.Conditions[Conditions[block][0]].Name}";
                throw new AdjustmentException(
                    Invariant(
                        $"Shared or correlated observations link {name} with {Conditions[block].Length - 1} other conditions; the limit is {MostCorrelated} together."
                    ),
                    [name]
                );
            }
        }

        Unknowns = ListUnknowns(problem);
        FillCorrelations(problem);
    }

    public int Count { get; }

    public int[] OfObservation { get; }

    public IndexLists Observations { get; }

    public IndexLists Conditions { get; }

    public IndexLists Unknowns { get; }

    /// <summary>The pattern of the sparse factor. It is found once, for every iteration, reweighting and trial.</summary>
    public Supernodes Pattern => field ??= new(Unknowns, unknownCount);

    /// <summary>The row-major correlation matrix of a block's observations, or null if they are independent.</summary>
    public double[]? Correlations(int block) => correlations.Count == 0 ? null : correlations.GetValueOrDefault(block);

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
            matrix[placeOf(first) * size + placeOf(second)] = matrix[placeOf(second) * size + placeOf(first)] = coefficient;
        }

        return matrix;
    }

    private IndexLists ListUnknowns(Problem problem)
    {
        var (starts, items) = (new int[Count + 1], new List<int>(problem.Arguments.Length));
        var listedFor = new int[problem.Unknowns.Length];
        for (var block = 0; block < Count; block++)
        {
            foreach (var condition in Conditions[block])
            {
                foreach (var argument in problem.ArgumentsOf(problem.Conditions[condition]))
                {
                    if (problem.UnknownOf(argument) is >= 0 and var unknown && listedFor[unknown] != block + 1)
                    {
                        listedFor[unknown] = block + 1;
                        items.Add(unknown);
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
            var size = Observations[pairs.Key].Length;
            var matrix = correlations[pairs.Key] = CorrelationMatrix(pairs, size, PlaceOf);
            if (Cholesky.Factor([.. matrix], size, Cholesky.Singular) is [var row, ..])
            {
                var name = $"{problem.Observations[Observations[pairs.Key][row]].Name}";
                throw new AdjustmentException(
                    $"The correlations of {name} contradict each other: the covariance matrix is not positive definite.",
                    [name]
                );
            }
        }
    }
}
