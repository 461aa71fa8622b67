using System.CommandLine;
using System.Diagnostics;
using GeoNotebooks;
using GeoNotebooks.Benchmark;

const int MillionSide = 1000;

var geonb = new Option<string>("--geonb") { Description = "The installed tool.", DefaultValueFactory = _ => "geonb" };
var baseline = new Option<string>("--baseline") { Description = "The path of an older geonb, to run beside it." };
var gama = new Option<string>("--gama") { Description = "The path of gama-local, to run beside it on files of up to 3 MB." };
var sides = new Option<int[]>("--grids")
{
    Description = "The sides of the grids.",
    AllowMultipleArgumentsPerToken = true,
    DefaultValueFactory = _ => [50, 100, 316],
};
var million = new Option<bool>("--million") { Description = "Add the 1000 × 1000 grid, which takes minutes and most of 16 GB." };
var files = new Option<string[]>("--files") { Description = "Further gama-local files.", AllowMultipleArgumentsPerToken = true };
var folderOfBook = new Argument<string>("DIR") { Description = "The folder that geonb book wrote." };
var book = new Command("book", "Times the book's cells in Chromium, and weighs its runtime.") { folderOfBook };
book.SetAction(parsed => BookSpeed.Print(parsed.GetValue(folderOfBook)));
var command = new RootCommand("Times whole runs of geonb adjust, and a small adjustment in a warm process.")
{
    geonb,
    baseline,
    gama,
    sides,
    million,
    files,
    book,
};
command.SetAction(parsed =>
{
    var folder = Directory.CreateDirectory(Path.Combine("artifacts", "benchmark")).FullName;
    var whole = new WholeRuns(parsed.GetValue(geonb), parsed.GetValue(baseline), parsed.GetValue(gama), folder);
    var grids = parsed.GetValue(sides).ToList();
    if (parsed.GetValue(million))
    {
        grids.Add(MillionSide);
    }

    whole.PrintAdjustments(parsed.GetValue(files).Concat(grids.Select(side => GridNetwork.Write(side, folder))));
    whole.PrintSnooping();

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
