using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GeoNotebooks.Cli;

/// <summary>Turns a lesson's section "Exercises" into one notebook for each student.</summary>
internal sealed partial class Handouts
{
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
        setup =
            lesson.Cells.Find(cell => cell.IsCode && cell.Source.Contains("setup.csx", StringComparison.Ordinal)) is { } first
            && section.Exists(LoadsKeys)
            && section.Exists(cell => cell.Solution is not null)
                ? first
                : throw new InputException(
                    $"{lesson.Path}: there is nothing to hand out. Expected a cell that loads setup.csx, and a section \"## Exercises\" with a cell that loads its keys and cells with solutions."
                );
    }

    /// <summary>The same for the same lesson, name and seed, on every machine.</summary>
    public long SeedOf(string name, long classSeed) =>
        2
        + (long)(
            BinaryPrimitives.ReadUInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(Invariant($"{lesson.Name}\n{name}\n{classSeed}"))))
            >> 24
        );

    /// <summary>Writes the notebooks, and beside them what they need to run. Nothing is written if that would replace someone's work.</summary>
    public Assignment Write(List<string> names, long classSeed, string folder)
    {
        var (taken, course) = (new HashSet<string>(StringComparer.OrdinalIgnoreCase), Course.Find(lesson.Folder));
        var assignment = new Assignment(
            Assignment.CurrentFormat,
            Path.GetRelativePath(OutputFile.Resolve(folder), OutputFile.Resolve(lesson.Path)).Replace('\\', '/'),
            setup.Source,
            [
                .. section[..(section.FindLastIndex(LoadsKeys) + 1)]
                    .Where(cell => cell.IsCode && cell.Solution is null)
                    .Select(cell => cell.Source),
            ],
            [.. names.Select(name => new Student(name, ClassList.FileName(name, taken), SeedOf(name, classSeed)))]
        );
        var files = assignment.Students.ToDictionary(student => student.File, student => For(student).ToJson());
        files["setup.csx"] = File.ReadAllText(Path.Combine(course.Notebooks, "setup.csx"))
            .Replace("../artifacts/lib/", "lib/", StringComparison.Ordinal);
        var replaced = files
            .Where(file => Path.Combine(folder, file.Key) is var path && File.Exists(path) && File.ReadAllText(path) != file.Value)
            .Select(file => file.Key)
            .ToList();
        if (
            replaced.Count > 0
            || (
                File.Exists(Path.Combine(folder, Assignment.FileName)) && Assignment.Read(folder).Students.Except(assignment.Students).Any()
            )
        )
        {
            throw new ToolException(
                $"{folder} already holds other work ({Wording.List(replaced.DefaultIfEmpty(Assignment.FileName), 3)}), which is never written over. Choose another folder."
            );
        }

        files[Assignment.FileName] = assignment.ToJson();
        foreach (var (name, text) in files)
        {
            OutputFile.Write(Path.Combine(folder, name), text);
        }

        var datasets = section
            .SelectMany(cell => DatasetName().Matches(cell.Source))
            .Select(match => Path.Combine(course.Root, "datasets", match.Groups[1].Value))
            .Distinct()
            .Where(Directory.Exists);
        Course.CopyMissing(
            course.Root,
            [
                .. datasets.SelectMany(dataset => Directory.GetFiles(dataset, "*", SearchOption.AllDirectories)),
                .. Directory.GetFiles(course.Root, "dotnet-tools.json"),
            ],
            folder
        );
        Course.ProvideLibraries(folder);
        Kit.ProvidePlotly(folder);
        return assignment;
    }

    /// <summary>A heading may stand in the middle of a cell.</summary>
    private static IEnumerable<NotebookCell> SplitAtSections(NotebookCell cell) =>
        cell.IsProse && BeforeSection().Split(cell.Source) is [_, _, ..] parts
            ? parts.Select((part, i) => NotebookCell.New("markdown", Invariant($"part-{cell.Number}-{i}"), part.Trim()))
            : [cell];

    private static bool LoadsKeys(NotebookCell cell) => cell.IsCode && KeyLoad().IsMatch(cell.Source);

    private Notebook For(Student student)
    {
        // Character references keep a name from being read as Markdown, HTML or TeX.
        var name = string.Concat(
            student.Name.Select(letter =>
                char.IsAscii(letter) && !char.IsAsciiLetterOrDigit(letter) && letter != ' ' ? Invariant($"&#{(int)letter};") : $"{letter}"
            )
        );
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
