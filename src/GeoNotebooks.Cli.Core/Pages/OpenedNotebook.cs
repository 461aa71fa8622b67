namespace GeoNotebooks.Cli;

/// <summary>One cell of an opened notebook. Its HTML is the notebook's own, and the page must clean it.</summary>
/// <param name="Source">The code, or null for prose.</param>
/// <param name="Exercise">The exercise that the code checks, if any.</param>
/// <param name="Html">The prose, or the code's stored outputs.</param>
internal sealed record OpenedCell(string? Source, string? Exercise, string Html);

/// <summary>A notebook that a reader has opened in the book, made ready to show. Nothing in it is run.</summary>
/// <param name="Json">The whole notebook, to be saved again with the reader's changes.</param>
/// <param name="Cells">One for each of its cells.</param>
internal sealed record OpenedNotebook(string Json, List<OpenedCell> Cells)
{
    public static OpenedNotebook Read(string path)
    {
        var notebook = Notebook.Read(path);
        var prose = new Prose(link =>
            Path.GetExtension(link) is ".ipynb" or ".md" ? Path.GetFileNameWithoutExtension(link) + ".html" : null
        );
        return new(notebook.ToJson(), notebook.Cells.ConvertAll(cell => Shown(cell, prose)));
    }

    private static OpenedCell Shown(NotebookCell cell, Prose prose)
    {
        if (cell.IsCode)
        {
            return new(cell.Source, cell.Exercise, OutputHtml.Of(cell.Outputs));
        }

        var asTyped = $"<pre>{Html.Escape(cell.Source)}</pre>";
        try
        {
            return new(null, null, cell.IsProse ? prose.ToHtml(cell.Source) : asTyped);
        }
        catch (Exception fault) when (fault is FormatException or ArgumentException)
        {
            return new(null, null, $"<p><small>This text is shown as typed: {Html.Escape(fault.Message)}.</small></p>{asTyped}");
        }
    }
}
