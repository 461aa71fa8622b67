namespace GeoNotebooks;

/// <summary>
/// An unknown, an observation, or a formula of them written as ordinary arithmetic with the functions of
/// <see cref="Functions"/>. It records the formula, so its derivatives are exact. Angles are in radians.
/// </summary>
public sealed class Quantity
{
    internal Quantity(Variable variable, object? owner, string? name, string? unit)
    {
        Operation = Operation.Input;
        Variable = variable;
        Owner = owner;
        Name = name;
        Unit = unit;
    }

    internal Quantity(Operation operation, Quantity left, Quantity? right, string? unit, string? name = null)
    {
        Operation = operation;
        Left = left;
        Right = right;
        Unit = unit;
        Name = name;
    }

    private Quantity(double constant, string? unit)
    {
        Operation = Operation.Constant;
        Constant = constant;
        Unit = unit;
    }

    internal Operation Operation { get; }

    internal Quantity? Left { get; }

    internal Quantity? Right { get; }

    internal double Constant { get; }

    internal Variable Variable { get; }

    /// <summary>The model that an unknown or observation belongs to.</summary>
    internal object? Owner { get; }

    internal string? Name { get; }

    /// <summary>Empty for a pure number; null where the formula does not tell.</summary>
    internal string? Unit { get; }

    /// <summary>The same quantity with a name, and a unit if the formula does not imply one, for tables and messages.</summary>
    public Quantity Named(string name, string? unit = null) => new(Operation.Same, this, null, unit ?? Unit, name);

    /// <summary>A constant.</summary>
    public static implicit operator Quantity(double constant) => new(constant, null);

    /// <summary>A constant angle, in radians.</summary>
    public static implicit operator Quantity(Angle constant) => new(constant.Radians, "rad");

    /// <summary>The sum.</summary>
    public static Quantity operator +(Quantity a, Quantity b) => new(Operation.Add, a, b, a.Unit ?? b.Unit);

    /// <summary>The difference.</summary>
    public static Quantity operator -(Quantity a, Quantity b) => new(Operation.Subtract, a, b, a.Unit ?? b.Unit);

    /// <summary>The opposite.</summary>
    public static Quantity operator -(Quantity a) => new(Operation.Subtract, 0, a, a.Unit);

    /// <summary>The product.</summary>
    public static Quantity operator *(Quantity a, Quantity b) => new(Operation.Multiply, a, b, UnitOfProduct(a.Unit, b.Unit));

    /// <summary>The quotient.</summary>
    public static Quantity operator /(Quantity a, Quantity b) => new(Operation.Divide, a, b, b.Unit == "" ? a.Unit : null);

    /// <summary>The quantity's name.</summary>
    public override string ToString() => Name ?? "a formula";

    internal static Quantity Metres(double constant) => new(constant, "m");

    /// <summary>Known only where one factor is a pure number.</summary>
    private static string? UnitOfProduct(string? first, string? second)
    {
        if (first == "")
        {
            return second;
        }

        return second == "" ? first : null;
    }
}
