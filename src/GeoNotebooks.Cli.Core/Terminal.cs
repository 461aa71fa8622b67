namespace GeoNotebooks.Cli;

/// <summary>Where a command reports to, and how it is stopped.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, CancellationToken Cancellation)
{
    /// <summary>Writes progress or a warning.</summary>
    public void Tell(string message) => Error.WriteLine(Html.Printable(message));
}
