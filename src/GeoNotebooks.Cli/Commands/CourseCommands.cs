using System.CommandLine;

namespace GeoNotebooks.Cli;

/// <summary>The commands that run the course's notebooks.</summary>
internal static class CourseCommands
{
    /// <summary>The time limit of a cell, unless another is given.</summary>
    private const int CellSeconds = 120;

    public static IEnumerable<Command> All(Terminal terminal) =>
        [Book(terminal), Check(terminal), Run(terminal), Lab(terminal), New(terminal)];

    private static Command Book(Terminal terminal)
    {
        var folder = new Option<string>("--out")
        {
            Description = "Where to write it; by default artifacts/book in the course.",
            HelpName = "DIR",
        };
        var stored = new Option<bool>("--stored") { Description = "Use the outputs stored in the lessons instead of running them." };
        var timeout = LimitOptions.Timeout(CellSeconds);
        var command = new Command("book", "Runs every lesson and writes the book, whose cells run in a browser.")
        {
            folder,
            stored,
            timeout,
        };
        command.SetAction(parsed =>
        {
            var course = Course.Find();
            var lessons = course.Lessons.ConvertAll(Notebook.Read);
            var target = Outputs.Folder(parsed.GetValue(folder) ?? Path.Combine(course.Root, "artifacts", "book"));
            var firstRun = File.Exists(course.FrontPage) ? Notebook.Read(course.FrontPage) : null;
            if (!parsed.GetValue(stored))
            {
                List<Notebook> all = firstRun is null ? lessons : [firstRun, .. lessons];
                var passed = Runner.RunAll(all, terminal, parsed.GetValue(timeout), (_, _) => null);
                if (!passed)
                {
                    throw new ToolException("The book was not written.", ExitCodes.Failed);
                }
            }

            terminal.Out.WriteLine(new BookWriter(course, lessons, firstRun).Write(target));
        });
        return command;
    }

    private static Command Check(Terminal terminal)
    {
        var files = new Argument<string[]>("NOTEBOOK") { Description = "The notebooks; by default every lesson." };
        var timeout = LimitOptions.Timeout(CellSeconds);
        var command = new Command("check", "Runs notebooks afresh and compares with their stored outputs.") { files, timeout };
        command.SetAction(parsed =>
        {
            var paths = parsed.GetValue(files) is [_, ..] named ? named.ToList() : Course.Find().Lessons;
            var notebooks = paths.ConvertAll(Notebook.Read);
            var passed = Runner.RunAll(notebooks, terminal, parsed.GetValue(timeout), OutputDifference.Between);
            if (!passed)
            {
                terminal.Out.WriteLine("The check failed. If a change is meant, store it with geonb run.");
                return ExitCodes.Failed;
            }

            terminal.Out.WriteLine($"{Wording.Count(notebooks.Count, "notebook")} checked: the outputs are as stored.");
            return ExitCodes.Done;
        });
        return command;
    }

    private static Command Run(Terminal terminal)
    {
        var files = new Argument<string[]>("NOTEBOOK")
        {
            Description = "The notebooks. One that fails is left as it was.",
            Arity = ArgumentArity.OneOrMore,
        };
        var timeout = LimitOptions.Timeout(CellSeconds);
        var command = new Command("run", "Runs notebooks and stores their outputs.") { files, timeout };
        command.SetAction(parsed =>
        {
            var notebooks = parsed.GetRequiredValue(files).Select(Notebook.Read).ToList();
            var passed = Runner.RunAll(notebooks, terminal, parsed.GetValue(timeout), Save);
            return passed ? ExitCodes.Done : ExitCodes.Failed;
        });
        return command;
    }

    /// <summary>Writes a notebook that has run over its file, or returns why it did not.</summary>
    private static string? Save(Notebook stored, Notebook fresh)
    {
        if (Notebook.Read(fresh.Path).ToJson() != stored.ToJson())
        {
            return $"{fresh.Path} changed while it ran, so it was left as it is. Run it again.";
        }

        OutputFile.Write(fresh.Path, fresh.ToJson());
        return null;
    }

    private static Command New(Terminal terminal)
    {
        var folder = new Argument<string>("DIR") { Description = "Where to write it. A file that is already there is never changed." };
        var student = new Option<bool>("--student") { Description = "Leave the exercises blank. They still check answers and give hints." };
        var command = new Command("new", "Writes a working copy of the course, for use without the repository.") { folder, student };
        command.SetAction(parsed =>
        {
            var source = Path.Combine(AppContext.BaseDirectory, "course");
            var target = Outputs.Folder(parsed.GetRequiredValue(folder));
            var files = Directory.GetFiles(source, "*", SearchOption.AllDirectories);
            var kept = Course.CopyMissing(source, files, target, parsed.GetValue(student) ? StudentCopy.Of : null);
            if (kept.Count > 0)
            {
                terminal.Tell(
                    $"Kept your own {Wording.List(kept)}. To get the course's version of a file, rename yours and run this again."
                );
            }

            Course.ProvideLibraries(new Course(target).Notebooks);
            terminal.Out.WriteLine($"The course is in {target}. Go there, and run geonb lab to work in Jupyter or geonb book to read it.");
        });
        return command;
    }

    private static Command Lab(Terminal terminal)
    {
        var passed = new Argument<string[]>("JUPYTER-OPTION") { Description = "Passed to Jupyter, such as --no-browser or --port=9000." };
        var prepare = new Option<bool>("--prepare")
        {
            Description = "Only set up the libraries and the kernel, for VS Code or a Jupyter that you start yourself.",
        };
        var command = new Command("lab", "Sets up the kernel and opens the course in your Jupyter.") { passed, prepare };
        command.SetAction(parsed =>
            new JupyterLauncher(Course.Find(), terminal).Open(parsed.GetValue(passed) ?? [], parsed.GetValue(prepare))
        );
        return command;
    }
}
