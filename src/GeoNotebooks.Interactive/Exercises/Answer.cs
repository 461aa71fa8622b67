namespace GeoNotebooks.Interactive;

/// <summary>An answer reduced to numbers or text, so that it can be compared and passed between processes. Angles are in gon.</summary>
internal sealed record Answer(double[] Values, string Text, bool IsAngle = false)
{
    public bool IsBlank => Values.Length == 0 && Text == "";

    public static Answer Of(object? value)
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
