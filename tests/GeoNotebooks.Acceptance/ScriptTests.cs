using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GeoNotebooks.Acceptance;

public sealed class ScriptTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    [Fact]
    public async Task The_design_script_meets_its_target_and_saves_its_figure_where_it_is_told()
    {
        var printed = await Run("design.cs", "my plan.svg");

        Assert.Contains("is met with 3 additions", printed);
        Assert.Contains("Added: distance 3-A, direction 2-A, direction 3-A.", printed);
        Assert.Contains("The Gembloux traverse, improved", TextOfTheOnlyFile("my plan.svg"));
    }

    [Fact]
    public async Task The_simulation_script_agrees_with_theory_and_saves_its_figure_in_the_working_folder()
    {
        var printed = await Run("simulate.cs");

        var shares = Regex
            .Matches(printed, @"([\d.]+) \S+ ([\d.]+) % of trials, against (\d+) %")
            .Select(line => line.Groups.Values.Skip(1).Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture)).ToArray())
            .ToList();
        Assert.Contains("2000 trials, all converged.", printed);
        Assert.Equal([95, 80], shares.Select(share => share[2]));
        Assert.All(shares, share => Assert.Equal(share[2], share[0], 3 * share[1]));
        Assert.Contains("Simulated positions of S", TextOfTheOnlyFile("simulate.svg"));
    }

    public void Dispose() => folder.Delete(recursive: true);

    private Task<string> Run(string script, params string[] arguments) =>
        Shell.Run(folder.FullName, "dotnet", ["run", Repository.PathOf("notebooks", "scripts", script), .. arguments]);

    private string TextOfTheOnlyFile(string name)
    {
        var file = Assert.Single(folder.GetFiles());
        var picture = XElement.Load(file.FullName);
        Assert.Equal((name, "svg"), (file.Name, picture.Name.LocalName));
        return picture.Value;
    }
}
