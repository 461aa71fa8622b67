using System.CommandLine;

namespace GeoNotebooks.Cli;

/// <summary>The commands that hand out exercises and mark them.</summary>
internal static class TeachingCommands
{
    private const string Caution =
        "Grading runs the students' code with your rights: it can read and change your files and use the network. Use a throwaway account, container or virtual machine.";

    public static Command Assign(Terminal terminal)
    {
        var lesson = new Argument<string>("LESSON") { Description = "A notebook, or a lesson's name or number." };
        var students = new Option<string>("--students")
        {
            Description = "The class list: CSV or Excel, with a column 'name'.",
            HelpName = "CSV",
            Required = true,
        };
        var folder = new Option<string>("--out")
        {
            Description = "Where to write the notebooks.",
            HelpName = "DIR",
            Required = true,
        };
        var seed = new Option<long>("--seed") { Description = "Another number gives every student other measurements.", HelpName = "N" };
        var command = new Command("assign", "Writes one exercise notebook for each student, with measurements of their own.")
        {
            lesson,
            students,
            folder,
            seed,
        };
        command.SetAction(parsed =>
        {
            var handouts = new Handouts(Notebook.Read(Course.FindLesson(parsed.GetRequiredValue(lesson))));
            var assignment = handouts.Write(
                ClassList.Read(parsed.GetRequiredValue(students), terminal),
                parsed.GetValue(seed),
                Outputs.Folder(parsed.GetRequiredValue(folder))
            );
            terminal.Out.WriteLine(
                Table.Of(assignment.Students).Column("student", student => student.Name).Column("notebook", student => student.File)
            );
            terminal.Out.WriteLine(
                $"Written to {parsed.GetValue(folder)}. Put the returned notebooks back there under the same names, then run geonb grade on it."
            );
        });
        return command;
    }

    public static Command Grade(Terminal terminal)
    {
        var folder = new Argument<string>("DIR") { Description = "The folder that assign wrote, with the returned notebooks in it." };
        var csv = new Option<string>("--csv")
        {
            Description = "Where to write the marks; by default, or with -, they are printed.",
            HelpName = "F",
        };
        var lesson = new Option<string>("--lesson")
        {
            Description = "The lesson whose keys to use, if it has moved since it was assigned.",
            HelpName = "LESSON",
        };
        var memory = CourseCommands.AtLeastOne(
            new("--memory")
            {
                Description = "The memory that a notebook may use.",
                HelpName = "MB",
                DefaultValueFactory = _ => 1024,
            }
        );
        var timeout = CourseCommands.TimeLimit(20);
        var command = new Command("grade", $"Runs the returned notebooks and writes marks and feedback. {Caution}")
        {
            folder,
            csv,
            lesson,
            timeout,
            memory,
        };
        command.SetAction(parsed =>
        {
            var returned = Outputs.Folder(parsed.GetRequiredValue(folder));
            var (assignment, notebooks) = (Assignment.Read(returned), Directory.GetFiles(returned, "*.ipynb"));
            var source = Path.Combine(OutputFile.Resolve(returned), assignment.Lesson);
            source = Course.FindLesson(
                parsed.GetValue(lesson) ?? (File.Exists(source) ? source : Path.GetFileNameWithoutExtension(source))
            );
            var outputs = new Outputs(
                terminal,
                [.. notebooks, source, Path.Combine(returned, Assignment.FileName)],
                [parsed.GetValue(csv)]
            );
            terminal.Tell(Caution);
            if (
                Wording.List(
                    notebooks
                        .Select(path => Path.GetFileName(path))
                        .Except(assignment.Students.Select(student => student.File))
                        .Order(StringComparer.Ordinal)
                )
                is not ""
                    and var strays
            )
            {
                terminal.Tell($"warning: not a name that was handed out, so marked only in place of a missing notebook: {strays}.");
            }

            var all = new Grader(assignment, returned, source, terminal).Mark(
                parsed.GetValue(timeout),
                Math.Max(256, parsed.GetValue(memory))
            );
            outputs.Write(parsed.GetValue(csv) ?? "-", () => Grader.ToCsv(all));
            Array.ForEach(all, marks =>
                OutputFile.Write(Path.Combine(returned, "feedback", Path.ChangeExtension(marks.Student.File, ".txt")), marks.Feedback)
            );
            terminal.Tell($"Feedback is in {Path.Combine(parsed.GetRequiredValue(folder), "feedback")}.");
        });
        return command;
    }
}
