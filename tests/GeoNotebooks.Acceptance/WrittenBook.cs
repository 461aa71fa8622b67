using GeoNotebooks.Cli;

namespace GeoNotebooks.Acceptance;

/// <summary>The book as the README's first command writes it, and a browser to read it with.</summary>
public sealed class WrittenBook : Browser
{
    public static string Folder => Repository.PathOf("artifacts", "book");

    public static string ReleasedLesson => Repository.PathOf("tests", "GeoNotebooks.Tests", "Compatibility", "lesson-1.ipynb");

    private static string ReleasedFolder => Repository.PathOf("artifacts", "released-book");

    public static string Address(string page) => new Uri(Path.Combine(Folder, page + ".html")).AbsoluteUri;

    /// <summary>A page of a second book, which holds lesson 00 as first released. Tests that count cells use it, since it never changes.</summary>
    public static string Released(string page = "00-start-here") => new Uri(Path.Combine(ReleasedFolder, page + ".html")).AbsoluteUri;

    public override async Task InitializeAsync()
    {
        await Shell.Geonb("book");
        var course = new Course(Repository.Root);
        var lesson = Notebook.Read(ReleasedLesson).Copy(path: Path.Combine(course.Notebooks, "00-start-here.ipynb"));
        new BookWriter(course, [lesson]).Write(ReleasedFolder);
        await base.InitializeAsync();
    }
}

[CollectionDefinition(nameof(WrittenBook))]
public sealed class BookReaders : ICollectionFixture<WrittenBook>;
