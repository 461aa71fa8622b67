using System.Text;
using System.Text.RegularExpressions;

namespace GeoNotebooks.Cli;

/// <summary>Compares stored outputs with fresh ones. Text must match exactly, and numbers but for the noise in their last digits.</summary>
internal static partial class OutputDifference
{
    private const int MostShown = 5;

    /// <summary>Null if they agree; else the first difference in each cell that has one.</summary>
    public static string? Between(Notebook stored, Notebook fresh)
    {
        var faults = stored
            .Cells.Zip(fresh.Cells, (old, now) => Between(old.Outputs, now.Outputs) is { } fault ? $"{stored.Path}, {old}: {fault}" : null)
            .OfType<string>()
            .ToList();
        return faults.Count == 0
            ? null
            : string.Join("\n", faults.Take(MostShown))
                + (faults.Count > MostShown ? $"\n... and {Wording.Count(faults.Count - MostShown, "more cell")}." : "");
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

        // Splitting leaves text at even places and numbers at odd ones.
        var (old, now) = (Number().Split(stored), Number().Split(fresh));
        var place = Enumerable
            .Range(0, Math.Max(old.Length, now.Length))
            .FirstOrDefault(
                i =>
                    i >= old.Length
                    || i >= now.Length
                    || (old[i] != now[i] && (i % 2 == 0 || !Agree(old[i], now[i], drawn && !old[i - 1].EndsWith('>')))),
                -1
            );
        if (place < 0)
        {
            return null;
        }

        var inside = place < old.Length && place < now.Length ? old[place].AsSpan().CommonPrefixLength(now[place]) : 0;
        string Excerpt(string[] parts, string whole)
        {
            var at = parts.Take(place).Sum(part => part.Length) + inside;
            var start = Math.Max(at - 70, at == 0 ? 0 : whole.LastIndexOf('\n', at - 1) + 1);
            return whole[start..Math.Min(whole.Length, at + 50)].Split('\n')[0];
        }

        return $"\n  stored: {Excerpt(old, stored)}\n  fresh:  {Excerpt(now, fresh)}";
    }

    private static string? Between(List<CellOutput> stored, List<CellOutput> fresh)
    {
        (stored, fresh) = (Comparable(stored), Comparable(fresh));
        if (stored.Count != fresh.Count)
        {
            return $"{Wording.Count(stored.Count, "output")} stored, but it now gives {Wording.Count(fresh.Count, "output")}.";
        }

        // Plain text first, since its difference reads best.
        return stored
            .Zip(fresh)
            .SelectMany(pair =>
                pair.First.Data.Keys.Union(pair.Second.Data.Keys)
                    .OrderBy(type => type != CellOutput.Plain)
                    .Select(type =>
                    {
                        var drawn = type != CellOutput.Plain && pair.Second.Data.ContainsKey("image/svg+xml");
                        return
                            Between(
                                Unpacked(pair.First.Data.GetValueOrDefault(type, "")),
                                Unpacked(pair.Second.Data.GetValueOrDefault(type, "")),
                                drawn
                            )
                                is { } excerpts
                            ? $"its {(drawn ? "figure" : "output")} differs ({type}).{excerpts}"
                            : null;
                    })
            )
            .FirstOrDefault(fault => fault is not null);
    }

    /// <summary>Without what Jupyter adds on saving: its start-up script, advice, compiler warnings, and breaks in printed text.</summary>
    private static List<CellOutput> Comparable(List<CellOutput> outputs) =>
        KernelHost.Joined(
            outputs.Where(output =>
                !output.Data.GetValueOrDefault("text/html", "").Contains("dotnet-interactive-this-cell", StringComparison.Ordinal)
                && !output.Data.GetValueOrDefault("text/html", "").StartsWith($"<div class=\"{Advice.HtmlClass} ", StringComparison.Ordinal)
                && !(output.Kind == "stderr" && output.Data[CellOutput.Plain].Contains("warning CS", StringComparison.Ordinal))
            )
        );

    private static string Unpacked(string text) =>
        Picture()
            .Replace(text, picture =>
                System.Buffers.Text.Base64.IsValid(picture.ValueSpan)
                    ? Encoding.UTF8.GetString(Convert.FromBase64String(picture.Value))
                    : picture.Value
            );

    private static bool Agree(string stored, string fresh, bool drawn)
    {
        var (a, b) = (double.Parse(stored, CultureInfo.InvariantCulture), double.Parse(fresh, CultureInfo.InvariantCulture));
        var (digits, unit) = new[] { stored, fresh }.Select(LastDigit).MinBy(last => last.Unit);
        var (gap, size) = (Math.Abs(a - b), Math.Max(Math.Abs(a), Math.Abs(b)));

        // A whole number is a count. A short decimal that rounds the other way is too rare to excuse a changed result.
        return unit is not 1 && (size < 1e-12 || gap <= 1e-10 * size || ((digits >= 7 || drawn) && gap <= 1.001 * unit));
    }

    private static (int Digits, double Unit) LastDigit(string number)
    {
        var parts = number.Split('e', 'E');
        var decimals = parts[0].Contains('.', StringComparison.Ordinal)
            ? parts[0].Length - parts[0].IndexOf('.', StringComparison.Ordinal) - 1
            : 0;
        return (
            parts[0].TrimStart('-', '0', '.').Count(char.IsDigit),
            Math.Pow(10, (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - decimals)
        );
    }

    [GeneratedRegex(@"(-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,3})?)")]
    private static partial Regex Number();

    [GeneratedRegex(@"(?<=data:image/svg\+xml;base64,)[A-Za-z0-9+/=]+")]
    private static partial Regex Picture();
}
