using System.Globalization;
using System.Text.RegularExpressions;

namespace GeoNotebooks.Tests;

/// <summary>One of NIST's Statistical Reference Datasets for regression, read in place, with each observation at σ = 1.</summary>
internal sealed class NistProblem
{
    private const int FirstDataLine = 60;

    private readonly string name;
    private readonly double[][] parameters;
    private readonly double[][] data;

    public NistProblem(string name)
    {
        this.name = name;
        var lines = File.ReadAllLines(Path.Combine(Repository.Shared, "nist", name + ".dat"));
        var listed = lines[..FirstDataLine].Select(line => Regex.Match(line, @"^\s*(?:b\d+ =|B\d+) (.*)")).Where(match => match.Success);
        parameters = [.. listed.Select(match => NumbersIn(match.Groups[1].Value))];
        data = [.. lines[FirstDataLine..].Select(NumbersIn).Where(row => row.Length > 0)];
    }

    public double[] Values => [.. parameters.Select(row => row[^2])];

    public double[] Sigmas => [.. parameters.Select(row => row[^1])];

    private bool IsLinear => name.StartsWith("linear/", StringComparison.Ordinal);

    /// <param name="start">1 or 2. A linear problem starts from zero.</param>
    public Model From(int start) => From([.. parameters.Select(row => IsLinear ? 0 : row[start - 1])]);

    public Model From(double[] start)
    {
        var model = new Model();
        Quantity[] b = [.. start.Select((value, i) => model.Unknown($"b{i + 1}", value))];
        foreach (var (i, row) in data.Index())
        {
            var y = model.Observe($"y{i + 1}", name == "Nelson" ? Log(row[0]) : row[0], 1, "");
            model.Require((IsLinear ? Linear(b, row) : Curve(b, row[1], row[^1])) - y);
        }

        return model;
    }

    private static double[] NumbersIn(string line) =>
        [
            .. line.Split((char[])null, StringSplitOptions.RemoveEmptyEntries)
                .Select(word => double.Parse(word, CultureInfo.InvariantCulture)),
        ];

    private static Quantity Polynomial(Quantity[] b, double x) =>
        b.Select((factor, power) => factor * Pow(x, power)).Aggregate((u, v) => u + v);

    private static Quantity Peak(Quantity height, Quantity centre, Quantity width, double x) =>
        height * Exp(-(x - centre) * (x - centre) / (width * width));

    private static Quantity Wave(Quantity cosine, Quantity sine, Quantity period, double x) =>
        cosine * Cos(2 * PI * x / period) + sine * Sin(2 * PI * x / period);

    private Quantity Linear(Quantity[] b, double[] row) =>
        name switch
        {
            "linear/NoInt1" or "linear/NoInt2" => b[0] * row[1],
            "linear/Longley" => b.Select((factor, i) => i == 0 ? factor : factor * row[i]).Aggregate((u, v) => u + v),
            _ => Polynomial(b, row[1]),
        };

    private Quantity Curve(Quantity[] b, double x, double second) =>
        name switch
        {
            "Bennett5" => b[0] * Pow(b[1] + x, -1 / b[2]),
            "BoxBOD" or "Misra1a" => b[0] * (1 - Exp(-b[1] * x)),
            "Chwirut1" or "Chwirut2" => Exp(-b[0] * x) / (b[1] + b[2] * x),
            "DanWood" => b[0] * Pow(x, b[1]),
            "ENSO" => b[0] + Wave(b[1], b[2], 12, x) + Wave(b[4], b[5], b[3], x) + Wave(b[7], b[8], b[6], x),
            "Eckerle4" => Peak(b[0] / b[1], b[2], Sqrt(2) * b[1], x),
            "Gauss1" or "Gauss2" or "Gauss3" => b[0] * Exp(-b[1] * x) + Peak(b[2], b[3], b[4], x) + Peak(b[5], b[6], b[7], x),
            "Hahn1" or "Thurber" => Polynomial(b[..4], x) / (1 + x * Polynomial(b[4..], x)),
            "Kirby2" => Polynomial(b[..3], x) / (1 + x * Polynomial(b[3..], x)),
            "Lanczos1" or "Lanczos2" or "Lanczos3" => b[0] * Exp(-b[1] * x) + b[2] * Exp(-b[3] * x) + b[4] * Exp(-b[5] * x),
            "MGH09" => b[0] * (x * x + x * b[1]) / (x * x + x * b[2] + b[3]),
            "MGH10" => b[0] * Exp(b[1] / (x + b[2])),
            "MGH17" => b[0] + b[1] * Exp(-x * b[3]) + b[2] * Exp(-x * b[4]),
            "Misra1b" => b[0] * (1 - Pow(1 + b[1] * x / 2, -2)),
            "Misra1c" => b[0] * (1 - Pow(1 + 2 * b[1] * x, -0.5)),
            "Misra1d" => b[0] * b[1] * x / (1 + b[1] * x),
            "Nelson" => b[0] - b[1] * x * Exp(-b[2] * second),
            "Rat42" => b[0] / (1 + Exp(b[1] - b[2] * x)),
            "Rat43" => b[0] / Pow(1 + Exp(b[1] - b[2] * x), 1 / b[3]),
            "Roszman1" => b[0] - b[1] * x - Atan(b[2] / (x - b[3])) / PI,
            _ => throw new ArgumentException($"No model is written for {name}."),
        };
}
