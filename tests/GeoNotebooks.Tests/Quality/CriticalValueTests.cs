using MathNet.Numerics.Distributions;

namespace GeoNotebooks.Tests.Quality;

public class CriticalValueTests
{
    [Fact]
    public void Limits_match_the_statistical_tables()
    {
        Near.Equal((1.959964, 3.290527), (CriticalValues.W(0.05), CriticalValues.W(0.001)), 1e-6);
        Near.Equal(
            (12.706205, 2.228139, 636.619249),
            (CriticalValues.T(0.05, 1), CriticalValues.T(0.05, 10), CriticalValues.T(0.001, 1)),
            1e-6
        );
        Near.Equal(
            (3.246973, 20.483177, 74.221927, 129.561197),
            (CriticalValues.ChiSquare(0.05, 10), CriticalValues.ChiSquare(0.05, 100)),
            1e-6
        );
        Near.Equal((2.447747, 6), (CriticalValues.EllipseFactor(0.95), CriticalValues.EllipseFactor(0.99, 4)), 1e-6);
    }

    [Theory]
    [InlineData(19_999)]
    [InlineData(1_000_000)]
    public void Limits_hold_for_very_large_networks(int freedom)
    {
        // Wilson and Hilferty's cube is all but exact here.
        double Cube(double z) => freedom * Pow(1 - 2.0 / (9 * freedom) + z * Sqrt(2.0 / (9 * freedom)), 3);

        Near.Equal((Cube(-1.95996398), Cube(1.95996398)), CriticalValues.ChiSquare(0.05, freedom), 1e-3);
        Near.Equal(CriticalValues.T(1e-7, freedom), CriticalValues.T(1e-7, freedom + 2), 1e-6);
    }

    [Fact]
    public void The_power_in_one_dimension_is_that_of_a_shifted_normal() =>
        Near.Equal(Normal.CDF(0, 1, 2.5 - 3) + Normal.CDF(0, 1, -2.5 - 3), CriticalValues.ChiSquareTail(9, 1, 2.5 * 2.5), 1e-12);

    [Fact]
    public void A_percentage_is_not_taken_for_a_probability() =>
        Assert.Contains("0.95", Assert.Throws<ArgumentException>(() => CriticalValues.EllipseFactor(95)).Message);
}
