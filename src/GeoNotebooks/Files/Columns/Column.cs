using System.Text.RegularExpressions;

namespace GeoNotebooks;

/// <summary>A column of a field book.</summary>
/// <param name="Index">Its place, from 0.</param>
/// <param name="Header">As it is written.</param>
/// <param name="Unit">As its header or the line below gives it.</param>
/// <param name="Key">Its name as the <see cref="Vocabulary"/> would list it.</param>
internal sealed partial record Column(int Index, string Header, string? Unit, string Key)
{
    /// <param name="index">Its place.</param>
    /// <param name="header">Such as "Hauteur de l'instrument (m)" or "slope_distance_m".</param>
    /// <param name="below">Its cell in a line of units, if the table has one.</param>
    public static Column Parse(int index, string header, string? below)
    {
        var (words, unit) = WordsAndUnit(header);
        var key = KeyOf(words);

        // In "x (east)" or "distance (slope)" the brackets hold part of the name.
        if (unit is not null && !Vocabulary.IsUnit(unit) && Vocabulary.Knows(key + Heading.KeyOf(unit)))
        {
            key += Heading.KeyOf(unit);
            unit = null;
        }

        if (string.IsNullOrEmpty(unit))
        {
            unit = UnitIn(below);
        }

        return new(index, header, unit, key);
    }

    public static string WithoutBrackets(string cell) => cell.Trim('(', ')', '[', ']');

    private static string? UnitIn(string? cell)
    {
        var unit = WithoutBrackets(cell ?? "");
        return unit is "" or "-" ? null : unit;
    }

    private static (List<string> Words, string? Unit) WordsAndUnit(string header)
    {
        var heading = Heading.Of(header.TrimStart('#', ' '));
        if (heading.Unit is not null)
        {
            return (WordsOf(heading.Text[..heading.Text.LastIndexOfAny(['(', '['])]), heading.Unit);
        }

        var words = WordsOf(heading.Text);
        var endsWithUnit = words.Count > 1 && Vocabulary.IsUnit(words[^1]);
        return endsWithUnit ? (words[..^1], words[^1]) : (words, null);
    }

    private static List<string> WordsOf(string name)
    {
        var spelt = name.Replace("N°", "no ", StringComparison.OrdinalIgnoreCase).Replace("Nº", "no ", StringComparison.OrdinalIgnoreCase);
        return [.. Breaks().Split(spelt).Where(word => word != "")];
    }

    /// <summary>Small words are dropped, unless they come first. A last d stays too, since it stands for a distance.</summary>
    private static string KeyOf(List<string> words)
    {
        bool Counts(string word, int i) => i == 0 || !Vocabulary.SmallWords.Contains(word) || (word == "d" && i == words.Count - 1);
        return string.Concat(words.Select(Heading.KeyOf).Where(Counts));
    }

    [GeneratedRegex(@"[\s_/'’]+")]
    private static partial Regex Breaks();
}
