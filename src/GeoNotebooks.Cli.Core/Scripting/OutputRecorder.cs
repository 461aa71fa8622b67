using System.Text;

namespace GeoNotebooks.Cli;

/// <summary>Collects what a cell prints and displays, in order, until it is disposed.</summary>
internal sealed class OutputRecorder : IDisposable
{
    // A loop that prints or displays for ever must not fill the memory, or the page.
    private const int MostPrinted = 200_000;
    private const int MostOutputs = 300;

    private readonly List<CellOutput> outputs = [];
    private readonly StringBuilder printed = new();
    private readonly TextWriter formerOut = Console.Out;
    private readonly TextWriter formerError = Console.Error;
    private readonly bool wanted;
    private string stream = "stdout";
    private int room = MostPrinted;
    private bool cut;

    /// <param name="wanted">Whether anybody will see the outputs. Drawing a figure often takes longer than computing it.</param>
    public OutputRecorder(bool wanted)
    {
        this.wanted = wanted;
        Console.SetOut(new Printer(this, "stdout"));
        Console.SetError(new Printer(this, "stderr"));
        Current = this;
    }

    public static OutputRecorder? Current { get; private set; }

    public void Show(object? value, string kind, string[] mimeTypes)
    {
        if (!wanted || IsFull())
        {
            return;
        }

        Add(new(kind, Kit.Format(value, mimeTypes)));
    }

    public void Add(CellOutput output)
    {
        EndPrinting();
        if (wanted && !IsFull())
        {
            outputs.Add(output);
        }
    }

    public List<CellOutput> Finish()
    {
        EndPrinting();
        if (cut)
        {
            outputs.Add(new("stderr", new() { [CellOutput.Plain] = "The cell showed more than a page can hold. The rest is left out.\n" }));
        }

        return outputs;
    }

    public void Dispose()
    {
        Console.SetOut(formerOut);
        Console.SetError(formerError);
        Current = null;
    }

    private bool IsFull()
    {
        cut |= outputs.Count >= MostOutputs;
        return outputs.Count >= MostOutputs;
    }

    private void Print(string name, ReadOnlySpan<char> text)
    {
        if (!wanted || IsFull())
        {
            return;
        }

        if (name != stream)
        {
            EndPrinting();
            stream = name;
        }

        var kept = Math.Min(text.Length, room);
        printed.Append(text[..kept]);
        room -= kept;
        cut |= kept < text.Length;
    }

    private void EndPrinting()
    {
        if (printed.Length > 0)
        {
            outputs.Add(new(stream, new() { [CellOutput.Plain] = printed.ToString() }));
            printed.Clear();
        }
    }

    private sealed class Printer(OutputRecorder recorder, string name) : TextWriter(CultureInfo.InvariantCulture)
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => recorder.Print(name, [value]);

        public override void Write(string? value) => recorder.Print(name, value);
    }
}
