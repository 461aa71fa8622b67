namespace GeoNotebooks.Interactive;

/// <summary>The tables of an adjustment. A long one shows its worst rows first and says how many it leaves out.</summary>
/// <param name="most">The most rows in a table.</param>
internal sealed class ResultTables(int most)
{
    public static string Summary(Adjustment fit) =>
        $"{fit}" + (fit.DatumDefect > 0 ? Invariant($", datum defect {fit.DatumDefect}.") : ".");

    public static Sheet Iterations(IEnumerable<Iteration> iterations) =>
        Table
            .Of(iterations, "Iterations")
            .Column("iteration", pass => pass.Number)
            .Column("RᵀWR", pass => pass.SumOfSquares, 4)
            .Column("step, in standard deviations", pass => pass.StepSize < 1e-4 ? "below 0.0001" : Numbers.Significant(pass.StepSize, 2))
            .ToSheet();

    public static Sheet Prospects(IEnumerable<Prospect> prospects, string heading) =>
        Table
            .Of(prospects)
            .Column(heading, prospect => prospect.Candidate.Name)
            .Column("gain (%)", prospect => 100 * prospect.Gain, 1)
            .Column(
                "largest semi-axis (mm)",
                prospect => prospect.Design?.Points.Max(point => point.IsAdjusted(0) ? 1e3 * point.Ellipse().SemiMajor : (double?)null),
                1
            )
            .Column(
                "largest σz (mm)",
                prospect => prospect.Design?.Points.Max(point => point.IsAdjusted(2) ? 1e3 * point.SigmaZ : (double?)null),
                1
            )
            .Column("least redundancy", prospect => prospect.Design?.Observations.Min(observation => observation.Redundancy), 2)
            .Note("The network as it would then be: standard ellipses, a priori.")
            .ToSheet()
            .Compact();

    public IEnumerable<OutputPart> Of(Adjustment fit)
    {
        var network = fit as NetworkAdjustment;
        Sheet[] sheets =
        [
            Points(network?.Points.Where(point => !point.Fixed) ?? []),
            Estimates(network?.OtherUnknowns.Skip(fit.Planned ? network.Model.OrientationCount : 0) ?? fit.Unknowns, fit.Problem.Angles),
            fit.Planned ? Of(fit.Reliability()) : Observations(fit.Observations),
        ];
        return [new Paragraph(Summary(fit)), .. network is null ? [] : Warnings(network), .. sheets.Where(sheet => sheet.Rows.Count > 0)];
    }

    public IEnumerable<OutputPart> Warnings(NetworkAdjustment fit) =>
        Shortlist(fit.Warnings, _ => 0, "warning", out var omitted)
            .Concat(omitted)
            .Select(warning => new Paragraph("Warning: " + warning, Tone.Bad));

    public Sheet Points(IEnumerable<AdjustedPoint> points)
    {
        static Cell[] Row(AdjustedPoint point)
        {
            var ellipse = point.IsAdjusted(0) ? point.Ellipse() : null;
            var (frame, angles) = (point.Fit.Model.Survey.Frame, point.Fit.Problem.Angles);
            var axes = Enumerable.Range(0, 3).Select(frame.SourceOf).ToArray();
            return
            [
                point.Id,
                .. axes.Select(axis =>
                    !point.Has(axis.Index) ? Cell.Of(null)
                    : point.OnEllipsoid && axis.Index < 2
                        ? new(
                            (axis.Index == 0 ? point.Geodetic.Latitude : point.Geodetic.Longitude).ToString(
                                angles,
                                angles == AngleUnit.Dms ? 5 : 8
                            ),
                            true
                        )
                    : Cell.Of(axis.Sign * point.Value(axis.Index), 4)
                ),
                .. axes.Select(axis => Cell.Of(point.IsAdjusted(axis.Index) ? 1e3 * point.Sigma(axis.Index) : null, 1)),
                Cell.Of(1e3 * ellipse?.SemiMajor, 1),
                Cell.Of(1e3 * ellipse?.SemiMinor, 1),
                new(
                    ellipse is null ? Digits.None : ellipse.Bearing.ToString(angles == AngleUnit.Gon ? angles : AngleUnit.Degrees, 1),
                    true
                ),
            ];
        }

        var shown = Shortlist(points, point => point.Variance, "point", out var notes);
        var sigmas = shown.Count == 0 ? "" : Estimate.Describe(shown[0].Fit.Sigmas);
        var key = shown.Exists(point => point.IsAdjusted(0))
            ? $"σ and the standard ellipse (semi-axes a and b, bearing of a) are {sigmas}."
            : $"σ is {sigmas}.";
        string[] coordinates = shown is [{ OnEllipsoid: true }, ..]
            ? ["latitude", "longitude", "height (m)", "σ east (mm)", "σ north (mm)", "σ up (mm)"]
            : ["x (m)", "y (m)", "z (m)", "σx (mm)", "σy (mm)", "σz (mm)"];
        return new Sheet("Points", ["point", .. coordinates, "a (mm)", "b (mm)", "bearing"], shown.ConvertAll(Row))
        {
            Notes = shown.TrueForAll(point => point.Fixed) ? notes : [key, .. notes],
        }.Compact();
    }

