namespace GeoNotebooks.Tests;

/// <summary>Adjusts the Gembloux traverse, or a changed copy of it, through the command line.</summary>
public abstract class FieldBookFolder : IDisposable
{
    protected static string Points { get; } =
        File.ReadAllText(Repository.PathOf("datasets", "gembloux-traverse", "points.csv")).ReplaceLineEndings("\n");

    protected static string Sights { get; } =
        File.ReadAllText(Repository.PathOf("datasets", "gembloux-traverse", "sights.csv")).ReplaceLineEndings("\n");

    protected static string[] Sigmas { get; } = ["--sigma-direction", "5mgon", "--sigma-zenith", "5mgon", "--sigma-distance", "5.5mm"];

    private protected Scratch Scratch { get; } = new();

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected Outcome Adjust(string sights, string points = null, params string[] options) =>
        Outcome.Of(["adjust", Scratch.Write("points.csv", points ?? Points), Scratch.Write("sights.csv", sights), .. Sigmas, .. options]);

    private protected Outcome Json(string sights, string points = null, params string[] options) =>
        Adjust(sights, points, [.. options, "--json", "-"]);

    /// <summary>Asserts the result of the clean field book.</summary>
    private protected void IsTheTraverse(Outcome outcome)
    {
        static IEnumerable<double> Figures(Outcome each) =>
            each.Succeeded()
                .Json["points"]
                .AsArray()
                .OrderBy(point => (double)point["x"])
                .SelectMany(point => "x y z sx sy sz".Split(' ').Select(name => (double)point[name]))
                .Append((double)each.Json["varianceFactor"]);

        Near.Equal(Figures(Json(Sights)), Figures(outcome), 1e-6);
    }
}
