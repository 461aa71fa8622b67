using System.Reflection;
using System.Text.Json;

namespace GeoNotebooks.Tests.Published;

/// <summary>Marks a static method that computes the figures of one example and returns them as a <see cref="Comparison"/>.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ExampleAttribute(string id) : Attribute
{
    public string Id => id;
}

public class PublishedFigureTests
{
    private static IEnumerable<Example> Examples =>
        Directory
            .GetFiles(Repository.PathOf("datasets"), "published.json", SearchOption.AllDirectories)
            .SelectMany(file => Dataset.Open(Path.GetFileName(Path.GetDirectoryName(file))).Examples());

    public static TheoryData<string> Ids => [.. Examples.Select(example => example.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void Every_printed_figure_is_held_to_its_recomputed_value(string id)
    {
        var compute = Assert.Single(typeof(PublishedFigureTests).Assembly.GetTypes().SelectMany(type => type.GetMethods()), method =>
            method.GetCustomAttribute<ExampleAttribute>()?.Id == id
        );

        var comparison = compute.CreateDelegate<Func<Comparison>>()();

        Assert.Equal(id, comparison.Id);
        Assert.Empty(comparison.Unchecked);
    }

    [Fact]
    public void The_datasets_hold_all_332_printed_figures() =>
        Assert.Equal(332, Examples.Sum(example => example.Figures.Count(figure => figure.IsPrinted)));

    [SharedTheory]
    [InlineData("bachmann")]
    [InlineData("gembloux")]
    [InlineData("medenine")]
    [InlineData("mons")]
    [InlineData("plan-dimensions")]
    public void The_datasets_keep_the_reference_values_and_tolerances(string source)
    {
        static string Values(Example example) =>
            string.Join(
                "\n",
                example.Figures.Select(figure =>
                    $"{figure.Name}: {figure.Tolerance} {string.Join(" ", PublishedFigure.Entries(figure.Recomputed).Select(entry => entry.GetDouble()))}"
                )
            );
        var reference = JsonElement
            .Parse(File.ReadAllText(Path.Combine(Repository.Shared, "course", source + ".json")))
            .GetProperty("examples")
            .Deserialize<Example[]>(JsonSerializerOptions.Web);

        Assert.All(reference.Where(example => !example.Id.EndsWith("as-printed", StringComparison.Ordinal)), example =>
            Assert.Equal(Values(example), Values(Examples.Single(own => own.Id == example.Id)))
        );
    }
}
