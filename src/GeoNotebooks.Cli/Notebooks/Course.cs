using System.Text.RegularExpressions;

namespace GeoNotebooks.Cli;

/// <summary>A folder that holds <c>notebooks</c> and <c>datasets</c>: the repository, or a student's copy.</summary>
internal sealed partial record Course(string Root)
{
    /// <summary>Enough for a message to name every lesson.</summary>
    private const int MostLessonsListed = 40;

    /// <summary>What a notebook needs of the tool's own files. The kernel has its own copies of the rest, and must not meet a second.</summary>
    private static readonly string[] LibraryPatterns =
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

    public string Notebooks => Path.Combine(Root, "notebooks");

    /// <summary>The notebook whose cells stand on the book's first page. A course need not have one.</summary>
    public string FrontPage => Path.Combine(Notebooks, "front-page.ipynb");

    /// <summary>The notebooks named NN-name.ipynb, in teaching order, each followed by its primers: NNa-name-primer.ipynb.</summary>
    public List<string> Lessons
    {
        get
        {
            var lessons = Directory
                .GetFiles(Notebooks, "*.ipynb")
                .Where(path => LessonName().IsMatch(Path.GetFileName(path)))
                .Order(StringComparer.Ordinal)
                .ToList();
            if (lessons.Count == 0)
            {
                throw new ToolException($"{Notebooks} holds no lesson. A lesson is named NN-name.ipynb.");
            }

            return lessons.ConvertAll(path => Path.GetRelativePath(Environment.CurrentDirectory, path));
        }
    }

    /// <summary>The course at or above a folder; by default the working folder.</summary>
    public static Course Find(string? start = null)
    {
        var root = NearestFolderWith(Path.Combine("notebooks", "setup.csx"), start ?? Environment.CurrentDirectory)
            ?? throw new ToolException(
                "There is no course here: no folder notebooks with a setup.csx, here or above. Go to the course's folder, or make one with geonb new."
            );
        return new(root);
    }

    /// <summary>A notebook by its path, or a lesson of the course by its name or number.</summary>
    public static string FindLesson(string name)
    {
        if (File.Exists(name))
        {
            return name;
        }

        var lessons = Find().Lessons;
        var matches = lessons.FindAll(path => NamesOf(path).Contains(name));
        if (matches.Count != 1)
        {
            var known = Wording.List(lessons.Select(path => Path.GetFileNameWithoutExtension(path)), MostLessonsListed);
            throw new ToolException($"There is no notebook or lesson '{name}'. There are {known}.");
        }

        return matches[0];
    }

    /// <summary>Copies files to the same places under another folder, and returns those that were left because a different file is there.</summary>
    public static List<string> CopyMissing(string from, IEnumerable<string> files, string to, Func<string, byte[]>? read = null)
    {
        read ??= File.ReadAllBytes;
        var kept = new List<string>();
        var names = files.Select(file => Path.GetRelativePath(from, file)).Order(StringComparer.Ordinal);
        foreach (var name in names)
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
        if (NearestFolderWith("setup.csx", notebookFolder) is not { } folder)
        {
            return;
        }

        var reference = LibraryReference().Match(File.ReadAllText(Path.Combine(folder, "setup.csx")));
        if (!reference.Success)
        {
            return;
        }

        var target = Path.Combine(folder, reference.Groups[1].Value);
        var libraries = LibraryPatterns
            .SelectMany(pattern => Directory.GetFiles(AppContext.BaseDirectory, pattern))
            .Where(file => Path.GetExtension(file) is ".dll" or ".xml");
        foreach (var file in libraries)
        {
            OutputFile.Refresh(Path.Combine(target, Path.GetFileName(file)), File.ReadAllBytes(file));
        }
    }

    /// <summary>The first folder, from this one upwards, that holds a file; or null.</summary>
    private static string? NearestFolderWith(string file, string start)
    {
        for (var folder = new DirectoryInfo(start); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, file)))
            {
                return folder.FullName;
            }
        }

        return null;
    }

    /// <summary>00, start-here, 00-start-here and 00-start-here.ipynb.</summary>
    private static string[] NamesOf(string lesson)
    {
        var stem = Path.GetFileNameWithoutExtension(lesson);
        return [.. stem.Split('-', 2), stem, Path.GetFileName(lesson)];
    }

    [GeneratedRegex(@"^\d\d(-[^.]+|[a-z]-[^.]+-primer)\.ipynb$")]
    private static partial Regex LessonName();

    [GeneratedRegex("^#r +\"(.*lib)/GeoNotebooks[.]dll\"", RegexOptions.Multiline)]
    private static partial Regex LibraryReference();
}
