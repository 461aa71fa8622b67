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

        var problem = Problem with { Observations = observations, Planned = false };
        var options = Options with { Iterations = null, Progress = null };
        return Estimator.Solve(problem, options, Unknowns, Linear.Blocks);
    }

    /// <summary>One draw of errors with the observations' a priori covariance.</summary>
    public double[] Errors(Noise noise)
    {
        var errors = new double[Residuals.Length];
        for (var i = 0; i < errors.Length; i++)
        {
            errors[i] = noise.Measure(0, 1);
        }

        var blocks = Linear.Blocks;
        for (var block = 0; block < blocks.Count; block++)
        {
            if (blocks.Correlations(block) is { } correlations)
            {
                Correlate(errors, blocks.Observations[block].ToArray(), correlations);
            }
        }

        return [.. errors.Select((error, i) => error * Problem.Observations[i].Sigma * Math.Sqrt(Problem.Observations[i].Factor))];
    }

    /// <summary>With ρ = Q_RR W the matrix of redundancies and z a vector of errors in standard deviations, the products (ρz)ᵢ (ρᵀz)ᵢ.</summary>
    public double[] Echo((int Index, double Size)[] errors)
    {
        var forwards = new double[Residuals.Length];
        var backwards = new double[Residuals.Length];
        foreach (var (i, size) in errors)
        {
            var sigma = Problem.Observations[i].WeightedSigma;
            forwards[i] = size * sigma;
            backwards[i] = size / sigma;
        }

        var direct = TimesCovariance(Unexplained(forwards));
        var transposed = Unexplained(TimesCovariance(backwards));
        return [.. direct.Zip(transposed, (a, b) => a * b)];
    }

    /// <summary>Multiplies some independent errors of unit variance by L, where L Lᵀ is the correlation matrix that they should have.</summary>
    private static void Correlate(double[] errors, int[] members, double[] correlations)
    {
        var size = members.Length;
        double[] root = [.. correlations];
        Factor(root, size, 0);
        var independent = Array.ConvertAll(members, i => errors[i]);
        for (var i = 0; i < size; i++)
        {
            // The factor holds its diagonal inverted.
            var own = independent[i] / root[i * size + i];
            errors[members[i]] = Dot(root.AsSpan(i * size, i), independent.AsSpan(0, i)) + own;
        }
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
    public double[] Unexplained(double[] vector)
    {
        var misclosures = TimesB(vector);
        var step = Normal.Cofactors.Times(Linear.MultiplyTransposed(misclosures));
        AddTo(misclosures, -1, Linear.Multiply(step));
        return TimesBTransposed(misclosures);
    }

    /// <summary>B times a vector over the observations.</summary>
    private double[] TimesB(double[] vector)
    {
        var product = new double[Linear.Misclosures.Length];
        for (var block = 0; block < Linear.Blocks.Count; block++)
        {
            var members = Linear.Blocks.Observations[block];
            var firstRow = Linear.Blocks.Conditions.Starts[block];
            var entries = Linear.B(block);
            for (var i = 0; i < entries.Length; i++)
            {
                product[firstRow + i / members.Length] += entries[i] * vector[members[i % members.Length]];
            }
        }

        return product;
    }

    /// <summary>Bᵀ times a vector over the conditions.</summary>
    private double[] TimesBTransposed(double[] vector)
    {
        var product = new double[Residuals.Length];
        for (var block = 0; block < Linear.Blocks.Count; block++)
        {
            var members = Linear.Blocks.Observations[block];
            var firstRow = Linear.Blocks.Conditions.Starts[block];
            var entries = Linear.B(block);
            for (var i = 0; i < entries.Length; i++)
            {
                product[members[i % members.Length]] += entries[i] * vector[firstRow + i / members.Length];
            }
        }

        return product;
    }
}
