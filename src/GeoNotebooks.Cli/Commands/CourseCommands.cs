using System.CommandLine;

namespace GeoNotebooks.Cli;

/// <summary>The commands that run the course's notebooks.</summary>
internal static class CourseCommands
{
    public static IEnumerable<Command> All(Terminal terminal) =>
        [Book(terminal), Check(terminal), Run(terminal), Lab(terminal), New(terminal)];

    public static Option<int> TimeLimit(int seconds) =>
        AtLeastOne(
            new("--timeout")
            {
                Description = "Seconds after which a cell is stopped.",
                HelpName = "SECONDS",
                DefaultValueFactory = _ => seconds,
            }
        );

    public static Option<int> AtLeastOne(Option<int> option)
    {
        option.Validators.Add(result =>
        {
            if (
                result.Tokens is [var token]
                && !(int.TryParse(token.Value, CultureInfo.InvariantCulture, out var value) && value is > 0 and <= 1_000_000)
            )
            {
                result.AddError($"{option.Name} is '{token.Value}'; expected a whole number from 1 to 1000000.");
            }
        });
        return option;
    }

    private static Command Book(Terminal terminal)
    {
        var folder = new Option<string>("--out")
        {
            Description = "Where to write it; by default artifacts/book in the course.",
            HelpName = "DIR",
        };
        var stored = new Option<bool>("--stored") { Description = "Use the outputs stored in the lessons instead of running them." };
        var timeout = TimeLimit(120);
        var command = new Command("book", "Runs every lesson and writes the book, whose cells run in a browser.")
        {
            folder,
            stored,
            timeout,
        };
        command.SetAction(parsed =>
        {
            var course = Course.Find();
            var (lessons, target) = (
                course.Lessons.ConvertAll(Notebook.Read),
                Outputs.Folder(parsed.GetValue(folder) ?? Path.Combine(course.Root, "artifacts", "book"))
            );
            var firstRun = File.Exists(course.FrontPage) ? Notebook.Read(course.FrontPage) : null;
            List<Notebook> all = firstRun is null ? lessons : [firstRun, .. lessons];
            if (!parsed.GetValue(stored) && !Runner.RunAll(all, terminal, parsed.GetValue(timeout), (_, _) => null))
            {
                throw new ToolException("The book was not written.", ExitCodes.Failed);
            }

            terminal.Out.WriteLine(new BookWriter(course, lessons, firstRun).Write(target));
        });
        return command;
    }

    private static Command Check(Terminal terminal)
    {
        var files = new Argument<string[]>("NOTEBOOK") { Description = "The notebooks; by default every lesson." };
        var timeout = TimeLimit(120);
        var command = new Command("check", "Runs notebooks afresh and compares with their stored outputs.") { files, timeout };
        command.SetAction(parsed =>
        {
            var notebooks = (parsed.GetValue(files) is [_, ..] named ? [.. named] : Course.Find().Lessons).ConvertAll(Notebook.Read);
            var passed = Runner.RunAll(notebooks, terminal, parsed.GetValue(timeout), (stored, fresh) =>
                OutputDifference.Between(stored, fresh)
            );
            terminal.Out.WriteLine(
                passed
                    ? $"{Wording.Count(notebooks.Count, "notebook")} checked: the outputs are as stored."
                    : "The check failed. If a change is meant, store it with geonb run."
            );
            return passed ? ExitCodes.Done : ExitCodes.Failed;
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
        var timeout = TimeLimit(120);
        var command = new Command("run", "Runs notebooks and stores their outputs.") { files, timeout };
        command.SetAction(parsed =>
            Runner.RunAll([.. parsed.GetRequiredValue(files).Select(Notebook.Read)], terminal, parsed.GetValue(timeout), (stored, fresh) =>
            {
                if (Notebook.Read(fresh.Path).ToJson() != stored.ToJson())
                {
                    return $"{fresh.Path} changed while it ran, so it was left as it is. Run it again.";
                }

                OutputFile.Write(fresh.Path, fresh.ToJson());
                return null;
            }) ? ExitCodes.Done : ExitCodes.Failed
        );
        return command;
    }

    private static Command New(Terminal terminal)
    {
        var folder = new Argument<string>("DIR") { Description = "Where to write it. A file that is already there is never changed." };
        var student = new Option<bool>("--student") { Description = "Leave the exercises blank. They still check answers and give hints." };
        var command = new Command("new", "Writes a working copy of the course, for use without the repository.") { folder, student };
        command.SetAction(parsed =>
        {
            var (source, target) = (Path.Combine(AppContext.BaseDirectory, "course"), Outputs.Folder(parsed.GetRequiredValue(folder)));
            var files = Directory.GetFiles(source, "*", SearchOption.AllDirectories);
            if (Course.CopyMissing(source, files, target, parsed.GetValue(student) ? StudentCopy.Of : null) is [_, ..] kept)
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
