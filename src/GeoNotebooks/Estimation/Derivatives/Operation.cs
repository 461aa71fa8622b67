namespace GeoNotebooks;

/// <summary>What one step of a formula does.</summary>
internal enum Operation : byte
{
    Input,
    Constant,
    Same,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Sqrt,
    Hypot,
    Abs,
    Exp,
    Log,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan2,
    Wrap,
}
