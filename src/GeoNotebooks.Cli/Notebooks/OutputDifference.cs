using System.Buffers.Text;
using System.Text;
using System.Text.RegularExpressions;

namespace GeoNotebooks.Cli;

/// <summary>Compares stored outputs with fresh ones. Text must match exactly, and numbers but for the noise in their last digits.</summary>
internal static partial class OutputDifference
{
    private const int MostShown = 5;

    // The characters of its line that are shown before and after a difference.
    private const int Before = 70;
    private const int After = 50;

    /// <summary>Null if they agree; else the first difference in each cell that has one.</summary>
    public static string? Between(Notebook stored, Notebook fresh)
    {
        var faults = new List<string>();
        foreach (var (old, now) in stored.Cells.Zip(fresh.Cells))
        {
            if (InCell(Comparable(old.Outputs), Comparable(now.Outputs)) is { } fault)
            {
                faults.Add($"{stored.Path}, {old}: {fault}");
            }
        }

        if (faults.Count == 0)
        {
            return null;
        }

        var shown = string.Join("\n", faults.Take(MostShown));
        return faults.Count > MostShown ? $"{shown}\n... and {Wording.Count(faults.Count - MostShown, "more cell")}." : shown;
    }

    /// <summary>The two texts about their first real difference, or null.</summary>
    /// <param name="stored">One text.</param>
    /// <param name="fresh">The other.</param>
    /// <param name="drawn">Whether the numbers are positions in a picture, any of which may round the other way.</param>
    public static string? Between(string stored, string fresh, bool drawn)
    {
        if (stored == fresh)
        {
            return null;
        }

        var old = Number().Split(stored);
        var now = Number().Split(fresh);
        var shared = Math.Min(old.Length, now.Length);
        var place = 0;
        while (place < shared && PartsAgree(old, now, place, drawn))
        {
            place++;
        }

        if (place == old.Length && place == now.Length)
        {
            return null;
        }

        var inside = place < shared ? old[place].AsSpan().CommonPrefixLength(now[place]) : 0;
        int OffsetIn(string[] parts) => parts.Take(place).Sum(part => part.Length) + inside;
        return $"\n  stored: {Excerpt(stored, OffsetIn(old))}\n  fresh:  {Excerpt(fresh, OffsetIn(now))}";
    }

    /// <summary>Splitting leaves text at even places and numbers at odd ones.</summary>
    private static bool PartsAgree(string[] old, string[] now, int place, bool drawn)
    {
        if (old[place] == now[place])
        {
            return true;
        }

        if (place % 2 == 0)
        {
            return false;
        }

        // A number just after a tag is a label, not a position.
        var isPosition = drawn && !old[place - 1].EndsWith('>');
        return PrintedNumbers.Agree(old[place], now[place], isPosition);
    }

    private static string Excerpt(string text, int at)
    {
        var lineStart = at == 0 ? 0 : text.LastIndexOf('\n', at - 1) + 1;
        var start = Math.Max(at - Before, lineStart);
        var end = Math.Min(text.Length, at + After);
        return text[start..end].Split('\n')[0];
    }

    private static string? InCell(List<CellOutput> stored, List<CellOutput> fresh)
    {
        if (stored.Count != fresh.Count)
        {
            return $"{Wording.Count(stored.Count, "output")} stored, but it now gives {Wording.Count(fresh.Count, "output")}.";
        }

        return stored.Zip(fresh, InOutput).FirstOrDefault(fault => fault is not null);
    }

    private static string? InOutput(CellOutput stored, CellOutput fresh)
    {
        // Plain text first, since its difference reads best.
        var types = stored.Data.Keys.Union(fresh.Data.Keys).OrderBy(type => type != CellOutput.Plain);
        foreach (var type in types)
        {
            var drawn = type != CellOutput.Plain && fresh.Data.ContainsKey("image/svg+xml");
            var old = Unpacked(stored.Data.GetValueOrDefault(type, ""));
            var now = Unpacked(fresh.Data.GetValueOrDefault(type, ""));
            if (Between(old, now, drawn) is { } excerpts)
            {
                var what = drawn ? "figure" : "output";
                return $"its {what} differs ({type}).{excerpts}";
            }
        }

        return null;
    }

    /// <summary>Without what Jupyter adds on saving: its start-up script, advice, compiler warnings, and breaks in printed text.</summary>
    private static List<CellOutput> Comparable(List<CellOutput> outputs) =>
        CellOutput.Joined(outputs.Where(output => !IsFromJupyter(output)));

    private static bool IsFromJupyter(CellOutput output)
    {
        var html = output.Data.GetValueOrDefault("text/html", "");
        var isStartUp = html.Contains("dotnet-interactive-this-cell", StringComparison.Ordinal);
        var isAdvice = html.StartsWith($"<div class=\"{Advice.HtmlClass} ", StringComparison.Ordinal);
        var isWarning = output.Kind == "stderr" && output.Data[CellOutput.Plain].Contains("warning CS", StringComparison.Ordinal);
        return isStartUp || isAdvice || isWarning;
    }

    /// <summary>With its SVG pictures as text, so that their numbers can be compared.</summary>
    private static string Unpacked(string text) => Picture().Replace(text, Decoded);

    private static string Decoded(Match picture) =>
        Base64.IsValid(picture.ValueSpan) ? Encoding.UTF8.GetString(Convert.FromBase64String(picture.Value)) : picture.Value;

    [GeneratedRegex(@"(-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,3})?)")]
    private static partial Regex Number();

    [GeneratedRegex(@"(?<=data:image/svg\+xml;base64,)[A-Za-z0-9+/=]+")]
    private static partial Regex Picture();
}
