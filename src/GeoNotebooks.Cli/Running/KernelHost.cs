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

        new Thread(() => Listen(requests)).Start();

        CompositeKernel? kernel = null;
        foreach (var line in requests.GetConsumingEnumerable())
        {
            var request = JsonSerializer.Deserialize<KernelRequest>(line, Wire)!;
            if (request.Folder is not null)
            {
                kernel?.Dispose();
                kernel = Start(request.Folder);
            }

            var reply = request.Answers is { } answers ? JudgeAll(answers) : Run(kernel!, request.Code ?? "");
            replies.WriteLine($"\n{ReplyMark}{JsonSerializer.Serialize(reply, Wire)}");
        }

        return 0;
    }

    /// <summary>When the tool goes, so does this process, even in the middle of an endless loop.</summary>
    private static void Listen(BlockingCollection<string> requests)
    {
        using var input = new StreamReader(Console.OpenStandardInput());
        while (input.ReadLine() is { } line)
        {
            requests.Add(line);
        }

        Environment.Exit(0);
    }

    private static KernelReply JudgeAll(Dictionary<string, Answer> answers) =>
        new([], null, [], [.. Exercise.Keys.Select(key => Judge(key, answers))]);

    private static Verdict Judge(AnswerKey key, Dictionary<string, Answer> answers)
    {
        if (answers.GetValueOrDefault(key.Name) is not { IsBlank: false } answer)
        {
            return new(key.Name, false, "");
        }

        var feedback = key.Judge(answer);
        return new(key.Name, feedback.Correct == true, $"{feedback}");
    }

    private static CompositeKernel Start(string folder)
    {
        Environment.CurrentDirectory = folder;
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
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
            .Select(OutputOf);
        var error = events.OfType<CommandFailed>().Select(Describe).FirstOrDefault();
        return reply with { Outputs = CellOutput.Joined(outputs), Error = error, Advice = [.. Advised] };
    }

    private static CellOutput OutputOf(DisplayEvent display)
    {
        var kind = display switch
        {
            StandardOutputValueProduced => "stdout",
            StandardErrorValueProduced => "stderr",
            ReturnValueProduced => "execute_result",
            _ => "display_data",
        };
        var formats = display.FormattedValues.DistinctBy(value => value.MimeType);
        return new(kind, formats.ToDictionary(value => value.MimeType, value => value.Value));
    }

    private static string Describe(CommandFailed failed)
    {
        if (failed.Exception?.GetBaseException() is not { } thrown)
        {
            return failed.Message;
        }

        var type = thrown.GetType().Name;
        var isCompilers = type is "CompilationErrorException" or "CodeSubmissionCompilationErrorException";
        return isCompilers ? failed.Message : $"{type}: {thrown.Message}";
    }
}
