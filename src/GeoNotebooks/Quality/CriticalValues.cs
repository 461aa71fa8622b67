using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace GeoNotebooks;

/// <summary>The limits of the course's tests, to about ten digits. A level α is a probability, such as 0.05, shared between both tails.</summary>
public static class CriticalValues
{
    /// <summary>With more degrees of freedom the beta function loses digits, and Fisher's series for t has long been exact.</summary>
    private const int MostFreedomForBeta = 20_000;

    /// <summary>About the least that a double holds. It keeps a tail that underflows from being divided by.</summary>
    private const double LeastTail = 1e-300;

    /// <summary>Far beyond any blunder that a test could miss. It bounds the number of terms to sum.</summary>
    private const double MostNoncentrality = 1e8;

    /// <summary>A double overflows a little beyond e to this power.</summary>
    private const double LargestLogarithm = 700;

    /// <summary>The relative error of a root: three digits more than the ten that are promised.</summary>
    private const double RootAccuracy = 1e-13;

    /// <summary>Any size well below <see cref="RootAccuracy"/>.</summary>
    private const double SignOnly = 1e-20;

    /// <summary>Ample: fewer than sixty halvings bring the widest bracket down to <see cref="RootAccuracy"/>.</summary>
    private const int MostBisections = 200;

    /// <summary>The value that a standard normal variable exceeds in size with probability α: 1.96 for 0.05.</summary>
    public static double W(double alpha) => -Normal.InvCDF(0, 1, Probability(alpha) / 2);

    /// <summary>The value that Student's t exceeds in size with probability α.</summary>
    public static double T(double alpha, int degreesOfFreedom)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(degreesOfFreedom, 1);
        var z = W(alpha);
        double n = degreesOfFreedom;
        if (degreesOfFreedom > MostFreedomForBeta)
        {
            // Fisher's series in 1/n.
            return z + z * (z * z + 1) / (4 * n) + z * ((5 * z * z + 16) * z * z + 3) / (96 * n * n);
        }

        // Math.NET's own inverse stops at 800.
        double Tail(double t) => SpecialFunctions.BetaRegularized(n / 2, 0.5, n / (n + t * t));
        return Root(t => Math.Log(alpha / Math.Max(LeastTail, Tail(t))), z);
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

        var bounded = Math.Min(noncentrality, MostNoncentrality);
        var mean = bounded / 2;
        if (mean == 0)
        {
            return Central(0);
        }

        // A Poisson mixture of central distributions. The terms that count lie within 6√2 standard deviations of the mean,
        // and a dozen more cover the long tail that a small mean has.
        var reach = 12 + 6 * Math.Sqrt(bounded);
        var terms = Enumerable.Range((int)Math.Max(0, mean - reach), 2 * (int)reach);
        return Math.Min(1, terms.Sum(k => Poisson.PMF(mean, k) * Central(k)));
    }

    /// <summary>δ = z(1 − α/2) + z(power): the shift of w that a test at level α finds with this probability. It is 4.13 for 0.001 and 0.8.</summary>
    public static double Delta(double alpha, double power)
    {
        if (Probability(power) <= Probability(alpha))
        {
            throw new ArgumentException(Invariant($"A test cannot have a power ({power}) below its level ({alpha})."));
        }

        return W(alpha) + Normal.InvCDF(0, 1, power);
    }

    /// <summary>What the standard ellipse is multiplied by to hold the point with this probability.</summary>
    /// <param name="confidence">Such as 0.95.</param>
    /// <param name="degreesOfFreedom">Those of an a posteriori variance, for √(2F); none for an a priori one, for √χ².</param>
    public static double EllipseFactor(double confidence, int? degreesOfFreedom = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(degreesOfFreedom ?? 1, 1, nameof(degreesOfFreedom));
        var chiSquare = -2 * Math.Log(1 - Probability(confidence));
        return Math.Sqrt(degreesOfFreedom is { } n ? n * (Math.Exp(chiSquare / n) - 1) : chiSquare);
    }

    internal static double ChiSquareQuantile(double probability, int degreesOfFreedom)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(degreesOfFreedom, 1);
        return Root(x => ChiSquared.CDF(degreesOfFreedom, x) - probability, degreesOfFreedom);
    }

    internal static double Probability(double value)
    {
        if (value is not (> 0 and < 1))
        {
            throw new ArgumentException(Invariant($"{value} is not a probability between 0 and 1. Write 95 % as 0.95."));
        }

        return value;
    }

    /// <summary>The positive root of a rising function, sought on a logarithmic scale so that its relative error is small.</summary>
    internal static double Root(Func<double, double> rising, double guess)
    {
        var low = Math.Log(guess);
        while (rising(Math.Exp(low)) >= 0 && low > -LargestLogarithm)
        {
            low--;
        }

        var high = Math.Log(guess);
        while (rising(Math.Exp(high)) <= 0 && high < LargestLogarithm)
        {
            high++;
        }

        // The root finder also wants the function's own value below its accuracy, which a steep one never reaches: give it the sign alone.
        Bisection.TryFindRoot(x => Math.Sign(rising(Math.Exp(x))) * SignOnly, low, high, RootAccuracy, MostBisections, out var root);
        return Math.Exp(root);
    }
}
