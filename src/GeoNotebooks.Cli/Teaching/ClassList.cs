using System.Text;

namespace GeoNotebooks.Cli;

/// <summary>Reads the names of a class from a CSV or Excel file, and finds each a safe file name.</summary>
internal static class ClassList
{
    private const int LongestName = 200;

    /// <summary>Leaves room in a path for its folders, even on Windows.</summary>
    private const int LongestFileStem = 60;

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
        var sheets = TextTable.Read(path, cells => IsHeader(cells) ? cells.Length : 0);
        var table = sheets.Find(sheet => sheet.Lines.Exists(line => IsHeader(line.Cells)))
            ?? throw new InputException($"{path}: no header was recognised; expected a column 'name'.");
        var lines = table.Lines.SkipWhile(line => !IsHeader(line.Cells)).ToList();
        var header = lines[0].Cells;
        var rows = lines.Where(row => !row.Cells.SequenceEqual(header));
        var names = new List<string>();
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var row in rows)
        {
            var place = Invariant($"{table.Source}:{row.Number}");
            var name = NameIn(row.Cells, header);
            if (name.Length > LongestName)
            {
                throw new InputException(Invariant($"{place}: the name is longer than the limit of {LongestName} characters."));
            }

            if (name == "")
            {
                terminal.Tell($"warning: {place}: this row has no name, and gets no notebook.");
                continue;
            }

            var unique = Claim(name, " ({0})", taken);
            if (unique != name)
            {
                terminal.Tell($"warning: {place}: {name} is listed again, and becomes {unique}.");
            }

            names.Add(unique);
        }

        if (names.Count == 0)
        {
            throw new InputException($"{path}: the list holds no name.");
        }

        return names;
    }

    /// <summary>Letters, digits and hyphens only, different from those taken in any letter case, and no name that Windows reserves.</summary>
    public static string FileName(string name, HashSet<string> taken)
    {
        var letters = name.Normalize(NormalizationForm.FormD)
            .Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark)
            .Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ');
        var words = string.Concat(letters.Take(LongestFileStem)).Normalize().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var stem = string.Join("-", words);
        if (stem == "")
        {
            stem = "student";
        }
        else if (IsReservedByWindows(stem))
        {
            stem = $"student-{stem}";
        }

        return Claim(stem, "-{0}", taken) + ".ipynb";
    }

    private static bool IsReservedByWindows(string stem) =>
        stem is "con" or "prn" or "aux" or "nul" or ['c', 'o', 'm', _] or ['l', 'p', 't', _];

    /// <summary>Takes a text or, if it is taken, the same with the first free number from 2.</summary>
    private static string Claim(string text, string suffix, HashSet<string> taken)
    {
        var free = text;
        for (var count = 2; taken.Contains(free); count++)
        {
            free = text + string.Format(CultureInfo.InvariantCulture, suffix, count);
        }

        taken.Add(free);
        return free;
    }

    private static string NameIn(string[] cells, string[] header)
    {
        // In a list of one column, a comma is part of the name.
        var written =
            header.Length == 1
                ? string.Join(", ", cells.Where(cell => cell != ""))
                : string.Join(" ", NameColumns(header).Select(column => cells.ElementAtOrDefault(column) ?? ""));
        var words = CsvText.Unguarded(written).Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        return string.Join(" ", words);
    }

    private static bool IsHeader(string[] cells) => NameColumns(cells).Length > 0;

    /// <summary>The columns that make up a name, in its order; none if these cells are no header.</summary>
    private static int[] NameColumns(string[] cells)
    {
        var whole = ColumnOf(cells, Whole);
        var family = ColumnOf(cells, Family);
        var hasWholeAndFamily = whole is not null && family is not null;
        if (!hasWholeAndFamily && ColumnOf(cells, Given) is { } given)
        {
            // Beside a first name, "Name" is the family name.
            family ??= ColumnOf(cells, ["name"]);
            if (family is not null)
            {
                return [given, family.Value];
            }
        }

        return (whole ?? family) is { } only ? [only] : [];
    }

    /// <summary>The column of the first of these keys that heads one.</summary>
    private static int? ColumnOf(string[] cells, string[] keys)
    {
        foreach (var key in keys)
        {
            var column = Array.FindIndex(cells, cell => Heading.KeyOf(cell) == key);
            if (column >= 0)
            {
                return column;
            }
        }

        return null;
    }
}
