namespace GeoNotebooks.Acceptance;

/// <summary>The book as the README's first command writes it, and a browser to read it with.</summary>
public sealed class WrittenBook : Browser
{
    public static string Folder => Repository.PathOf("artifacts", "book");

    public static string Address(string page) => new Uri(Path.Combine(Folder, page + ".html")).AbsoluteUri;

    public override async Task InitializeAsync()
    {
        await Shell.Geonb("book");
        await base.InitializeAsync();
    }
}

[CollectionDefinition(nameof(WrittenBook))]
public sealed class BookReaders : ICollectionFixture<WrittenBook>;
