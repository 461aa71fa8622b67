namespace GeoNotebooks.Cli;

/// <summary>The lines of a cell that speak to Jupyter's kernel and are not C#.</summary>
internal static class KernelCommands
{
    private static readonly string[] Harmless = ["#!csharp", "#!c#", "#!C#"];

    /// <summary>The source with spaces for the lines that only name its language, so that every position stays.</summary>
    public static string Blanked(string source) =>
        string.Join('\n', source.Split('\n').Select(line => Harmless.Contains(line.Trim()) ? new string(' ', line.Length) : line));

    /// <summary>An error for each line that a page cannot obey.</summary>
    public static List<Advice> Refusals(string source)
    {
        var refusals = new List<Advice>();
        var start = 0;
        foreach (var (index, line) in Blanked(source).Split('\n').Index())
        {
            if (WhyNot(line.Trim()) is { } reason)
            {
                refusals.Add(new(true, index + 1, start, line.Length, reason, ""));
            }

            start += line.Length + 1;
        }

        return refusals;
    }

    private static string? WhyNot(string line)
    {
        if (line.StartsWith("#!", StringComparison.Ordinal))
        {
            return $"`{line.Split(' ')[0]}` is a command of Jupyter's kernel, which this page does not have. Remove the line, or use Jupyter.";
        }

        var isReference = line is ['#', 'r' or 'i', ' ' or '"', ..];
        if (isReference && line.Contains("nuget:", StringComparison.OrdinalIgnoreCase))
        {
            return "This page uses no network, so it cannot fetch a package. `#load \"setup.csx\"` gives the course's libraries.";
        }

        return null;
    }
}
