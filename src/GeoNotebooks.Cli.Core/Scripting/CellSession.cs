using Microsoft.CodeAnalysis.CSharp;

namespace GeoNotebooks.Cli;

/// <summary>What came of running a cell.</summary>
/// <param name="Outputs">What it printed and displayed.</param>
/// <param name="Advice">Its errors and cautions.</param>
/// <param name="Correct">For each exercise that it checked, whether the answer was right; null with no answer or no key.</param>
internal sealed record CellResult(List<CellOutput> Outputs, List<Advice> Advice, Dictionary<string, bool?> Correct)
{
    public bool Failed => Advice.Exists(advice => advice.IsError);
}

/// <summary>Follows a run, cell by cell. Cells are counted from 0, code only.</summary>
internal interface IRunListener
{
    void Planned(List<int> cells);

    void Starting(int cell, int step, int steps);

    /// <summary>Is told of the reader's cell, and of one above it that was stale or failed.</summary>
    void Finished(int cell, CellResult result);
}

/// <summary>
/// Runs the cells of one page so that each gives what it would in a run from the top, in whatever order the reader takes them.
/// It keeps the variables as they stood after each cell, and goes back to the last cell that is still as it was run.
/// </summary>
internal sealed class CellSession(CellCompiler compiler)
{
    private readonly List<Step> steps = [];

    private CSharpCompilation? LastCompilation => steps.FindLast(step => step.Cell is not null)?.Cell!.Compilation;

    /// <summary>Returns the cell above whose failure kept the reader's from running, or null.</summary>
    public async Task<int?> Run(RunRequest request, IRunListener listener)
    {
        var needed = request.Needed();
        listener.Planned(needed);
        GoBack(request, needed);
        var done = steps.Count;
        foreach (var (place, index) in needed.Index())
        {
            if (place >= done)
            {
                listener.Starting(index, place - done + 1, needed.Count - done);
                await Add(request, index, listener);
            }

            var failedAbove = steps[place].Failed && index != request.Target;
            if (failedAbove && request.IsVital(index, needed.Skip(place + 1)))
            {
                return index;
            }
        }

        return null;
    }

    /// <summary>Forgets the steps that no longer hold; and all the others too, if one of those may have changed their variables.</summary>
    private void GoBack(RunRequest request, List<int> needed)
    {
        bool StillHolds(int place) => needed[place] != request.Target && steps[place].Holds(needed[place], request.Cells[needed[place]]);
        var kept = 0;
        while (kept < steps.Count && StillHolds(kept))
        {
            kept++;
        }

        var forgotten = steps.Skip(kept).Select(step => step.Cell).OfType<CompiledCell>();
        if (forgotten.Any(cell => SideEffects.ReachAbove(cell.Compilation)))
        {
            kept = 0;
        }

        steps.RemoveRange(kept, steps.Count - kept);
    }

    private async Task Add(RunRequest request, int index, IRunListener listener)
    {
        var given = request.Cells[index];
        var isTarget = index == request.Target;
        var variables = steps.LastOrDefault()?.Variables ?? [null];
        if (given.Stopped && !isTarget)
        {
            steps.Add(new(index, given.Source, null, variables, Failed: true));
            return;
        }

        var cell = compiler.Compile(LastCompilation, given.Source, out var errors);
        var result = new CellResult([], errors, []);
        if (cell is not null)
        {
            variables = [.. variables, null];
            result = await Execute(cell, variables, shown: isTarget || given.Stale);
        }

        steps.Add(new(index, given.Source, cell, variables, result.Failed));
        if (isTarget || given.Stale || result.Failed)
        {
            listener.Finished(index, result);
        }
    }

    private static async Task<CellResult> Execute(CompiledCell cell, object?[] variables, bool shown)
    {
        var advice = new List<Advice>(cell.Cautions);
        var correct = new Dictionary<string, bool?>();
        Exercise.Listener = (name, answer) => correct[name] = IsCorrect(name, answer);
        CellHelpers.RunningLine = 0;
        using var recorder = new OutputRecorder(shown);
        try
        {
            var value = await cell.Entry(variables);
            if (value is not null || (shown && cell.EndsInValue()))
            {
                recorder.Show(value, "execute_result", []);
            }
        }
        catch (Exception thrown)
        {
            advice.Insert(0, Adviser.OnException(thrown, CellHelpers.RunningLine, cell.Compilation.SyntaxTrees.Last()));
        }

        return new(recorder.Finish(), advice, correct);
    }

    private static bool? IsCorrect(string exercise, Answer answer) =>
        answer.IsBlank ? null : Exercise.Keys.FirstOrDefault(key => key.Name == exercise)?.Judge(answer).Correct;

    /// <param name="Index">The cell's place on the page.</param>
    /// <param name="Source">Its code when it ran.</param>
    /// <param name="Cell">Null if it did not compile, or was passed over.</param>
    /// <param name="Variables">One object for each cell so far, after a first place that Roslyn keeps for a host.</param>
    /// <param name="Failed">Whether it fell short of its end.</param>
    private sealed record Step(int Index, string Source, CompiledCell? Cell, object?[] Variables, bool Failed)
    {
        public bool Holds(int index, PageCell now) => index == Index && now.Source == Source && (!now.Stale || now.Stopped);
    }
}
