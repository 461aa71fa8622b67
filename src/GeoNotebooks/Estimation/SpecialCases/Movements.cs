using MathNet.Numerics.LinearAlgebra;
using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>A movement is a vector over the unknowns: a way in which they change together, such as a shift or a rotation of a network.</summary>
internal static class Movements
{
    /// <summary>A movement in units that make metres and radians comparable: each entry times the root of its diagonal entry of N.</summary>
    public static double[] Levelled(double[] movement, double[] diagonal)
    {
        var levelled = new double[movement.Length];
        for (var i = 0; i < movement.Length; i++)
        {
            levelled[i] = movement[i] * (diagonal[i] > 0 ? Math.Sqrt(diagonal[i]) : 1);
        }

        return levelled;
    }

    /// <summary>The combinations of some movements whose images are orthogonal, each with the squared length of its image, shortest first.</summary>
    public static (double[] Movement, double Weight)[] PrincipalAxes(double[][] movements, Converter<double[], double[]> imageOf)
    {
        var images = Array.ConvertAll(movements, imageOf);
        var products = Matrix<double>.Build.Dense(images.Length, images.Length, (i, j) => Dot(images[i], images[j]));
        var eigen = products.Evd(Symmetricity.Symmetric);
        return [.. eigen.EigenVectors.EnumerateColumns().Select((amounts, i) => (Combine(movements, amounts), eigen.EigenValues[i].Real))];
    }

    /// <summary>
    /// Eigenvalues are good only to sixteen digits of the largest. This makes each image orthogonal to the longer ones again
    /// (Gram-Schmidt), and measures what is left of it.
    /// </summary>
    public static void Refine((double[] Movement, double Weight)[] axes, Converter<double[], double[]> imageOf)
    {
        for (var i = axes.Length - 1; i >= 0; i--)
        {
            var movement = axes[i].Movement;
            foreach (var (longer, weight) in axes[(i + 1)..].Where(axis => axis.Weight > 0))
            {
                AddTo(movement, -Dot(imageOf(movement), imageOf(longer)) / weight, longer);
            }

            var image = imageOf(movement);
            axes[i].Weight = Dot(image, image);
        }

        Array.Sort(axes, (first, second) => first.Weight.CompareTo(second.Weight));
    }

    private static double[] Combine(double[][] movements, Vector<double> amounts)
    {
        var sum = new double[movements[0].Length];
        for (var i = 0; i < movements.Length; i++)
        {
            AddTo(sum, amounts[i], movements[i]);
        }

        return sum;
    }
}
