using System.Text;

namespace GeoNotebooks.Cli;

/// <summary>Reads the names of a class from a CSV or Excel file, and finds each a safe file name.</summary>
internal static class ClassList
{
    private static readonly string[] Whole =
    [
        "name",
        "fullname",
        "student",
        "studentname",
        "etudiant",
        "eleve",
        "nomcomplet",
        "nomprenom",
        "nometprenom",
    ];
    private static readonly string[] Family = ["nom", "lastname", "surname", "familyname", "nomdefamille"];
    private static readonly string[] Given = ["prenom", "firstname", "givenname"];

    /// <summary>The names in order. The second of two equal names is "Name (2)".</summary>
    public static List<string> Read(string path, Terminal terminal)
    {
        var grid = TextTable
            .Read(path, cells => ColumnsOf(cells).Length > 0 ? cells.Length : 0)
            .Find(sheet => sheet.Lines.Exists(line => ColumnsOf(line.Cells).Length > 0))
            ?? throw new InputException($"{path}: no header was recognised; expected a column 'name'.");
        var rows = grid.Lines.SkipWhile(line => ColumnsOf(line.Cells).Length == 0).ToList();
        var (header, names, taken) = (rows[0].Cells, new List<string>(), new HashSet<string>(StringComparer.OrdinalIgnoreCase));
        foreach (var row in rows.Skip(1).Where(row => !row.Cells.SequenceEqual(header)))
        {
            // In a list of one column, a comma is part of the name.
            var parts =
                header.Length == 1
                    ? [string.Join(", ", row.Cells.Where(cell => cell != ""))]
                    : ColumnsOf(header).Select(column => row.Cells.ElementAtOrDefault(column) ?? "");
            var name = string.Join(
                " ",
                CsvText.Unguarded(string.Join(" ", parts)).Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)
            );
            var unique =
                name.Length > 200
                    ? throw new InputException(
                        Invariant($"{grid.Source}:{row.Number}: the name is longer than the limit of 200 characters.")
                    )
                : name == "" ? ""
                : Numbered(name, " ({0})", taken);
            if (unique != name || name == "")
            {
                terminal.Tell(
                    Invariant(
                        $"warning: {grid.Source}:{row.Number}: {(name == "" ? "this row has no name, and gets no notebook" : $"{name} is listed again, and becomes {unique}")}."
                    )
                );
            }

            names.AddRange(name == "" ? [] : [unique]);
        }

        return names.Count > 0 ? names : throw new InputException($"{path}: the list holds no name.");
    }

    /// <summary>Letters, digits and hyphens only, different from those taken in any letter case, and no name that Windows reserves.</summary>
    public static string FileName(string name, HashSet<string> taken)
    {
        var letters = name.Normalize(NormalizationForm.FormD)
            .Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark)
            .Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ');
        var stem = string.Join("-", string.Concat(letters.Take(60)).Normalize().Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return Numbered(
                stem is "" or "con" or "prn" or "aux" or "nul" or ['c', 'o', 'm', _] or ['l', 'p', 't', _]
                    ? $"student-{stem}".TrimEnd('-')
                    : stem,
                "-{0}",
                taken
            ) + ".ipynb";
    }

    private static string Numbered(string text, string suffix, HashSet<string> taken) =>
        Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(count => count == 1 ? text : text + string.Format(CultureInfo.InvariantCulture, suffix, count))
            .First(taken.Add);

    private static int[] ColumnsOf(string[] cells)
    {
        int[] Find(string[] keys) =>
            [.. keys.Select(key => Array.FindIndex(cells, cell => Heading.KeyOf(cell) == key)).Where(index => index >= 0).Take(1)];
        // Beside a first name, "Name" is the family name.
        return Find(Given) is [var given] && Find([.. Family, "name"]) is [var family] && (Find(Whole) is [] || Find(Family) is [])
            ? [given, family]
            : Find([.. Whole, .. Family]);
    }
}
