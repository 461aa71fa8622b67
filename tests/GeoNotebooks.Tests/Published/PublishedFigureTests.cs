using System.Reflection;

namespace GeoNotebooks.Tests;

/// <summary>Marks a static method that computes the figures of one example and returns them as a <see cref="Comparison"/>.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ExampleAttribute(string id) : Attribute
{
    public string Id => id;
}

public class PublishedFigureTests
{
    private static IEnumerable<Example> Examples => Directory.GetFiles(Repository.PathOf("datasets"), "published.json", SearchOption.AllDirectories)
        .SelectMany(file => Dataset.Open(Path.GetFileName(Path.GetDirectoryName(file))).Examples());

    public static TheoryData<string> Ids => [.. Examples.Select(example => example.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void Every_printed_figure_is_held_to_its_recomputed_value(string id)
    {
        var compute = Assert.Single(typeof(PublishedFigureTests).Assembly.GetTypes().SelectMany(type => type.GetMethods()), method => method.GetCustomAttribute<ExampleAttribute>()?.Id == id);

        var comparison = compute.CreateDelegate<Func<Comparison>>()();

        Assert.Equal(id, comparison.Id);
        Assert.Empty(comparison.Unchecked);
    }
}
