using System.Runtime;

namespace GeoNotebooks.Cli;

/// <summary>
/// Most of a short adjustment is the runtime loading and compiling code. It can note which code a run needed, and prepare that on
/// another core during the next run. The note is only a hint, so a run goes on without it wherever it cannot be kept.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    private readonly string kept;

    /// <summary>The runtime writes in place, so each run has a file of its own, and runs side by side never see half of one.</summary>
    private readonly string own;

    private StartupProfile(string folder)
    {
        kept = Path.Combine(folder, "startup.profile");
        own = Path.Combine(folder, Path.GetRandomFileName());
    }

    /// <summary>Null if the user has no folder that it can be kept in.</summary>
    public static StartupProfile? Start()
    {
        var data = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        return Path.IsPathRooted(data) ? StartIn(Path.Combine(data, "geonb")) : null;
    }

    public void Dispose()
    {
        // This ends the recording, and writes it.
        ProfileOptimization.StartProfile(null);
        MoveIfThere(own, kept);
    }

    private static StartupProfile? StartIn(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
            var profile = new StartupProfile(folder);

            // It is taken rather than copied, so that a damaged one is used at most once.
            MoveIfThere(profile.kept, profile.own);
            ProfileOptimization.SetProfileRoot(folder);
            ProfileOptimization.StartProfile(Path.GetFileName(profile.own));

            // It has been read by now, and a run that is killed must leave nothing behind.
            File.Delete(profile.own);
            return profile;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static void MoveIfThere(string from, string to)
    {
        if (!File.Exists(from))
        {
            return;
        }

        try
        {
            File.Move(from, to, overwrite: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Another run was there first.
        }
    }
}
