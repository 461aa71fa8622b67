using System.Text.RegularExpressions;

namespace GeoNotebooks.Cli;

/// <summary>Reads the general hint of each exercise from the text of a lesson's keys, so that a page can offer it before anything has run.</summary>
internal static partial class ExerciseHints
{
    public static Dictionary<string, string> Of(Notebook lesson)
    {
        var hints = new Dictionary<string, string>();
        var code = lesson.Cells.Where(cell => cell.IsCode).Select(cell => cell.Source).ToList();
        var loaded = code.SelectMany(source => Load().Matches(source)).Select(load => Path.Combine(lesson.Folder, load.Groups[1].Value));
        var withKeys = code.Concat(loaded.Where(File.Exists).Select(File.ReadAllText))
            .Where(source => source.Contains("Exercise.Key", StringComparison.Ordinal));
        var keys = withKeys.SelectMany(source => CellSyntax.TextsGivenTo(nameof(Exercise.Key), source));
        foreach (var arguments in keys)
        {
            if (arguments is [{ } name, _, .., { Length: > 0 } hint])
            {
                hints[name] = hint;
            }
        }

        return hints;
    }

    [GeneratedRegex("""^[ \t]*#load[ \t]+"([^"\n]+)""", RegexOptions.Multiline)]
    private static partial Regex Load();
}
