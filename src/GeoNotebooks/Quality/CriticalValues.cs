using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace GeoNotebooks;

/// <summary>The limits of the course's tests, to about ten digits. A level α is a probability, such as 0.05, shared between both tails.</summary>
public static class CriticalValues
{
    /// <summary>The value that a standard normal variable exceeds in size with probability α: 1.96 for 0.05.</summary>
    public static double W(double alpha) => -Normal.InvCDF(0, 1, Probability(alpha) / 2);

    /// <summary>The value that Student's t exceeds in size with probability α.</summary>
    public static double T(double alpha, int degreesOfFreedom)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(degreesOfFreedom, 1);
        var (z, n) = (W(alpha), (double)degreesOfFreedom);

        // The beta function loses digits for a large n, where Fisher's series has long been exact. Math.NET's own inverse stops at 800.
        return n > 20_000
            ? z + z * (z * z + 1) / (4 * n) + z * ((5 * z * z + 16) * z * z + 3) / (96 * n * n)
            : Root(t => Math.Log(alpha / Math.Max(1e-300, SpecialFunctions.BetaRegularized(n / 2, 0.5, n / (n + t * t)))), z);
    }

    /// <summary>The value that Pope's τ exceeds in size with probability α. It needs two degrees of freedom.</summary>
    public static double Tau(double alpha, int degreesOfFreedom)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(degreesOfFreedom, 2);
        var t = T(alpha, degreesOfFreedom - 1);
        return t * Math.Sqrt(degreesOfFreedom / (degreesOfFreedom - 1 + t * t));
    }

    /// <summary>The values between which χ² lies with probability 1 − α.</summary>
    public static (double Lower, double Upper) ChiSquare(double alpha, int degreesOfFreedom) =>
        (ChiSquareQuantile(Probability(alpha) / 2, degreesOfFreedom), ChiSquareQuantile(1 - alpha / 2, degreesOfFreedom));

    /// <summary>The probability that χ² exceeds a limit: a test's level, or its power if a blunder adds <paramref name="noncentrality"/> to the mean.</summary>
    public static double ChiSquareTail(double limit, int degreesOfFreedom, double noncentrality = 0)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(degreesOfFreedom, 1);
        ArgumentOutOfRangeException.ThrowIfNegative(noncentrality);
        double Central(int more) => SpecialFunctions.GammaUpperRegularized(degreesOfFreedom / 2.0 + more, Math.Max(0, limit) / 2);

        // A Poisson mixture of central distributions, summed over the terms that count.
        var (mean, reach) = (Math.Min(noncentrality, 1e8) / 2, 12 + 6 * Math.Sqrt(Math.Min(noncentrality, 1e8)));
        return mean == 0
            ? Central(0)
            : Math.Min(1, Enumerable.Range((int)Math.Max(0, mean - reach), 2 * (int)reach).Sum(k => Poisson.PMF(mean, k) * Central(k)));
    }

    /// <summary>δ = z(1 − α/2) + z(power): the shift of w that a test at level α finds with this probability. It is 4.13 for 0.001 and 0.8.</summary>
    public static double Delta(double alpha, double power) =>
        Probability(power) > Probability(alpha)
            ? W(alpha) + Normal.InvCDF(0, 1, power)
            : throw new ArgumentException(Invariant($"A test cannot have a power ({power}) below its level ({alpha})."));

    /// <summary>What the standard ellipse is multiplied by to hold the point with this probability.</summary>
    /// <param name="confidence">Such as 0.95.</param>
    /// <param name="degreesOfFreedom">Those of an a posteriori variance, for √(2F); none for an a priori one, for √χ².</param>
    public static double EllipseFactor(double confidence, int? degreesOfFreedom = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(degreesOfFreedom ?? 1, 1, nameof(degreesOfFreedom));
        var known = -2 * Math.Log(1 - Probability(confidence));
        return Math.Sqrt(degreesOfFreedom is { } n ? n * (Math.Exp(known / n) - 1) : known);
    }

    internal static double ChiSquareQuantile(double probability, int degreesOfFreedom)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(degreesOfFreedom, 1);
        return Root(x => ChiSquared.CDF(degreesOfFreedom, x) - probability, degreesOfFreedom);
    }

    internal static double Probability(double value) =>
        value is > 0 and < 1
            ? value
            : throw new ArgumentException(Invariant($"{value} is not a probability between 0 and 1. Write 95 % as 0.95."));

    /// <summary>The positive root of a rising function, sought on a logarithmic scale so that its relative error is small.</summary>
    internal static double Root(Func<double, double> rising, double guess)
    {
        var (low, high) = (Math.Log(guess), Math.Log(guess));
        while (rising(Math.Exp(low)) >= 0 && low > -700)
        {
            low--;
        }

        while (rising(Math.Exp(high)) <= 0 && high < 700)
        {
            high++;
        }

        // The root finder also wants the function's own value below its accuracy, which a steep one never reaches: give it the sign alone.
        Bisection.TryFindRoot(x => Math.Sign(rising(Math.Exp(x))) * 1e-20, low, high, 1e-13, 200, out var root);
        return Math.Exp(root);
    }
}
