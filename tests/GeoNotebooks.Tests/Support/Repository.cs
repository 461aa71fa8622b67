namespace GeoNotebooks.Tests;

internal static class Repository
{
    public static string Root { get; } = Find(new(AppContext.BaseDirectory));

    /// <summary>Reference material beside the checkout, which a user's machine does not have.</summary>
    public static string Shared => Path.GetFullPath(Path.Combine(Root, "..", "shared"));

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    private static string Find(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "GeoNotebooks.sln")) ? folder.FullName : Find(folder.Parent);
}

/// <summary>Runs only where the reference material is present, and shows as skipped elsewhere.</summary>
public sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() =>
        Skip = Directory.Exists(Path.Combine(Repository.Shared, "networks")) ? null : "Needs the reference files in ../shared.";
}
