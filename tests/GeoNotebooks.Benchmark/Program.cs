using System.CommandLine;
using System.Diagnostics;
using GeoNotebooks;
using GeoNotebooks.Benchmark;

var geonb = new Option<string>("--geonb") { Description = "The installed tool.", DefaultValueFactory = _ => "geonb" };
var gama = new Option<string>("--gama") { Description = "The path of gama-local, to run beside it on files of up to 3 MB." };
var sides = new Option<int[]>("--grids")
{
    Description = "The sides of the grids.",
    AllowMultipleArgumentsPerToken = true,
    DefaultValueFactory = _ => [50, 100, 316],
};
var files = new Option<string[]>("--files") { Description = "Further gama-local files.", AllowMultipleArgumentsPerToken = true };
var folderOfBook = new Argument<string>("DIR") { Description = "The folder that geonb book wrote." };
var book = new Command("book", "Times the book's cells in Chromium, and weighs its runtime.") { folderOfBook };
book.SetAction(parsed => BookSpeed.Print(parsed.GetValue(folderOfBook)));
var command = new RootCommand("Times whole runs of geonb adjust, and a small adjustment in a warm process.")
{
    geonb,
    gama,
    sides,
    files,
    book,
};
command.SetAction(parsed =>
{
    var folder = Directory.CreateDirectory(Path.Combine("artifacts", "benchmark")).FullName;
    Console.WriteLine("| Network | geonb | gama-local | Times faster |\n|---|---|---|---|");
    foreach (var path in parsed.GetValue(files).Concat(parsed.GetValue(sides).Select(side => GridNetwork.Write(side, folder))))
    {
        var ours = Measurement.Of(parsed.GetValue(geonb), "adjust", path, "--json", Path.Combine(folder, "out.json"));
        var theirs =
            parsed.GetValue(gama) is { } program && new FileInfo(path).Length < 3_000_000
                ? Measurement.Of(program, path, "--algorithm", "envelope", "--cov-band", "1", "--xml", Path.Combine(folder, "out.xml"))
                : null;
        Console.WriteLine(
            Invariant($"| {Path.GetFileNameWithoutExtension(path)} | {ours} | {theirs} | {theirs?.Seconds / ours.Seconds:F1} |")
        );
    }

    var small = NetworkFile.Read(GridNetwork.Write(2, folder)).Free();
    double Milliseconds()
    {
        var (clock, runs) = (Stopwatch.StartNew(), 0);
        for (; clock.Elapsed.TotalSeconds < 2; runs++)
        {
            var fit = small.Adjust();
            _ = (fit.LocalTest(), fit.Points.Select(point => point.Ellipse()).ToList());
        }

        return clock.Elapsed.TotalMilliseconds / runs;
    }

    Milliseconds();
    Console.WriteLine(Invariant($"\n{small}, free, with its ellipses and w tests: {Milliseconds():F3} ms once warm."));
});
return command.Parse(args).Invoke();
