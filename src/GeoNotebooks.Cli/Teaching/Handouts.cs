using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GeoNotebooks.Cli;

/// <summary>Turns a lesson's section "Exercises" into one notebook for each student.</summary>
internal sealed partial class Handouts
{
    /// <summary>Students' seeds start above the one that a lesson has by default.</summary>
    private const long FirstSeed = 2;

    /// <summary>Enough that no two students share a seed, and few enough to print in a cell. Handed-out work depends on it.</summary>
    private const int SeedBits = 40;

    private const int MostFilesListed = 3;

    private readonly Notebook lesson;
    private readonly NotebookCell setup;
    private readonly List<NotebookCell> section;

    public Handouts(Notebook lesson)
    {
        static bool Opens(NotebookCell cell, string heading) =>
            cell.IsProse && cell.Source.TrimStart().StartsWith(heading, StringComparison.OrdinalIgnoreCase);
        this.lesson = lesson;
        section =
        [
            .. lesson
                .Cells.SelectMany(SplitAtSections)
                .SkipWhile(cell => !Opens(cell, "## Exercises"))
                .TakeWhile((cell, i) => i == 0 || !Opens(cell, "## ")),
        ];
        var setupCell = lesson.Cells.Find(cell => cell.IsCode && cell.Source.Contains("setup.csx", StringComparison.Ordinal));
        var hasExercises = section.Exists(LoadsKeys) && section.Exists(cell => cell.Solution is not null);
        if (setupCell is null || !hasExercises)
        {
            throw new InputException(
                $"{lesson.Path}: there is nothing to hand out. Expected a cell that loads setup.csx, and a section \"## Exercises\" with a cell that loads its keys and cells with solutions."
            );
        }

        setup = setupCell;
    }

