namespace GeoNotebooks;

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

/// <summary>A formula as a list of steps, which gives its value and, by the chain rule run backwards, all its derivatives.</summary>
internal sealed class Tape
{
    private readonly Step[] steps;

    private Tape(Step[] steps, Quantity[] inputs, string unit) => (this.steps, Inputs, Unit) = (steps, inputs, unit);

    public Quantity[] Inputs { get; }

    public string Unit { get; }

    public static Tape Record(Quantity formula)
    {
        var (steps, inputs) = (new List<Step>(), new List<Quantity>());
        var places = new Dictionary<Quantity, int>();

        // A stack, not recursion: a sum of ten thousand terms is ten thousand levels deep.
        var pending = new Stack<Quantity>([formula]);
        while (pending.TryPeek(out var node))
        {
            if (node.Left is { } left && !places.ContainsKey(left))
            {
                pending.Push(left);
            }
            else if (node.Right is { } right && !places.ContainsKey(right))
            {
                pending.Push(right);
            }
            else if (places.TryAdd(pending.Pop(), steps.Count))
            {
                steps.Add(
                    new(
                        node.Operation,
                        node.Left is null ? 0 : places[node.Left],
                        node.Right is null ? 0 : places[node.Right],
                        inputs.Count,
                        node.Constant
                    )
                );
                if (node.Operation == Operation.Input)
                {
                    inputs.Add(node);
                }
            }
        }

        return new([.. steps], [.. inputs], formula.Unit ?? "");
    }

    /// <summary>Returns the value, and replaces each input by the derivative with respect to it.</summary>
    public double Differentiate(Span<double> inputs)
    {
        var trace = steps.Length <= 128 ? stackalloc Trace[steps.Length] : new Trace[steps.Length];
        for (var i = 0; i < steps.Length; i++)
        {
            ref readonly var step = ref steps[i];
            (trace[i].Value, trace[i].ByLeft, trace[i].ByRight) = step.Operation switch
            {
                Operation.Input => (inputs[step.Input], 0, 0),
                Operation.Constant => (step.Constant, 0, 0),
                _ => Apply(step.Operation, trace[step.Left].Value, trace[step.Right].Value),
            };
        }

        trace[^1].Influence = 1;
        for (var i = steps.Length - 1; i >= 0; i--)
        {
            ref readonly var step = ref steps[i];
            if (step.Operation == Operation.Input)
            {
                inputs[step.Input] = trace[i].Influence;
            }
            else if (step.Operation != Operation.Constant)
            {
                trace[step.Left].Influence += trace[i].Influence * trace[i].ByLeft;
                if (trace[i].ByRight != 0)
                {
                    trace[step.Right].Influence += trace[i].Influence * trace[i].ByRight;
                }
            }
        }

        return trace[^1].Value;
    }

    private static (double Value, double ByLeft, double ByRight) Apply(Operation operation, double a, double b) =>
        operation switch
        {
            Operation.Add => (a + b, 1, 1),
            Operation.Subtract => (a - b, 1, -1),
            Operation.Multiply => (a * b, b, a),
            Operation.Divide => (a / b, 1 / b, -a / (b * b)),
            Operation.Power => (Math.Pow(a, b), b == 0 ? 0 : b * Math.Pow(a, b - 1), a == 0 ? 0 : Math.Pow(a, b) * Math.Log(a)),
            Operation.Sqrt when Math.Sqrt(a) is var root => (root, 0.5 / root, 0),
            Operation.Hypot when Math.Sqrt(a * a + b * b) is var length => (length, a / length, b / length),
            Operation.Abs => (Math.Abs(a), a < 0 ? -1 : 1, 0),
            Operation.Exp when Math.Exp(a) is var power => (power, power, 0),
            Operation.Log => (Math.Log(a), 1 / a, 0),
            Operation.Sin => (Math.Sin(a), Math.Cos(a), 0),
            Operation.Cos => (Math.Cos(a), -Math.Sin(a), 0),
            Operation.Tan when Math.Tan(a) is var tangent => (tangent, 1 + tangent * tangent, 0),
            Operation.Asin => (Math.Asin(a), 1 / Math.Sqrt(1 - a * a), 0),
            Operation.Acos => (Math.Acos(a), -1 / Math.Sqrt(1 - a * a), 0),
            Operation.Atan2 => (Math.Atan2(a, b), b / (a * a + b * b), -a / (a * a + b * b)),
            Operation.Wrap => (Angle.Wrap(a), 1, 0),
            _ => (a, 1, 0),
        };

    private readonly record struct Step(Operation Operation, int Left, int Right, int Input, double Constant);

    private record struct Trace(double Value, double ByLeft, double ByRight, double Influence);
}
