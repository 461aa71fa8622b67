using System.Text.Json.Nodes;
using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests;

internal sealed record Outcome(int Code, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out);

    /// <summary>Runs the tool in this process.</summary>
    public static Outcome Of(params string[] arguments)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var code = Program.Run(arguments, new(output, error, CancellationToken.None));
        return new(code, $"{output}", $"{error}");
    }

    public Outcome Succeeded()
    {
        Assert.True(Code == 0, $"Exit code {Code}.\n{Error}\n{Out}");
        return this;
    }
}

/// <summary>A temporary folder, with a space and an accent in its name.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("geonb été ").FullName;

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    /// <summary>A notebook in a course of its own. A cell that starts with "# " or "##" is prose.</summary>
    public string Notebook(string name, params string[] cells)
    {
        Write("notebooks/setup.csx", File.ReadAllText(Repository.PathOf("notebooks", "setup.csx")));
        var json = cells.Select((source, i) => NotebookCell.New(source[..2] is "# " or "##" ? "markdown" : "code", $"c{i}", source).Json);
        return Write(
            $"notebooks/{name}.ipynb",
            $"{new JsonObject { ["cells"] = new JsonArray([.. json]), ["metadata"] = new JsonObject { ["mine"] = 7 }, ["nbformat"] = 4, ["nbformat_minor"] = 5 }}"
        );
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
