namespace GeoNotebooks.Tests;

/// <summary>The system's browsers. Set CHROMIUM or FIREFOX if one is not on the path under a usual name.</summary>
internal static class Installed
{
    public static string Chromium => Find("CHROMIUM", "chromium", "google-chrome", "chromium-browser");

    /// <summary>Chromium refuses to start as root with its sandbox.</summary>
    public static string[] ChromiumArguments =>
        Environment.IsPrivilegedProcess ? ["--disable-gpu", "--disable-quic", "--no-sandbox"] : ["--disable-gpu", "--disable-quic"];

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