    /// <summary>The same for the same lesson, name and seed, on every machine.</summary>
    public long SeedOf(string name, long classSeed)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(Invariant($"{lesson.Name}\n{name}\n{classSeed}")));
        var leadingBits = BinaryPrimitives.ReadUInt64BigEndian(hash) >> (64 - SeedBits);
        return FirstSeed + (long)leadingBits;
    }

    /// <summary>Writes the notebooks, and beside them what they need to run. Nothing is written if that would replace someone's work.</summary>
    public Assignment Write(List<string> names, long classSeed, string folder)
    {
        var course = Course.Find(lesson.Folder);
        var assignment = Assign(names, classSeed, folder);
        var files = assignment.Students.ToDictionary(student => student.File, student => For(student).ToJson());
        var setupScript = File.ReadAllText(Path.Combine(course.Notebooks, "setup.csx"));
        files["setup.csx"] = setupScript.Replace("../artifacts/lib/", "lib/", StringComparison.Ordinal);
        RequireNoOtherWork(folder, files, assignment);

        files[Assignment.FileName] = assignment.ToJson();
        foreach (var (name, text) in files)
        {
            OutputFile.Write(Path.Combine(folder, name), text);
        }

        Course.CopyMissing(course.Root, [.. DatasetFiles(course), .. Directory.GetFiles(course.Root, "dotnet-tools.json")], folder);
        Course.ProvideLibraries(folder);
        Kit.ProvidePlotly(folder);
        return assignment;
    }

    private static void RequireNoOtherWork(string folder, Dictionary<string, string> files, Assignment assignment)
    {
        ToolException Refusal(List<string> others) =>
            new(
                $"{folder} already holds other work ({Wording.List(others, MostFilesListed)}), which is never written over. Choose another folder."
            );

        var replaced = files.Keys.Where(name => HoldsOtherText(Path.Combine(folder, name), files[name])).ToList();
        if (replaced.Count > 0)
        {
            throw Refusal(replaced);
        }

        if (!File.Exists(Path.Combine(folder, Assignment.FileName)))
        {
            return;
        }

        var dropped = Assignment.Read(folder).Students.Except(assignment.Students);
        if (dropped.Any())
        {
            throw Refusal([Assignment.FileName]);
        }
    }

    private static bool HoldsOtherText(string path, string text) => File.Exists(path) && File.ReadAllText(path) != text;

    /// <summary>A heading may stand in the middle of a cell.</summary>
    private static IEnumerable<NotebookCell> SplitAtSections(NotebookCell cell) =>
        cell.IsProse && BeforeSection().Split(cell.Source) is [_, _, ..] parts
            ? parts.Select((part, i) => NotebookCell.New("markdown", Invariant($"part-{cell.Number}-{i}"), part.Trim()))
            : [cell];

    private static bool LoadsKeys(NotebookCell cell) => cell.IsCode && KeyLoad().IsMatch(cell.Source);

    /// <summary>Character references keep a name from being read as Markdown, HTML or TeX.</summary>
    private static string Escaped(char letter)
    {
        var isMarkup = char.IsAscii(letter) && !char.IsAsciiLetterOrDigit(letter) && letter != ' ';
        return isMarkup ? Invariant($"&#{(int)letter};") : $"{letter}";
    }

    private Assignment Assign(List<string> names, long classSeed, string folder)
    {
        var lessonPath = Path.GetRelativePath(OutputFile.Resolve(folder), OutputFile.Resolve(lesson.Path)).Replace('\\', '/');
        var downToKeys = section[..(section.FindLastIndex(LoadsKeys) + 1)];
        var preparation = downToKeys.Where(cell => cell.IsCode && cell.Solution is null).Select(cell => cell.Source);
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var students = new List<Student>();
        foreach (var name in names)
        {
            students.Add(new(name, ClassList.FileName(name, taken), SeedOf(name, classSeed)));
        }

        return new(Assignment.CurrentFormat, lessonPath, setup.Source, [.. preparation], [.. students]);
    }

    /// <summary>The files of the datasets that the exercises open.</summary>
    private IEnumerable<string> DatasetFiles(Course course) =>
        section
            .SelectMany(cell => DatasetName().Matches(cell.Source))
            .Select(match => Path.Combine(course.Root, "datasets", match.Groups[1].Value))
            .Distinct()
            .Where(Directory.Exists)
            .SelectMany(dataset => Directory.GetFiles(dataset, "*", SearchOption.AllDirectories));

    private Notebook For(Student student)
    {
        var name = string.Concat(student.Name.Select(Escaped));
        var opening = NotebookCell.New(
            "markdown",
            "handout-title",
            $"""
            # {lesson.Title.Split(':')[0]}: exercises

            <p class="tex2jax_ignore mathjax_ignore">For <b>{name}</b>.</p>

            Open this file on the book's page *Open a notebook*, or in Jupyter from the course's `notebooks` folder. The measurements are simulated
            for you alone. Write your code where each exercise says so, keep its last line, save the file, and return it under the same name. It is
            marked by running it again, so check that it runs from the top. Your answers are recorded here, but not checked.
            """
        );
        var handout = lesson.Copy([
            opening,
            setup,
            NotebookCell.New("code", "handout-seed", student.SeedCell),
            .. section.Where(cell => !LoadsKeys(cell) || KeyLoad().Replace(cell.Source, "").Trim() != ""),
        ]);
        foreach (var cell in handout.Cells.Where(cell => cell.IsCode))
        {
            cell.Source = KeyLoad().Replace(cell.WithoutSolution, "");
            cell.Store([], null);
        }

        handout.Metadata["geonb"] = new JsonObject { ["lesson"] = lesson.Name, ["student"] = student.Name };
        return handout;
    }

    [GeneratedRegex("""^[ \t]*#load[ \t]+"([^"\n]*/)?keys/[^\n]*\n?""", RegexOptions.Multiline)]
    private static partial Regex KeyLoad();

    [GeneratedRegex("\n(?=## )")]
    private static partial Regex BeforeSection();

    [GeneratedRegex("""Dataset\.Open\("([\w -]+)"\)""")]
    private static partial Regex DatasetName();
}
