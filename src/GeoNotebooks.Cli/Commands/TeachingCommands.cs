using System.CommandLine;

namespace GeoNotebooks.Cli;

/// <summary>The commands that hand out exercises and mark them.</summary>
internal static class TeachingCommands
{
    private const string Caution =
        "Grading runs the students' code with your rights: it can read and change your files and use the network. Use a throwaway account, container or virtual machine.";

    // A student's limits, unless others are given.
    private const int CellSeconds = 20;
    private const int Megabytes = 1024;

    /// <summary>The kernel's compiler shares the limit, and needs room to start.</summary>
    private const int LeastMegabytes = 256;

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
            var names = ClassList.Read(parsed.GetRequiredValue(students), terminal);
            var target = Outputs.Folder(parsed.GetRequiredValue(folder));
            var assignment = handouts.Write(names, parsed.GetValue(seed), target);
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
        var memory = LimitOptions.Memory(Megabytes);
        var timeout = LimitOptions.Timeout(CellSeconds);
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
            var assignment = Assignment.Read(returned);
            var notebooks = Directory.GetFiles(returned, "*.ipynb");
            var source = Course.FindLesson(parsed.GetValue(lesson) ?? AssignedLesson(assignment, returned));
            string[] inputs = [.. notebooks, source, Path.Combine(returned, Assignment.FileName)];
            var outputs = new Outputs(terminal, inputs, [parsed.GetValue(csv)]);
            terminal.Tell(Caution);
            WarnOfStrays(notebooks, assignment, terminal);

            var megabytes = Math.Max(LeastMegabytes, parsed.GetValue(memory));
            var all = new Grader(assignment, returned, source, terminal).Mark(parsed.GetValue(timeout), megabytes);
            outputs.Write(parsed.GetValue(csv) ?? Outputs.Printed, () => Grader.ToCsv(all));
            WriteFeedback(all, Path.Combine(returned, "feedback"));
            terminal.Tell($"Feedback is in {Path.Combine(parsed.GetRequiredValue(folder), "feedback")}.");
        });
        return command;
    }

    /// <summary>The lesson's path if it has not moved since it was assigned, and else its name.</summary>
    private static string AssignedLesson(Assignment assignment, string folder)
    {
        var path = Path.Combine(OutputFile.Resolve(folder), assignment.Lesson);
        return File.Exists(path) ? path : Path.GetFileNameWithoutExtension(path);
    }

    private static void WarnOfStrays(string[] notebooks, Assignment assignment, Terminal terminal)
    {
        var handedOut = assignment.Students.Select(student => student.File);
        var strays = notebooks.Select(path => Path.GetFileName(path)).Except(handedOut).Order(StringComparer.Ordinal).ToList();
        if (strays.Count > 0)
        {
            terminal.Tell(
                $"warning: not a name that was handed out, so marked only in place of a missing notebook: {Wording.List(strays)}."
            );
        }
    }

    private static void WriteFeedback(Marks[] all, string folder)
    {
        foreach (var marks in all)
        {
            OutputFile.Write(Path.Combine(folder, Path.ChangeExtension(marks.Student.File, ".txt")), marks.Feedback);
        }
    }
}
