using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

// What the same model gives with other values, weights or errors.
internal sealed partial record SolvedProblem
{
    /// <summary>The same model with other values or weights, solved from here.</summary>
    public SolvedProblem Again(Measurement[] observations, string? stage)
    {
        if (stage is not null)
        {
            Options.Progress?.Report(stage);
        }

        return Estimator.Solve(
            Problem with
            {
                Observations = observations,
                Planned = false,
            },
            Options with
            {
                Iterations = null,
                Progress = null,
            },
            Unknowns,
            Linear.Blocks
        );
    }

    /// <summary>One draw of errors with the observations' a priori covariance.</summary>
    public double[] Errors(Noise noise)
    {
        var (errors, blocks) = (Array.ConvertAll(Residuals, _ => noise.Measure(0, 1)), Linear.Blocks);
        for (var block = 0; block < blocks.Count; block++)
        {
            if (blocks.Correlations(block) is [.. var root] && blocks.Observations[block].ToArray() is var members)
            {
                Factor(root, members.Length, 0);
                var independent = Array.ConvertAll(members, i => errors[i]);
                for (var i = 0; i < members.Length; i++)
                {
                    errors[members[i]] =
                        Dot(root.AsSpan(i * members.Length, i), independent.AsSpan(0, i)) + independent[i] / root[i * members.Length + i];
                }
            }
        }

        return [.. errors.Select((error, i) => error * Problem.Observations[i].Sigma * Math.Sqrt(Problem.Observations[i].Factor))];
    }

    /// <summary>With ρ = Q_RR W the matrix of redundancies and z a vector of errors in standard deviations, the products (ρz)ᵢ (ρᵀz)ᵢ.</summary>
    public double[] Echo((int Index, double Size)[] errors)
    {
        var (forwards, backwards) = (new double[Residuals.Length], new double[Residuals.Length]);
        foreach (var (i, size) in errors)
        {
            (forwards[i], backwards[i]) = (size * Problem.Observations[i].WeightedSigma, size / Problem.Observations[i].WeightedSigma);
        }

        return [.. TimesCovariance(Unexplained(forwards)).Zip(Unexplained(TimesCovariance(backwards)), (a, b) => a * b)];
    }

    private double[] TimesCovariance(double[] vector)
    {
        var product = new double[vector.Length];
        for (var block = 0; block < Linear.Blocks.Count; block++)
        {
            var members = Linear.Blocks.Observations[block].ToArray();
            var part = Array.ConvertAll(members, i => vector[i]);
            Linear.TimesCovariance(block, part, part);
            for (var i = 0; i < members.Length; i++)
            {
                product[members[i]] = part[i];
            }
        }

        return product;
    }

    /// <summary>Bᵀ (I − A Q Aᵀ) B times a vector over the observations.</summary>
    private double[] Unexplained(double[] vector)
    {
        var (misclosures, result) = (new double[Linear.Misclosures.Length], new double[vector.Length]);
        ForEachOfB((row, observation, entry) => misclosures[row] += entry * vector[observation]);
        AddTo(misclosures, -1, Linear.Multiply(Normal.Times(Linear.MultiplyTransposed(misclosures))));
        ForEachOfB((row, observation, entry) => result[observation] += entry * misclosures[row]);
        return result;
    }

    private void ForEachOfB(Action<int, int, double> visit)
    {
        for (var block = 0; block < Linear.Blocks.Count; block++)
        {
            var members = Linear.Blocks.Observations[block];
            var entries = Linear.B(block);
            for (var i = 0; i < entries.Length; i++)
            {
                visit(Linear.Blocks.Conditions.Starts[block] + i / members.Length, members[i % members.Length], entries[i]);
            }
        }
    }
}
