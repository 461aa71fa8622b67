namespace GeoNotebooks.Cli;

/// <summary>A code cell as it stands on the page.</summary>
/// <param name="Source">Its code.</param>
/// <param name="Stale">Whether what it shows is out of date, and so is wanted afresh if it runs.</param>
/// <param name="Stopped">Whether the reader had to stop this code. It is then not run for another cell's sake.</param>
internal sealed record PageCell(string Source, bool Stale = false, bool Stopped = false);

/// <summary>The cells of a page from the top, down to the one that the reader is working on.</summary>
/// <param name="Cells">The last is the reader's.</param>
/// <param name="ExercisesFrom">The first cell of a lesson's exercises, which are written to stand alone; null if there is no such section.</param>
internal sealed record RunRequest(IReadOnlyList<PageCell> Cells, int? ExercisesFrom = null)
{
    public int Target => Cells.Count - 1;

    /// <summary>The cells to run, in order, the reader's included. An exercise skips the lesson above it unless it uses something made there.</summary>
    public List<int> Needed()
    {
        List<int> all = [.. Enumerable.Range(0, Cells.Count)];
        if (ExercisesFrom is not { } first || first > Target || UsesTheLesson(first))
        {
            return all;
        }

        return all.FindAll(index => index >= first || LoadsScript(index));
    }

    /// <summary>Whether the cells that follow one cannot do without it.</summary>
    public bool IsVital(int index, IEnumerable<int> following)
    {
        if (LoadsScript(index))
        {
            return true;
        }

        var offered = CellSyntax.Offered(RootOf(index)).ToHashSet();
        return following.Any(later => CellSyntax.Borrowed(RootOf(later)).Any(name => offered.Contains(name.Identifier.Text)));
    }

    private bool UsesTheLesson(int first)
    {
        var made = new HashSet<string>();
        var wanted = new HashSet<string>();
        for (var index = first; index <= Target; index++)
        {
            var root = RootOf(index);
            wanted.UnionWith(CellSyntax.Borrowed(root).Select(name => name.Identifier.Text).Except(made));
            made.UnionWith(CellSyntax.Offered(root));
        }

        bool IsUsed(int index) =>
            Cells[index].Source.Contains("Exercise.", StringComparison.Ordinal) || wanted.Overlaps(CellSyntax.Offered(RootOf(index)));
        return Enumerable.Range(0, first).Any(IsUsed);
    }

    private bool LoadsScript(int index) => Cells[index].Source.Contains("#load", StringComparison.Ordinal);

    private Microsoft.CodeAnalysis.SyntaxNode RootOf(int index) => CellSyntax.Parse(Cells[index].Source).GetRoot();
}
