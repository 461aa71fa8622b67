namespace GeoNotebooks.Interactive;

/// <summary>One entry of a <see cref="Sheet"/>.</summary>
/// <param name="Text">What it shows.</param>
/// <param name="IsNumber">Whether it aligns to the right.</param>
/// <param name="Shade">Its background colour.</param>
internal readonly record struct Cell(string Text, bool IsNumber = false, string? Shade = null)
{
    public const string Marked = "#fde3d0";

    public static implicit operator Cell(string text) => new(text);

    public static Cell Of(object? value, int? decimals = null) =>
        new(Digits.Of(value, decimals), value is null or double or float or decimal or int or long or Angle);

    /// <summary>Text that stands where a number would.</summary>
    public static Cell Number(string text) => new(text, IsNumber: true);
}
