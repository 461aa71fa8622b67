namespace GeoNotebooks.Interactive;

/// <summary>Reads the scripts and style sheets that are embedded in an assembly.</summary>
internal static class Resources
{
    public static string Text(Type inAssemblyOf, string name)
    {
        using var reader = new StreamReader(
            inAssemblyOf.Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException($"{name} is not embedded.", name)
        );
        return reader.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal);
    }
}
