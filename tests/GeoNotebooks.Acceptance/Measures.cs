namespace GeoNotebooks.Acceptance;

/// <summary>The scripts that measure what the browser has drawn. Each is one function.</summary>
internal static class Measures
{
    public static string Of(string subject) =>
        File.ReadAllText(Repository.PathOf("tests", "GeoNotebooks.Acceptance", subject + "Measures.js")).TrimEnd().TrimEnd(';');
}
