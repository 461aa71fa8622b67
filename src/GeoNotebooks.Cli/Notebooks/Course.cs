using System.Text.RegularExpressions;

namespace GeoNotebooks.Cli;

/// <summary>A folder that holds <c>notebooks</c> and <c>datasets</c>: the repository, or a student's copy.</summary>
internal sealed partial record Course(string Root)
{
    public string Notebooks => Path.Combine(Root, "notebooks");

    /// <summary>The notebook whose cells stand on the book's first page. A course need not have one.</summary>
    public string FrontPage => Path.Combine(Notebooks, "front-page.ipynb");

    /// <summary>The notebooks named NN-name.ipynb, in teaching order, each followed by its primers: NNa-name-primer.ipynb.</summary>
    public List<string> Lessons =>
        Directory
            .GetFiles(Notebooks, "*.ipynb")
            .Where(path => LessonName().IsMatch(Path.GetFileName(path)))
            .Order(StringComparer.Ordinal)
            .ToList()
            is [_, ..] lessons
            ? lessons.ConvertAll(path => Path.GetRelativePath(Environment.CurrentDirectory, path))
            : throw new ToolException($"{Notebooks} holds no lesson. A lesson is named NN-name.ipynb.");

    /// <summary>The course at or above a folder; by default the working folder.</summary>
    public static Course Find(string? start = null)
    {
        for (var folder = new DirectoryInfo(start ?? Environment.CurrentDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "notebooks", "setup.csx")))
            {
                return new(folder.FullName);
            }
        }

        throw new ToolException(
            "There is no course here: no folder notebooks with a setup.csx, here or above. Go to the course's folder, or make one with geonb new."
        );
    }

    /// <summary>A notebook by its path, or a lesson of the course by its name or number.</summary>
    public static string FindLesson(string name) =>
        File.Exists(name) ? name
        : Find()
            .Lessons.FindAll(path =>
                Path.GetFileNameWithoutExtension(path) is var stem
                && stem.Split('-', 2).Append(stem).Append(Path.GetFileName(path)).Contains(name)
            )
            is [var lesson]
            ? lesson
        : throw new ToolException(
            $"There is no notebook or lesson '{name}'. There are {Wording.List(Find().Lessons.Select(path => Path.GetFileNameWithoutExtension(path)), 40)}."
        );

    /// <summary>Copies files to the same places under another folder, and returns those that were left because a different file is there.</summary>
    public static List<string> CopyMissing(string from, IEnumerable<string> files, string to, Func<string, byte[]>? read = null)
    {
        read ??= File.ReadAllBytes;
        var kept = new List<string>();
        foreach (var name in files.Select(file => Path.GetRelativePath(from, file)).Order(StringComparer.Ordinal))
        {
            var bytes = read(Path.Combine(from, name));
            var target = Path.Combine(to, name);
            if (!Path.Exists(target))
            {
                OutputFile.Refresh(target, bytes);
            }
            else if (!File.Exists(target) || !File.ReadAllBytes(target).AsSpan().SequenceEqual(bytes))
            {
                kept.Add(name);
            }
        }

        return kept;
    }

    /// <summary>Copies this tool's own libraries to where the nearest <c>setup.csx</c> looks for them, so that nothing needs building.</summary>
    public static void ProvideLibraries(string notebookFolder)
    {
        var folder = new DirectoryInfo(notebookFolder);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "setup.csx")))
        {
            folder = folder.Parent;
        }

        if (
            folder is not null
            && LibraryReference().Match(File.ReadAllText(Path.Combine(folder.FullName, "setup.csx"))) is { Success: true } reference
        )
        {
            // The kernel has its own copies of the rest, and must not meet a second.
            string[] wanted =
            [
                "GeoNotebooks.dll",
                "GeoNotebooks.xml",
                "GeoNotebooks.Interactive.*",
                "MathNet.*",
                "CsvHelper.*",
                "ExcelDataReader.*",
                "CSparse.*",
                "Plotly.NET*",
                "DynamicObj*",
                "Fable.*",
                "Giraffe.*",
                "FSharp.Core.*",
            ];
            foreach (
                var file in wanted
                    .SelectMany(pattern => Directory.GetFiles(AppContext.BaseDirectory, pattern))
                    .Where(file => Path.GetExtension(file) is ".dll" or ".xml")
            )
            {
                OutputFile.Refresh(
                    Path.Combine(folder.FullName, reference.Groups[1].Value, Path.GetFileName(file)),
                    File.ReadAllBytes(file)
                );
            }
        }
    }

    [GeneratedRegex(@"^\d\d(-[^.]+|[a-z]-[^.]+-primer)\.ipynb$")]
    private static partial Regex LessonName();

    [GeneratedRegex("^#r +\"(.*lib)/GeoNotebooks[.]dll\"", RegexOptions.Multiline)]
    private static partial Regex LibraryReference();
}
