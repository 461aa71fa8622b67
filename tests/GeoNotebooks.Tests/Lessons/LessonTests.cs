using System.Text.RegularExpressions;
using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests.Lessons;

public partial class LessonTests
{
    [Fact]
    public void Every_lesson_gives_its_stored_outputs() =>
        Assert.Contains($"{Lesson.Names.Count} notebook", Outcome.Of("check").Succeeded().Out);

    [Theory]
    [MemberData(nameof(Lesson.Names), MemberType = typeof(Lesson))]
    public void A_lesson_is_small_and_has_figures_and_solved_exercises(string name)
    {
        var lesson = new Lesson(name);
        var handouts = new Handouts(lesson.Notebook);

        Assert.InRange(new FileInfo(lesson.Notebook.Path).Length, 1, 1_000_000);
        Assert.NotEmpty($"{lesson.Notebook.Metadata["geonb"]["summary"]}");
        Assert.Contains(lesson.Cells.SelectMany(cell => cell.Outputs), output => output.Data.ContainsKey("image/svg+xml"));
        Assert.InRange(lesson.Exercises.Count, 3, lesson.IsPrimer ? 8 : 4);
        Assert.NotEqual(handouts.SeedOf("Ana", 0), handouts.SeedOf("Ben", 0));
        Assert.All(lesson.Exercises, exercise => Assert.StartsWith("✓ Correct", exercise.Outputs[^1].Data[CellOutput.Plain]));
        Assert.InRange(lesson.Exercises[0].Solution.Split('\n').Length, 1, 4);
    }

    [Theory]
    [MemberData(nameof(Lesson.Names), MemberType = typeof(Lesson))]
    public void Quick_questions_have_one_right_choice_and_a_reason_for_each(string name)
    {
        var questions = new Lesson(name).Cells.FindAll(cell => cell.IsQuestion);

        Assert.InRange(questions.Count, 2, 3);
        foreach (var question in questions)
        {
            var verdicts = Choice().Matches(question.Source).Select(choice => choice.Groups["verdict"].Value).ToList();
            Assert.InRange(verdicts.Count, 2, 4);
            Assert.Equal(Regex.Count(question.Source, "<details"), verdicts.Count);
            Assert.Single(verdicts, "Yes");
        }
    }

    [Theory]
    [InlineData("20-gembloux-resection")]
    [InlineData("21-three-station-traverse")]
    [InlineData("32-medenine-network")]
    public void A_long_lesson_has_a_place_to_stop(string name) =>
        Assert.Contains(new Lesson(name).Cells, cell => cell.Source.StartsWith("> **A place to stop.**", StringComparison.Ordinal));

    [Theory]
    [MemberData(nameof(Lesson.Names), MemberType = typeof(Lesson))]
    public void A_lessons_formulas_are_typeset_and_its_links_lead_somewhere(string name)
    {
        var lesson = new Lesson(name);
        var html = new LessonHtml(lesson.Notebook, new(link => link));
        var faults = new List<string>();
        foreach (var cell in lesson.Cells.Where(cell => cell.IsProse))
        {
            var page = html.ProseCell(cell);
            Assert.DoesNotContain("$", Regex.Replace(page, "<(code|pre)[ >].*?</\\1>", "", RegexOptions.Singleline));
            var links = Link().Matches(page).Select(link => (File: link.Groups["file"].Value, Anchor: link.Groups["anchor"].Value));
            faults.AddRange(links.Where(link => !Leads(lesson, link.File, link.Anchor)).Select(link => $"{cell}: no {link}"));
        }

        lesson.HasNone(faults);
    }

    private static bool Leads(Lesson from, string file, string anchor)
    {
        var path = file == "" ? from.Notebook.Path : Path.Combine(from.Notebook.Folder, file);
        if (anchor == "" || !File.Exists(path))
        {
            return Path.Exists(path);
        }

        var isNotebook = Path.GetExtension(path) == ".ipynb";
        var texts = isNotebook
            ? Notebook.Read(path).Cells.Where(cell => cell.IsProse).Select(cell => cell.Source)
            : [File.ReadAllText(path)];
        return texts.Any(text => new Prose(link => link).ToHtml(text).Contains($" id=\"{anchor}\"", StringComparison.Ordinal));
    }

    [GeneratedRegex("href=\"(?<file>[^\":#]*)(#(?<anchor>[^\"]+))?\"")]
    private static partial Regex Link();

    [GeneratedRegex(
        @"<details><summary>[^$`<\n]+</summary>\n\n\*\*(?<verdict>Yes|No)\.\*\* [^<]{20}.*?\n\n</details>",
        RegexOptions.Singleline
    )]
    private static partial Regex Choice();
}