    public Sheet Estimates(IEnumerable<Estimate> estimates, AngleUnit angles = AngleUnit.Gon)
    {
        var shown = Shortlist(estimates, estimate => estimate.Sigma, "unknown", out var notes);
        var rows = shown.ConvertAll(estimate =>
            new Measure(estimate.Unit, angles) is var measure
                ? new[] { estimate.Name, measure.Value(estimate.Value, estimate.Sigma), measure.Error(estimate.Sigma, estimate.Sigma) }
                : []
        );
        return new("", ["estimate", "value", $"σ, {Estimate.Describe(shown.FirstOrDefault()?.Sigmas ?? default)}"], rows) { Notes = notes };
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
                observation.Rejected ? "rejected"
                : Math.Abs(observation.Weight - 1) > 5e-4 ? $"weight × {Numbers.Significant(observation.Weight, 2)}"
                : "",
            ];
        }

        var shown = Shortlist(observations, Suspicion, "observation", out var notes);
        return new Sheet(
            "Observations",
            ["observation", "observed", "σ, a priori", "residual", "redundancy", "w", "detectable blunder", ""],
            shown.ConvertAll(Row)
        )
        {
            Notes = notes,
        }.Compact();
    }

    public IEnumerable<OutputPart> Of(LocalTest test)
    {
        var shown = Shortlist(test.Observations.Where(observation => !observation.Rejected), test.Size, "observation", out var notes);
        var rows = shown.ConvertAll(observation =>
            new Cell[]
            {
                observation.Name,
                Measure.Of(observation).Error(observation.Residual, observation.Sigma),
                Cell.Of(observation.Redundancy, 3),
                Cell.Of(test.Values[observation.Index], 3),
                test.Size(observation) > test.Limit ? "suspect"
                : observation.Controlled ? ""
                : "uncontrolled",
            }
                .Select(cell => cell with { Shade = test.Size(observation) > test.Limit ? Cell.Marked : null })
                .ToArray()
        );
        return
        [
            Paragraph.Verdict(test.Passed, $"{test}"),
            new Sheet("", ["observation", "residual", "redundancy", test.Symbol, ""], rows) { Notes = notes }.Compact(),
        ];
    }

    public IEnumerable<OutputPart> Of(IReweighted outcome)
    {
        var rejections = Shortlist(
                outcome.Changes.OfType<Rejection>(),
                rejection => Math.Abs(rejection.Statistic),
                "rejection",
                out var notes
            )
            .ConvertAll(rejection =>
                new[]
                {
                    rejection.Observation.Name,
                    Cell.Of(rejection.Statistic, 2),
                    Measure.Of(rejection.Observation).Error(-rejection.Observation.Residual, rejection.Observation.Sigma),
                    Wording.List(rejection.Rivals, 4),
                }
            );
        Sheet[] sheets =
        [
            new Sheet("", ["rejected", "statistic", "estimated blunder", "cannot be told from"], rejections) { Notes = notes }.Compact(),
            Observations(outcome.Changes.OfType<AdjustedObservation>()) with
            {
                Title = "",
            },
            Table
                .Of(outcome.Changes.OfType<VarianceComponent>())
                .Column("group", group => group.Group)
                .Column("redundancy", group => group.Redundancy, 1)
                .Column("factor on σ²", group => group.Factor, 2)
                .Column("its σ", group => group.Sigma, 2)
                .Column("factor on σ", group => group.Factor is { } factor ? Math.Sqrt(factor) : null, 2)
                .ToSheet(),
        ];
        return [new Paragraph($"{outcome}", outcome.Settled ? Tone.Waiting : Tone.Bad), .. sheets.Where(sheet => sheet.Rows.Count > 0)];
    }

    public Sheet Of(Reliability reliability)
    {
        var shown = Shortlist(
            reliability.Fit.Observations.Where(observation => !observation.Rejected),
            observation => -Math.Round(observation.Redundancy, 6),
            "observation",
            out var notes
        );
        var rows = shown.ConvertAll(observation =>
            reliability.DetectableBlunders[observation.Index] is var blunder
                ? new[]
                {
                    observation.Name,
                    Measure.Of(observation).Error(observation.Sigma, observation.Sigma),
                    Cell.Of(observation.Redundancy, 3),
                    blunder is null ? new("undetectable", true) : Measure.Of(observation).Error(blunder, observation.Sigma),
                    Cell.Of(blunder / observation.Sigma, 1),
                    Cell.Of(reliability.Distortions[observation.Index], 1),
                }
                : []
        );
        return new(
            $"Reliability, a priori: {reliability}",
            ["observation", "σ", "redundancy", "detectable blunder", "in σ", "distortion"],
            rows
        )
        {
            Notes =
            [
                "Distortion: the most that this blunder, if unseen, moves any result, in standard deviations of that result.",
                .. notes,
            ],
        };
    }

    /// <summary>Everything in its own order if it fits, else the worst first.</summary>
    public List<T> Shortlist<T>(IEnumerable<T> items, Func<T, double> badness, string noun, out string[] notes)
    {
        var all = items as IReadOnlyList<T> ?? [.. items];
        notes = all.Count <= most ? [] : [$"The worst come first; {Wording.Count(all.Count - most, "more " + noun)} not shown."];
        return all.Count <= most
            ? [.. all]
            : [.. Enumerable.Range(0, all.Count).OrderByDescending(i => (float)badness(all[i])).Take(most).Select(i => all[i])];
    }

    private static double Suspicion(AdjustedObservation observation) =>
        observation.Rejected ? 1e30 : Math.Abs(observation.W ?? 0) / Math.Sqrt(observation.Input.Weight);
}
