using System.Numerics;

namespace GeoNotebooks.Interactive;

/// <summary>What an answer was, where its numbers or its text no longer tell.</summary>
internal enum AnswerForm
{
    Plain,
    PairOfPoints,
    Complex,
}

/// <summary>An answer reduced to numbers or text, so that it can be compared and passed between processes. Angles are in gon.</summary>
internal sealed record Answer(double[] Values, string Text, bool IsAngle = false)
{
    public bool IsBlank => Values.Length == 0 && Text == "";

    public AnswerForm Form { get; init; }

    public static Answer Of(object? value) =>
        value switch
        {
            ValueTuple<Point, Point> => Reduced(value) with { Form = AnswerForm.PairOfPoints },
            Complex or IEnumerable<Complex> => Reduced(value) with { Form = AnswerForm.Complex },
            _ => Reduced(value),
        };

    private static Answer Reduced(object? value)
    {
        if (value is null or string)
        {
            return new([], $"{value}".Trim());
        }

        try
        {
            return BlankAnswer.IsIn(value) ? new([], "") : new(Digits.Flatten(value), "", value is Angle or Estimate { Unit: "rad" });
        }
        catch (Exception fault) when (fault is ArgumentException or InvalidOperationException)
        {
            return new([], value is AdjustedObservation observation ? observation.Name : $"{value}");
        }
    }

    public Answer Rounded(double step) => this with { Values = [.. Values.Select(value => step * Math.Round(value / step))] };

    public override string ToString() =>
        Values switch
        {
            [] => $"'{Text}'",
            [var one] => IsAngle ? Digits.Of(one) + " gon" : Digits.Of(one),
            _ => $"({Digits.Of(Values)})",
        };
}
