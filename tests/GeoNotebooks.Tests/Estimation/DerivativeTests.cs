namespace GeoNotebooks.Tests.Estimation;

public class DerivativeTests
{
    private static readonly Func<Quantity, Quantity, Quantity>[] Steps =
    [
        (a, b) => a + b,
        (a, b) => a - b,
        (a, b) => a * b,
        (a, b) => a / (2 + b * b),
        (a, _) => -a,
        (a, b) => Pow(1 + a * a, Sin(b)),
        (a, _) => Pow(Sin(a), 3),
        (a, _) => Sqrt(1 + a * a),
        (a, b) => Hypot(a, b + 9),
        (a, b) => Hypot(a, b, 1),
        (a, _) => Abs(Sin(a) - 2),
        (a, _) => Exp(Cos(a)),
        (a, _) => Log(2 + Sin(a)),
        (a, _) => Tan(Sin(a)),
        (a, _) => Asin(Sin(a) / 2),
        (a, _) => Acos(Cos(a) / 2),
        (a, _) => Atan(a),
        (a, b) => Atan2(2 + Sin(a), b),
        (a, _) => Wrap(Sin(a) + 20),
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Automatic_derivatives_equal_numerical_ones(int seed)
    {
        var (noise, model) = (new Noise(seed), new Model());
        var nodes = Enumerable.Range(0, 3).Select(i => model.Unknown($"u{i}", 0)).ToList();
        T Any<T>(IReadOnlyList<T> items) => items[(int)noise.Uniform(0, items.Count)];
        nodes.Add(Steps[seed % Steps.Length](nodes[0], nodes[1]));
        while (nodes.Count < 9)
        {
            nodes.Add(Any(Steps)(nodes[^1], Any(nodes)));
        }

        var formula = Tape.Record(nodes[^1] + nodes[^3]);
        var at = formula.Inputs.Select(_ => noise.Uniform(-1, 1)).ToArray();
        double Value(int input, double step) => formula.Differentiate(at.Select((x, i) => i == input ? x + step : x).ToArray());
        var automatic = at.ToArray();
        formula.Differentiate(automatic);

        Near.Equal(at.Select((_, i) => (Value(i, 1e-6) - Value(i, -1e-6)) / 2e-6), automatic, 1e-6 * (1 + automatic.Max(Abs)));
    }

    [Fact]
    public void A_very_long_sum_does_not_overflow_the_stack()
    {
        var model = new Model();
        var sum = Enumerable.Range(0, 50_000).Select(i => model.Observe($"{i}", 1, 2)).Aggregate((a, b) => a + b);

        Near.Equal(2 * Sqrt(50_000), model.Propagate(sum).Sigma, 1e-8);
    }
}
