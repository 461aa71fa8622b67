namespace GeoNotebooks.Acceptance;

/// <summary>The system's browsers. Set CHROMIUM or FIREFOX if one is not on the path under a usual name.</summary>
internal static class Installed
{
    public static string Chromium => Find("CHROMIUM", "chromium", "google-chrome", "chromium-browser");

    public static string Firefox => Find("FIREFOX", "firefox-esr", "firefox");

    private static string Find(string setting, params string[] names)
    {
        var paths =
            from name in names
            from folder in Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
            select Path.Combine(folder, name);
        return Environment.GetEnvironmentVariable(setting)
            ?? paths.FirstOrDefault(File.Exists)
            ?? throw new FileNotFoundException($"Install {names[0]}, or set {setting} to its path.");
    }
}
