namespace GeoNotebooks.Interactive;

/// <summary>The report of an adjustment or a design: the verdict first, then what is most suspect, then the tables.</summary>
public static class Report
{
    private const int MostInHtml = 1000;
    private const int MostInText = 50;

    /// <summary>Writes one HTML file that needs nothing else: the verdict, the map with its ellipses, the tests and the tables.</summary>
    public static void SaveReport(this NetworkAdjustment fit, string path, string title = "Adjustment report") =>
        OutputFile.Write(path, Page(fit, [], title));

    internal static string Text(NetworkAdjustment fit, IReadOnlyList<IReweighted> steps)
    {
        var verdict = new ReportVerdict(fit, steps);
        return OutputPart.ToText([.. verdict.Parts(), .. Tables(fit, fit.Reliability(), new(MostInText))]);
    }

    internal static string Page(NetworkAdjustment fit, IReadOnlyList<IReweighted> steps, string title)
    {
        var verdict = new ReportVerdict(fit, steps);
        var reliability = fit.Reliability();
        var tables = new ResultTables(MostInHtml);
        var opening = OutputPart.ToHtml([.. verdict.Parts(), .. tables.Warnings(fit)]);
        var figures = string.Concat(Figures(fit, verdict, reliability).Select(figure => FigureHtml.Inline(figure) + "\n"));
        return Page(title, opening + figures + OutputPart.ToHtml(Tables(fit, reliability, tables)));
    }

    /// <summary>The page that stands in for a report when there is no solution.</summary>
    internal static string Failure(string message, string title) => Page(title, OutputPart.ToHtml([Paragraph.Verdict(false, message)]));

    /// <summary>The file and line that an observation was read from, if any.</summary>
    internal static Cell Source(object input) =>
        input is NetworkObservation { File: { } file } observation ? Invariant($"{Path.GetFileName(file)}:{observation.Line}") : "";

    private static string Page(string title, string body) =>
        Html.Document(
            title,
            $"<main>\n<h1>{Html.Escape(title)}</h1>\n<div class=\"output\">{body}</div>\n</main>",
            $"<style>{Html.Style}</style>"
        );

    private static Figure[] Figures(NetworkAdjustment fit, ReportVerdict verdict, Reliability reliability)
    {
        if (fit.Planned)
        {
            return [fit.Plot("The planned network"), fit.PlotRedundancy(), reliability.Plot()];
        }

        if (verdict.Tests is not { } tests)
        {
            return [fit.Plot()];
        }

        return [fit.Plot(), tests.Global.Plot(), tests.Local.Plot(), fit.PlotRedundancy()];
    }

    private static IEnumerable<Sheet> Tables(NetworkAdjustment fit, Reliability reliability, ResultTables tables)
    {
        var newPoints = tables.Points(fit.Points.Where(point => !point.Fixed));
        var fixedPoints = tables.Points(fit.Points.Where(point => point.Fixed)) with { Title = "Fixed points" };
        var others = tables.Estimates(fit.Planned ? [] : fit.OtherUnknowns, fit.Problem.Angles) with
        {
            Title = "Orientations and other unknowns",
        };
        var observations = fit.Planned ? tables.Of(reliability) : tables.Observations(fit.Observations, reliability);
        Sheet[] sheets = [newPoints, fixedPoints, others, observations, SetAside(fit, tables)];
        return sheets.Where(sheet => sheet.Rows.Count > 0);
    }

    private static Sheet SetAside(NetworkAdjustment fit, ResultTables tables)
    {
        Cell[] Row((int Index, string? Item) reason)
        {
            var observation = fit.Model.Survey.Observations[reason.Index];
            return [$"{observation}", Source(observation), reason.Item!];
        }

        var reasons = fit.Model.InUse.Reasons.Index().Where(reason => reason.Item is not null);
        var shown = tables.Shortlist(reasons, _ => 0, "observation", out var notes);
        return new Sheet("Set aside", ["observation", "from", "why"], shown.ConvertAll(Row)) { Notes = notes }.Compact();
    }
}
