namespace GeoNotebooks;

/// <summary>A formula as a list of steps, which gives its value and, by the chain rule run backwards, all its derivatives.</summary>
internal sealed class Tape
{
    /// <summary>The trace of this many steps takes 4 kB, which the stack can spare.</summary>
    private const int MostStepsOnStack = 128;

    private readonly Step[] steps;

    private Tape(Step[] steps, Quantity[] inputs, string unit)
    {
        this.steps = steps;
        Inputs = inputs;
        Unit = unit;
    }

    public Quantity[] Inputs { get; }

    public string Unit { get; }

    public static Tape Record(Quantity formula)
    {
        var steps = new List<Step>();
        var inputs = new List<Quantity>();
        var places = new Dictionary<Quantity, int>();

        // A stack, not recursion: a sum of ten thousand terms is ten thousand levels deep.
        var pending = new Stack<Quantity>([formula]);
        while (pending.TryPeek(out var node))
        {
            if (node.Left is { } left && !places.ContainsKey(left))
            {
                pending.Push(left);
                continue;
            }

            if (node.Right is { } right && !places.ContainsKey(right))
            {
                pending.Push(right);
                continue;
            }

            // Both operands are on the tape, so this step can follow. A part that the formula uses twice is recorded once.
            pending.Pop();
            var leftPlace = node.Left is null ? 0 : places[node.Left];
            var rightPlace = node.Right is null ? 0 : places[node.Right];
            places.Add(node, steps.Count);
            steps.Add(new(node.Operation, leftPlace, rightPlace, inputs.Count, node.Constant));
            if (node.Operation == Operation.Input)
            {
                inputs.Add(node);
            }
        }

        return new([.. steps], [.. inputs], formula.Unit ?? "");
    }

    /// <summary>Returns the value, and replaces each input by the derivative with respect to it.</summary>
    public double Differentiate(Span<double> inputs)
    {
        var trace = steps.Length <= MostStepsOnStack ? stackalloc Trace[steps.Length] : new Trace[steps.Length];
        return Differentiate(inputs, trace);
    }

    /// <summary>Differentiates, and returns the sum of what each step adds to the value. Rounding is a fixed fraction of that.</summary>
    public double SumOfTerms(Span<double> inputs)
    {
        var trace = steps.Length <= MostStepsOnStack ? stackalloc Trace[steps.Length] : new Trace[steps.Length];
        Differentiate(inputs, trace);
        var sum = 0.0;
        foreach (var step in trace)
        {
            // A constant, such as an exponent, may have no finite influence.
            var term = Math.Abs(step.Value * step.Influence);
            sum += double.IsFinite(term) ? term : 0;
        }

        return sum;
    }

    private double Differentiate(Span<double> inputs, Span<Trace> trace)
    {
        // Forwards: the value of each step, and its derivatives by its two operands.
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

        // Backwards: the influence of each step, which is the derivative of the whole formula by it.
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
            Operation.Power => Power(a, b),
            Operation.Sqrt => Sqrt(a),
            Operation.Hypot => Hypot(a, b),
            Operation.Abs => (Math.Abs(a), a < 0 ? -1 : 1, 0),
            Operation.Exp => Exp(a),
            Operation.Log => (Math.Log(a), 1 / a, 0),
            Operation.Sin => (Math.Sin(a), Math.Cos(a), 0),
            Operation.Cos => (Math.Cos(a), -Math.Sin(a), 0),
            Operation.Tan => Tan(a),
            Operation.Asin => (Math.Asin(a), 1 / Math.Sqrt(1 - a * a), 0),
            Operation.Acos => (Math.Acos(a), -1 / Math.Sqrt(1 - a * a), 0),
            Operation.Atan2 => (Math.Atan2(a, b), b / (a * a + b * b), -a / (a * a + b * b)),
            Operation.Wrap => (Angle.Wrap(a), 1, 0),
            _ => (a, 1, 0),
        };

    private static (double Value, double ByLeft, double ByRight) Power(double a, double b)
    {
        // At zero the general rules would multiply 0 by infinity.
        var byBase = b == 0 ? 0 : b * Math.Pow(a, b - 1);
        var byExponent = a == 0 ? 0 : Math.Pow(a, b) * Math.Log(a);
        return (Math.Pow(a, b), byBase, byExponent);
    }

    private static (double Value, double ByLeft, double ByRight) Sqrt(double a)
    {
        var root = Math.Sqrt(a);
        return (root, 0.5 / root, 0);
    }

    private static (double Value, double ByLeft, double ByRight) Hypot(double a, double b)
    {
        var length = Math.Sqrt(a * a + b * b);
        return (length, a / length, b / length);
    }

    private static (double Value, double ByLeft, double ByRight) Exp(double a)
    {
        var power = Math.Exp(a);
        return (power, power, 0);
    }

    private static (double Value, double ByLeft, double ByRight) Tan(double a)
    {
        var tangent = Math.Tan(a);
        return (tangent, 1 + tangent * tangent, 0);
    }

    private readonly record struct Step(Operation Operation, int Left, int Right, int Input, double Constant);

    private record struct Trace(double Value, double ByLeft, double ByRight, double Influence);
}
