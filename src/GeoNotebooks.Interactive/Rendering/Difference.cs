using Props = System.Collections.Generic.Dictionary<string, object?>;

namespace GeoNotebooks.Interactive;

/// <summary>
/// What turns one description of a chart into another, for figure.js to apply. An object lists the members that change, with null for
/// those that go. An array of objects is changed in the same way, by its indices and its "length". Anything else is replaced whole.
/// </summary>
internal static class Difference
{
    public static Props Between(Props from, Props to)
    {
        var changes = new Props();
        foreach (var (name, value) in from)
        {
            if (value is not null && !to.ContainsKey(name))
            {
                changes[name] = null;
            }
        }

        foreach (var (name, value) in to)
        {
            Note(changes, name, from.GetValueOrDefault(name), value);
        }

        return changes;
    }

    private static Props Between(Props[] from, Props[] to)
    {
        var changes = new Props();
        for (var i = 0; i < to.Length; i++)
        {
            Note(changes, i.ToString(CultureInfo.InvariantCulture), from.ElementAtOrDefault(i), to[i]);
        }

        if (to.Length < from.Length)
        {
            changes["length"] = to.Length;
        }

        return changes;
    }

    private static void Note(Props changes, string name, object? from, object? to)
    {
        var inner = (from, to) switch
        {
            (Props before, Props after) => Between(before, after),
            (Props[] before, Props[] after) => Between(before, after),
            _ => null,
        };
        if (inner is { Count: > 0 })
        {
            changes[name] = inner;
        }
        else if (inner is null && !Same(from, to))
        {
            changes[name] = to;
        }
    }

    private static bool Same(object? first, object? second)
    {
        if (ReferenceEquals(first, second))
        {
            return true;
        }

        return (first, second) switch
        {
            (double?[] a, double?[] b) => a.SequenceEqual(b),
            (double[] a, double[] b) => a.SequenceEqual(b),
            (int?[] a, int?[] b) => a.SequenceEqual(b),
            (object[] a, object[] b) => a.Length == b.Length && a.Zip(b).All(pair => Same(pair.First, pair.Second)),
            _ => Equals(first, second),
        };
    }
}
