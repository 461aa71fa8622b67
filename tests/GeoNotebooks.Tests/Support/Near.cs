namespace GeoNotebooks.Tests;

internal static class Near
{
    /// <summary>Asserts that numbers, angles (in gon), points, matrices or lists of them agree in every entry.</summary>
    public static void Equal(object expected, object actual, double within) =>
        new Agreement("expected", "actual").Check("The value", expected, actual, within);
}
