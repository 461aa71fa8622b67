namespace GeoNotebooks;

/// <summary>Hands each file of a network to the reader of its format.</summary>
internal sealed class Readers(Guesses guesses, ReadingLog log)
{
    private readonly HashSet<string> seen = [];
    private readonly Dictionary<string, int> roundsInXml = [];

    /// <summary>The entries come one at a time, so that a million rows are never all held as readings.</summary>
    /// <exception cref="InputException">The file as a whole cannot be used.</exception>
    public IEnumerable<BookEntry> Read(string path)
    {
        var file = new FileContents(path, InputFile.Bytes(path));
        if (!seen.Add(OutputFile.Resolve(path)))
        {
            throw new InputException($"{path}: the file is given twice, which would count its observations twice.");
        }

        return Read(file);
    }

    public IEnumerable<BookEntry> Read(FileContents file)
    {
        if (XmlText.IsIn(file))
        {
            return new GamaReader(file.Path, guesses.IsPlan, roundsInXml, log).Read(file);
        }

        return new FieldBook(guesses, log).Read(file.Path, TextTable.Of(file, Columns.Score));
    }
}
