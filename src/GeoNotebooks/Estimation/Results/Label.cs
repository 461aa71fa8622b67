namespace GeoNotebooks;

/// <summary>The name and unit of a row or column. A plain name converts to one.</summary>
/// <param name="Name">The unknown, observation or condition.</param>
/// <param name="Unit">Such as "m" or "1/rad"; empty for none.</param>
public readonly record struct Label(string Name, string Unit = "")
{
    /// <summary>A label with no unit.</summary>
    public static implicit operator Label(string name) => new(name);

    /// <summary>The name, with the unit in brackets.</summary>
    public override string ToString() => string.IsNullOrEmpty(Unit) ? Name : $"{Name} ({Unit})";

    internal Label Inverted()
    {
        if (Unit == "")
        {
            return this;
        }

        var inverse = Unit.Contains('/', StringComparison.Ordinal) ? $"1/({Unit})" : $"1/{Unit}";
        return this with { Unit = inverse };
    }
}
