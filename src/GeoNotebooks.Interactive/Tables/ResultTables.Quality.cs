namespace GeoNotebooks.Interactive;

// The tables of tests, reweighting and reliability.
internal sealed partial class ResultTables
{
    private const int MostRivals = 4;

    /// <summary>Rounded, so that observations which are checked equally well keep their order on every machine.</summary>
    public static double RoundedRedundancy(AdjustedObservation observation) => Math.Round(observation.Redundancy, 6);

    public static Tone ToneOf(IReweighted outcome) => outcome.Settled ? Tone.Waiting : Tone.Bad;

    /// <summary>Of the observations not rejected, those with the largest statistics.</summary>
    public List<AdjustedObservation> MostSuspect(LocalTest test, out string[] notes) =>
        Shortlist(test.Observations.Where(observation => !observation.Rejected), test.Size, "observation", out notes);

    /// <summary>Of the observations not rejected, those with the least redundancy.</summary>
    public List<AdjustedObservation> LeastChecked(Adjustment fit, out string[] notes)
    {
        var kept = fit.Observations.Where(observation => !observation.Rejected);
        return Shortlist(kept, observation => -RoundedRedundancy(observation), "observation", out notes);
    }

    public IEnumerable<OutputPart> Of(LocalTest test)
    {
        var rows = MostSuspect(test, out var notes).ConvertAll(observation => TestRow(test, observation));
        var sheet = new Sheet("", ["observation", "residual", "redundancy", test.Symbol, ""], rows) { Notes = notes };
        return [Paragraph.Verdict(test.Passed, $"{test}"), sheet.Compact()];
    }

    /// <summary>A paragraph on the outcome, and then its tables.</summary>
    public IEnumerable<OutputPart> Of(IReweighted outcome) => [new Paragraph($"{outcome}", ToneOf(outcome)), .. Changes(outcome)];

    public IEnumerable<OutputPart> Changes(IReweighted outcome)
    {
        var rejected = Rejections(outcome.Changes.OfType<Rejection>());
        var reweighted = Observations(outcome.Changes.OfType<AdjustedObservation>()) with { Title = "" };
        var rescaled = Components(outcome.Changes.OfType<VarianceComponent>());
        Sheet[] sheets = [rejected, reweighted, rescaled];
        return sheets.Where(sheet => sheet.Rows.Count > 0);
    }

    public Sheet Of(Reliability reliability)
    {
        const string Key = "Distortion: the most that this blunder, if unseen, moves any result, in standard deviations of that result.";
        var rows = LeastChecked(reliability.Fit, out var notes).ConvertAll(observation => ReliabilityRow(reliability, observation));
        string[] headers = ["observation", "σ", "redundancy", "detectable blunder", "in σ", "distortion"];
        return new($"Reliability, a priori: {reliability}", headers, rows) { Notes = [Key, .. notes] };
    }

    private static Cell[] TestRow(LocalTest test, AdjustedObservation observation)
    {
        var suspect = test.Size(observation) > test.Limit;
        var control = observation.Controlled ? "" : "uncontrolled";
        Cell[] row =
        [
            observation.Name,
            Measure.Of(observation).Error(observation.Residual, observation.Sigma),
            Cell.Of(observation.Redundancy, 3),
            Cell.Of(test.Values[observation.Index], 3),
            suspect ? "suspect" : control,
        ];
        return suspect ? Array.ConvertAll(row, cell => cell with { Shade = Cell.Marked }) : row;
    }

    private static Cell[] ReliabilityRow(Reliability reliability, AdjustedObservation observation)
    {
        var measure = Measure.Of(observation);
        var blunder = reliability.DetectableBlunders[observation.Index];
        return
        [
            observation.Name,
            measure.Error(observation.Sigma, observation.Sigma),
            Cell.Of(observation.Redundancy, 3),
            blunder is null ? Cell.Number("undetectable") : measure.Error(blunder, observation.Sigma),
            Cell.Of(blunder / observation.Sigma, 1),
            Cell.Of(reliability.Distortions[observation.Index], 1),
        ];
    }

    private static Cell[] RejectionRow(Rejection rejection)
    {
        var whole = rejection.Whole;
        var blunders = Array.ConvertAll(whole, member => Measure.Of(member).Error(-member.Residual, member.Sigma));
        var names = Array.ConvertAll(whole, member => member.Name);
        return
        [
            Wording.List(names),
            Cell.Of(rejection.Statistic, 2),
            blunders is [var only] ? only : Wording.List(blunders.Select(blunder => blunder.Text)),
            Wording.List(rejection.Rivals.Except(names), MostRivals),
        ];
    }

    private static Sheet Components(IEnumerable<VarianceComponent> groups) =>
        Table
            .Of(groups)
            .Column("group", group => group.Group)
            .Column("redundancy", group => group.Redundancy, 1)
            .Column("factor on σ²", group => group.Factor, 2)
            .Column("its σ", group => group.Sigma, 2)
            .Column("factor on σ", group => group.Factor is { } factor ? Math.Sqrt(factor) : null, 2)
            .ToSheet();

    private Sheet Rejections(IEnumerable<Rejection> rejections)
    {
        var shown = Shortlist(rejections, rejection => Math.Abs(rejection.Statistic), "rejection", out var notes);
        string[] headers = ["rejected", "statistic", "estimated blunder", "cannot be told from"];
        return new Sheet("", headers, shown.ConvertAll(RejectionRow)) { Notes = notes }.Compact();
    }
}
