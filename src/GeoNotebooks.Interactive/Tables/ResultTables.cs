namespace GeoNotebooks.Interactive;

/// <summary>The tables of an adjustment. A long one shows its worst rows first and says how many it leaves out.</summary>
/// <param name="most">The most rows in a table.</param>
internal sealed partial class ResultTables(int most)
{
    /// <summary>A smaller step is rounding noise, which differs between machines.</summary>
    private const double LeastStep = 1e-4;

    /// <summary>A weight factor this near to 1 is not worth a remark.</summary>
    private const double WeightTolerance = 5e-4;

    /// <summary>Above any w, so that rejected observations come first, and still finite as a float.</summary>
    private const double RejectedSuspicion = 1e30;

    public static string Summary(Adjustment fit) =>
        fit.DatumDefect > 0 ? $"{fit}" + Invariant($", datum defect {fit.DatumDefect}.") : $"{fit}.";

    public static Sheet Iterations(IEnumerable<Iteration> iterations)
    {
        var table = Table
            .Of(iterations, "Iterations")
            .Column("iteration", pass => pass.Number)
            .Column("RᵀWR", pass => pass.SumOfSquares, 4)
            .Column("step, in standard deviations", pass => StepText(pass.StepSize));
        if (iterations.Any(pass => pass.Shortened))
        {
            table = table.Column("shortened, with λ", pass => pass.Shortened ? Numbers.Significant(pass.Damping, 2) : "");
        }

        return table.ToSheet();
    }

    public static Sheet Prospects(IEnumerable<Prospect> prospects, string heading) =>
        Table
            .Of(prospects)
            .Column(heading, prospect => prospect.Candidate.Name)
            .Column("gain (%)", prospect => 100 * prospect.Gain, 1)
            .Column("largest semi-axis (mm)", prospect => LargestSemiAxisInMm(prospect.Design), 1)
            .Column("largest σz (mm)", prospect => LargestSigmaZInMm(prospect.Design), 1)
            .Column("least redundancy", prospect => prospect.Design?.Observations.Min(observation => observation.Redundancy), 2)
            .Note("The network as it would then be: standard ellipses, a priori.")
            .ToSheet()
            .Compact();

    public static double? LargestSemiAxisInMm(NetworkAdjustment? design) =>
        Measure.MmPerMetre * design?.Points.Where(point => point.IsAdjusted(0)).Max(point => (double?)point.Ellipse().SemiMajor);

    public static double? LargestSigmaZInMm(NetworkAdjustment? design) =>
        Measure.MmPerMetre * design?.Points.Where(point => point.IsAdjusted(2)).Max(point => (double?)point.SigmaZ);

    public IEnumerable<OutputPart> Of(Adjustment fit)
    {
        List<OutputPart> parts = [new Paragraph(Summary(fit))];
        List<Sheet> sheets = [];
        if (fit is NetworkAdjustment network)
        {
            // A design has no readings, so its orientations mean nothing.
            var skipped = fit.Planned ? network.Model.OrientationCount : 0;
            parts.AddRange(Warnings(network));
            sheets.Add(Points(network.Points.Where(point => !point.Fixed)));
            sheets.Add(Estimates(network.OtherUnknowns.Skip(skipped), fit.Problem.Angles));
        }
        else
        {
            sheets.Add(Estimates(fit.Unknowns, fit.Problem.Angles));
        }

        sheets.Add(fit.Planned ? Of(fit.Reliability()) : Observations(fit.Observations));
        return [.. parts, .. sheets.Where(sheet => sheet.Rows.Count > 0)];
    }

    public IEnumerable<OutputPart> Warnings(NetworkAdjustment fit)
    {
        var shown = Shortlist(fit.Warnings, _ => 0, "warning", out var omitted);
        return shown.Concat(omitted).Select(warning => new Paragraph("Warning: " + warning, Tone.Bad));
    }

    public Sheet Points(IEnumerable<AdjustedPoint> points)
    {
        var shown = Shortlist(points, point => point.Variance, "point", out var notes);
        return PointTable.Of(shown, notes);
    }

    public Sheet Estimates(IEnumerable<Estimate> estimates, AngleUnit angles = AngleUnit.Gon)
    {
        Cell[] Row(Estimate estimate)
        {
            var measure = new Measure(estimate.Unit, angles);
            return [estimate.Name, measure.Value(estimate.Value, estimate.Sigma), measure.Error(estimate.Sigma, estimate.Sigma)];
        }

        var shown = Shortlist(estimates, estimate => estimate.Sigma, "unknown", out var notes);
        var sigmas = Estimate.Describe(shown.FirstOrDefault()?.Sigmas ?? default);
        return new("", ["estimate", "value", $"σ, {sigmas}"], shown.ConvertAll(Row)) { Notes = notes };
    }

    public Sheet Observations(IEnumerable<AdjustedObservation> observations, Reliability? reliability = null)
    {
        Cell[] Row(AdjustedObservation observation)
        {
            var measure = Measure.Of(observation);
            return
            [
                observation.Name,
                measure.Value(observation.Observed, observation.Sigma),
                measure.Error(observation.Sigma, observation.Sigma),
                measure.Error(observation.Residual, observation.Sigma),
                Cell.Of(observation.Redundancy, 3),
                Cell.Of(observation.W, 2),
                measure.Error(reliability?.Detectable(observation), observation.Sigma),
                Treatment(observation),
            ];
        }

        var shown = Shortlist(observations, Suspicion, "observation", out var notes);
        string[] headers = ["observation", "observed", "σ, a priori", "residual", "redundancy", "w", "detectable blunder", ""];
        return new Sheet("Observations", headers, shown.ConvertAll(Row)) { Notes = notes }.Compact();
    }

    /// <summary>Everything in its own order if it fits, else the worst first.</summary>
    public List<T> Shortlist<T>(IEnumerable<T> items, Func<T, double> badness, string noun, out string[] notes)
    {
        var all = items as IReadOnlyList<T> ?? [.. items];
        if (all.Count <= most)
        {
            notes = [];
            return [.. all];
        }

        notes = [$"The worst come first; {Wording.Count(all.Count - most, "more " + noun)} not shown."];

        // As floats, values that differ only by rounding are equal, and keep their order on every machine.
        var worst = Enumerable.Range(0, all.Count).OrderByDescending(i => (float)badness(all[i])).Take(most);
        return [.. worst.Select(i => all[i])];
    }

    private static string StepText(double size) => size < LeastStep ? "below 0.0001" : Numbers.Significant(size, 2);

    private static string Treatment(AdjustedObservation observation)
    {
        if (observation.Rejected)
        {
            return "rejected";
        }

        var reweighted = Math.Abs(observation.Weight - 1) > WeightTolerance;
        return reweighted ? $"weight × {Numbers.Significant(observation.Weight, 2)}" : "";
    }

    private static double Suspicion(AdjustedObservation observation) =>
        observation.Rejected ? RejectedSuspicion : Math.Abs(observation.W ?? 0) / Math.Sqrt(observation.Input.Weight);
}
