using System.Text.Json;

namespace GeoNotebooks.Interactive;

/// <summary>One published figure beside its computed values, which are in the unit that the row shows.</summary>
internal sealed record ComparisonRow(PublishedFigure Figure, string Label, string Unit, double[] Computed)
{
    /// <summary>A longer list shows only a few of its entries.</summary>
    private const int MostEntries = 16;

    private const int FewEntries = 6;
    private const int FewPerLine = 2;

    /// <summary>An entry shows if its error is this part of the worst: just over half, so that an exact half is no tie.</summary>
    private const double NotablyWrong = 0.51;

    /// <summary>A number this large takes a line of its own.</summary>
    private const double LongNumber = 1e4;

    /// <summary>In gon. A figure held this closely is a latitude or a longitude.</summary>
    private const double FineTolerance = 5e-9;

    public Cell[] Cells()
    {
        var factor = Figure.FactorTo(Unit);
        var printed = Figure.IsPrinted ? Array.ConvertAll(Figure.PrintedValues(), value => factor * value) : null;
        var digits = new PrintedDigits(printed, Computed, factor * Figure.Tolerance, UsualDecimals());
        var heading = Heading();
        int[] shown = [.. Enumerable.Range(0, Computed.Length)];
        var perLine = EntriesPerLine();
        if (shown.Length > MostEntries)
        {
            shown = FewOf(shown, printed);
            perLine = FewPerLine;
            heading += Invariant($": {Naming(shown)} of {Computed.Length}");
        }

        Cell Lines(double[] values, Func<double, string> write)
        {
            var lines = shown.Select(i => write(values[i])).Chunk(perLine).Select(line => string.Join(", ", line));
            return Cell.Number(string.Join("\n", lines));
        }

        var asPrinted = printed is null ? Digits.None : Lines(printed, digits.OfPrinted);
        return [heading, Figure.Where, asPrinted, Lines(Computed, digits.OfComputed), Status()];
    }

    private static string Naming(int[] entries)
    {
        if (entries.SequenceEqual(Enumerable.Range(0, FewEntries)))
        {
            return Invariant($"the first {FewEntries}");
        }

        var noun = entries.Length > 1 ? "entries" : "entry";
        return $"{noun} {Wording.List(entries.Select(i => Invariant($"{i + 1}")))}";
    }

    /// <summary>The entries that the print has furthest wrong, or else the first few.</summary>
    private int[] FewOf(int[] all, double[]? printed)
    {
        if (!Figure.IsErratum || printed is null)
        {
            return all[..FewEntries];
        }

        var gaps = Array.ConvertAll(all, i => Math.Abs(printed[i] - Computed[i]));
        var notable = NotablyWrong * gaps.Max();
        return [.. all.Where(i => gaps[i] > notable).Take(FewEntries)];
    }

    private string Heading()
    {
        var unit = Unit.Replace(" mod 200", "", StringComparison.Ordinal)
            .Replace("^2", "²", StringComparison.Ordinal)
            .Replace("^-1", "⁻¹", StringComparison.Ordinal)
            .Replace("^-2", "⁻²", StringComparison.Ordinal);
        return unit == "1" ? Label : $"{Label} ({unit})";
    }

    /// <summary>Those of a latitude, a bearing or a coordinate.</summary>
    private int UsualDecimals() =>
        Unit switch
        {
            "deg" => 8,
            "gon" when Figure.Tolerance < FineTolerance => 8,
            "gon" => 5,
            "m" => 4,
            _ => 0,
        };

    /// <summary>A matrix keeps its rows, and what may be pairs of coordinates stays in pairs.</summary>
    private int EntriesPerLine()
    {
        var recomputed = Figure.Recomputed;
        if (recomputed.ValueKind == JsonValueKind.Array && recomputed[0].ValueKind == JsonValueKind.Array)
        {
            return recomputed[0].GetArrayLength();
        }

        if (Computed.Max(Math.Abs) >= LongNumber)
        {
            return 1;
        }

        return Computed.Length is 2 or 4 or 8 ? 2 : 3;
    }

    private Cell Status() =>
        Figure.Status switch
        {
            "erratum" => new Cell("differs", Shade: Cell.Marked),
            "reproduced" => "agrees",
            _ => "not printed",
        };
}
