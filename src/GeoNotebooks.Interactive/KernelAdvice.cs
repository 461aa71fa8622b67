using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace GeoNotebooks.Interactive;

/// <summary>Has the <see cref="Adviser"/> look at each cell that a kernel runs, in Jupyter and in the tool alike.</summary>
internal sealed class KernelAdvice
{
    private static readonly ConditionalWeakTable<CSharpKernel, KernelAdvice> Attached = [];

    private readonly CSharpKernel kernel;
    private readonly Action<List<Advice>> tell;

    private KernelAdvice(CSharpKernel kernel, Action<List<Advice>> tell)
    {
        this.kernel = kernel;
        this.tell = tell;
    }

    /// <summary>Only the first call for a kernel counts, so a host that takes the advice itself keeps it out of the outputs.</summary>
    public static void Attach(CSharpKernel kernel, Action<List<Advice>> tell)
    {
        var advice = new KernelAdvice(kernel, tell);
        if (Attached.TryAdd(kernel, advice))
        {
            kernel.AddMiddleware(advice.Watch);
        }
    }

    /// <summary>From the next cell on, shows advice among the outputs of the kernel that is running this code, if there is one.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void ShowInRunningKernel()
    {
        if (KernelInvocationContext.Current?.HandlingKernel is CSharpKernel kernel)
        {
            Attach(kernel, Display);
        }
    }

    private static void Display(List<Advice> all)
    {
        var context = KernelInvocationContext.Current;
        FormattedValue[] formats = [new("text/html", Advice.ToHtml(all)), new("text/plain", Advice.ToText(all))];
        context.Publish(new DisplayedValueProduced(null, context.Command, formats));
    }

    private async Task Watch(KernelCommand command, KernelInvocationContext context, KernelPipelineContinuation next)
    {
        if (command is not SubmitCode cell)
        {
            await next(command, context);
            return;
        }

        // A failure closes the cell's outputs, so advice on it cannot wait until the kernel returns.
        var before = kernel.ScriptState;
        var hasFailed = false;
        using var watch = context.KernelEvents.Subscribe(
            new FailureObserver(failure =>
            {
                hasFailed = true;
                Tell(cell, () => OnFailure(cell.Code, before, failure));
            })
        );
        await next(command, context);
        if (!hasFailed && kernel.ScriptState != before)
        {
            Tell(cell, Cautions);
        }
    }

    private void Tell(SubmitCode cell, Func<List<Advice>> advise)
    {
        try
        {
            if (advise() is [_, ..] all)
            {
                tell(all.ConvertAll(advice => InWholeCell(cell, advice)));
            }
        }
        catch (Exception)
        {
            // Advice is an extra: without it, the cell still has its result or the kernel's own words.
        }
    }

    private List<Advice> Cautions()
    {
        var compilation = kernel.ScriptState.Script.GetCompilation();
        return Adviser.Cautions(compilation, compilation.SyntaxTrees.Last());
    }

    private List<Advice> OnFailure(string code, ScriptState? before, Exception failure)
    {
        if (before is not null && failure.GetBaseException() is CompilationErrorException refusal)
        {
            return OnRefusal(before.Script.ContinueWith(code), refusal);
        }

        if (kernel.ScriptState == before)
        {
            return [];
        }

        var compilation = kernel.ScriptState.Script.GetCompilation();
        var cell = compilation.SyntaxTrees.Last();
        var line = ThrownLine.Of(failure, compilation, cell);
        return [Adviser.OnException(failure, line, cell), .. Cautions()];
    }

    /// <summary>The kernel keeps only the errors of a cell that it refused, so their tree is put into a compilation made anew.</summary>
    private static List<Advice> OnRefusal(Script script, CompilationErrorException refusal)
    {
        var compilation = script.GetCompilation();
        var fresh = compilation.SyntaxTrees.Last();
        var trees = refusal.Diagnostics.Select(error => error.Location.SourceTree);
        if (trees.FirstOrDefault(tree => tree?.FilePath == fresh.FilePath) is not { } refused)
        {
            return Adviser.OnErrors(compilation, fresh, refusal.Diagnostics);
        }

        return Adviser.OnErrors(compilation.ReplaceSyntaxTree(fresh, refused), refused, refusal.Diagnostics);
    }

    /// <summary>The kernel cuts a cell at its magic commands, such as #!time, and compiles each part alone.</summary>
    private static Advice InWholeCell(SubmitCode part, Advice advice)
    {
        var whole = (part.Parent as SubmitCode)?.Code ?? part.Code;
        var start = whole.IndexOf(part.Code, StringComparison.Ordinal);
        if (start <= 0 || advice.Line == 0)
        {
            return advice;
        }

        var linesAbove = whole.AsSpan(0, start).Count('\n');
        return advice with { Line = advice.Line + linesAbove, Start = advice.Length == 0 ? 0 : advice.Start + start };
    }

    private sealed class FailureObserver(Action<Exception> observe) : IObserver<KernelEvent>
    {
        public void OnNext(KernelEvent value)
        {
            if (value is CommandFailed { Exception: { } failure })
            {
                observe(failure);
            }
        }

        public void OnCompleted() { }

        public void OnError(Exception error) { }
    }
}
