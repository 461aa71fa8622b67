namespace GeoNotebooks.Cli;

/// <summary>Counts off jobs as they end on several threads, as in "[3/20] ...", and keeps the lines of each together.</summary>
internal sealed class Tally(int jobs, Terminal terminal)
{
    private readonly Lock speaking = new();
    private int done;

    public void Report(string outcome, params IEnumerable<string> warnings)
    {
        lock (speaking)
        {
            done++;
            terminal.Tell(Invariant($"[{done}/{jobs}] {outcome}"));
            foreach (var warning in warnings)
            {
                terminal.Tell(warning);
            }
        }
    }
}
