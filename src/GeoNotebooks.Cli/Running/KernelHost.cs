using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace GeoNotebooks.Cli;

/// <summary>Starts a new kernel in a folder, runs a cell in the current one, or judges answers by the keys that it has loaded.</summary>
internal sealed record KernelRequest(string? Folder, string? Code, Dictionary<string, Answer>? Answers = null);

/// <summary>The mark for one exercise. The message is empty if there was no answer.</summary>
internal sealed record Verdict(string Exercise, bool Correct, string Message);

/// <param name="Outputs">What the cell displayed.</param>
/// <param name="Error">Why it failed, or null.</param>
/// <param name="Answers">What it passed to <see cref="Exercise.Check"/>.</param>
/// <param name="Verdicts">For answers sent to be judged, one for each key.</param>
internal sealed record KernelReply(List<CellOutput> Outputs, string? Error, Dictionary<string, Answer> Answers, List<Verdict> Verdicts)
{
    /// <summary>On the cell's errors and its silent slips. It is no part of the outputs, so it is never stored.</summary>
    public List<Advice> Advice { get; init; } = [];
}

/// <summary>
/// The .NET Interactive C# kernel in a process of its own, since a cell that hangs can be stopped in no other way.
/// It reads one request to a line and writes one reply to a line. Nothing else in the tool touches the kernel's types.
/// </summary>
internal static class KernelHost
{
    public const string Argument = "--serve-kernel";

    /// <summary>Tells a reply from whatever a cell writes straight to the process's output.</summary>
    public const string ReplyMark = "\u001Egeonb ";

    /// <summary>The advice on the cell that is running.</summary>
    private static readonly List<Advice> Advised = [];

    public static JsonSerializerOptions Wire { get; } =
        new()
        {
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
            IgnoreReadOnlyProperties = true,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
        };

    public static int Serve()
    {
        using var requests = new BlockingCollection<string>();
        using var replies = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false)) { AutoFlush = true };
        Console.SetIn(TextReader.Null);

        // When the tool goes, so does this process, even in the middle of an endless loop.
        new Thread(() =>
        {
            using var input = new StreamReader(Console.OpenStandardInput());
            while (input.ReadLine() is { } line)
            {
                requests.Add(line);
            }

            Environment.Exit(0);
        }).Start();

        CompositeKernel? kernel = null;
        foreach (var request in requests.GetConsumingEnumerable().Select(line => JsonSerializer.Deserialize<KernelRequest>(line, Wire)!))
        {
            if (request.Folder is not null)
            {
                kernel?.Dispose();
                kernel = Start(request.Folder);
            }

            var reply = request.Answers is { } answers
                ? new([], null, [], [.. Exercise.Keys.Select(key => Judge(key, answers))])
                : Run(kernel!, request.Code ?? "");
            replies.WriteLine($"\n{ReplyMark}{JsonSerializer.Serialize(reply, Wire)}");
        }

        return 0;
    }

    /// <summary>Runs of printed text as one output each.</summary>
    public static List<CellOutput> Joined(IEnumerable<CellOutput> outputs)
    {
        var runs = new List<List<CellOutput>>();
        foreach (var output in outputs)
        {
            runs.AddRange(
                output.IsStream && runs is [.., var last] && last[0].Kind == output.Kind
                    ? []
                    :
                    [
                        [],
                    ]
            );
            runs[^1].Add(output);
        }

        return runs.ConvertAll(run =>
            run.Count == 1
                ? run[0]
                : run[0] with
                {
                    Data = new() { [CellOutput.Plain] = string.Concat(run.Select(part => part.Data[CellOutput.Plain])) },
                }
        );
    }

    private static Verdict Judge(AnswerKey key, Dictionary<string, Answer> answers) =>
        answers.GetValueOrDefault(key.Name) is { IsBlank: false } answer && key.Judge(answer) is var feedback
            ? new(key.Name, feedback.Correct == true, $"{feedback}")
            : new(key.Name, false, "");

    private static CompositeKernel Start(string folder)
    {
        Environment.CurrentDirectory = folder;
        CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        Formatter.ResetToDefault();
        Exercise.Reset();
        var csharp = new CSharpKernel().UseKernelHelpers();
        KernelAdvice.Attach(csharp, Advised.AddRange);
        var kernel = new CompositeKernel { csharp };
        kernel.DefaultKernelName = "csharp";
        return kernel;
    }

    private static KernelReply Run(CompositeKernel kernel, string code)
    {
        var reply = new KernelReply([], null, [], []);
        Advised.Clear();
        Exercise.Listener = (name, answer) => reply.Answers[name] = answer;
        var events = string.IsNullOrWhiteSpace(code) ? [] : kernel.SendAsync(new SubmitCode(code)).GetAwaiter().GetResult().Events;
        var shown = events.OfType<DisplayEvent>().ToList();

        // A display that is updated shows only its last state.
        var outputs = shown
            .Where((display, i) => display.ValueId is null || shown.FindLastIndex(later => later.ValueId == display.ValueId) == i)
            .Where(display => display.FormattedValues.Count > 0)
            .Select(display => new CellOutput(
                display switch
                {
                    StandardOutputValueProduced => "stdout",
                    StandardErrorValueProduced => "stderr",
                    ReturnValueProduced => "execute_result",
                    _ => "display_data",
                },
                display.FormattedValues.DistinctBy(value => value.MimeType).ToDictionary(value => value.MimeType, value => value.Value)
            ));
        var error = events.OfType<CommandFailed>().Select(Describe).FirstOrDefault();
        return reply with { Outputs = Joined(outputs), Error = error, Advice = [.. Advised] };
    }

    private static string Describe(CommandFailed failed) =>
        failed.Exception?.GetBaseException() is { } thrown
        && thrown.GetType().Name is not ("CompilationErrorException" or "CodeSubmissionCompilationErrorException")
            ? $"{thrown.GetType().Name}: {thrown.Message}"
            : failed.Message;
}
