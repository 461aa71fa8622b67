using System.Runtime.InteropServices.JavaScript;
using GeoNotebooks.Interactive;

namespace GeoNotebooks.Browser;

/// <summary>The calls back to the book's worker, which passes a run's progress on to the page.</summary>
internal sealed partial class Worker : IRunListener
{
    private const string Module = "worker";

    [JSImport("imageOf", Module)]
    public static partial byte[]? ImageOf(string assembly);

    void IRunListener.Planned(List<int> cells) => Planned([.. cells]);

    void IRunListener.Starting(int cell, int step, int steps) => Starting(cell, step, steps);

    // A figure is some 100 kB of text, which passes many times faster as it is than escaped in JSON.
    void IRunListener.Finished(int cell, CellResult result)
    {
        foreach (var output in result.Outputs)
        {
            Output(output.Kind, [.. output.Data.Keys], [.. output.Data.Values]);
        }

        foreach (var advice in result.Advice)
        {
            Mark(advice.IsError, advice.Line, advice.Start, advice.Length);
        }

        foreach (var (exercise, correct) in result.Correct)
        {
            Verdict(exercise, correct);
        }

        var adviceHtml = result.Advice.Count == 0 ? "" : Advice.ToHtml(result.Advice);
        Finished(cell, OutputHtml.Of(result.Outputs), adviceHtml, result.Failed);
    }

    [JSImport("planned", Module)]
    private static partial void Planned(int[] cells);

    [JSImport("starting", Module)]
    private static partial void Starting(int cell, int step, int steps);

    [JSImport("output", Module)]
    private static partial void Output(string kind, string[] mimeTypes, string[] texts);

    [JSImport("mark", Module)]
    private static partial void Mark(bool isError, int line, int start, int length);

    [JSImport("verdict", Module)]
    private static partial void Verdict(string exercise, bool? correct);

    [JSImport("finished", Module)]
    private static partial void Finished(int cell, string html, string adviceHtml, bool failed);
}
