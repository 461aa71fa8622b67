namespace GeoNotebooks.Interactive;

// The figure of a simulation.
public static partial class Plots
{
    private const int MostTrials = 2000;

    /// <summary>The positions that simulated surveys gave a point, in millimetres about the truth, with the a priori ellipse that should hold this share of them.</summary>
    public static Figure Plot(this Trials<Point> trials, AdjustedPoint truth, double confidence = 0.95, string? title = null)
    {
        var ellipse = truth.Fit.APriori[truth.Id].Ellipse(confidence);
        bool Inside(Point point) => ellipse.Contains(point.X - truth.X, point.Y - truth.Y);
        Point FromTruth(Point point) => new(Measure.MmPerMetre * (point.X - truth.X), Measure.MmPerMetre * (point.Y - truth.Y));

        var share = trials.Share(Inside);
        var count = Wording.Count(trials.Values.Count + trials.Failures.Count, "trial");
        var percent = $"{Numbers.Fixed(100 * share.Value, 1)} ± {Numbers.Fixed(100 * share.Sigma, 1)} %";
        var figure = Figure.Map(title ?? $"Simulated positions of {truth.Id}, about the true one", "mm");
        figure.Note($"Of {count}, {percent} fall inside the ellipse.");
        if (trials.Failures.Count > 0)
        {
            figure.Note($"Not drawn, and counted as outside: {Wording.Count(trials.Failures.Count, "failed trial")}.");
        }

        var byInside = Thinning.Of([.. trials.Values], MostTrials, "trial", figure).ToLookup(Inside);
        if (byInside.Contains(true))
        {
            figure.Points(byInside[true].Select(FromTruth), Marker.Speck, Colour.Blue, "inside");
        }

        if (byInside.Contains(false))
        {
            figure.Points(byInside[false].Select(FromTruth), Marker.Speck, Colour.Red, "outside");
        }

        return figure
            .Ellipse(default, ellipse, 1, Stroke.Dashed, Colour.Black, $"{ellipse.Kind}, a priori")
            .Point("", default, Marker.Cross, Colour.Black, "truth");
    }
}
