namespace GeoNotebooks;

/// <summary>Many short lists of indices in one array, since a million separate lists would cost more than the arithmetic.</summary>
internal sealed class IndexLists(int[] starts, int[] items)
{
    public int[] Starts => starts;

    public int[] Items => items;

    public int Count => starts.Length - 1;

    public ReadOnlySpan<int> this[int list] => items.AsSpan(starts[list], starts[list + 1] - starts[list]);

    /// <summary>List k holds, in order, every i whose key is k. A negative key is in no list.</summary>
    public static IndexLists GroupBy(ReadOnlySpan<int> keys, int count)
    {
        var starts = StartsFor(keys, count);
        var items = new int[starts[count]];
        var next = starts[..count];
        for (var i = 0; i < keys.Length; i++)
        {
            var key = keys[i];
            if (key >= 0)
            {
                items[next[key]] = i;
                next[key]++;
            }
        }

        return new(starts, items);
    }

    /// <summary>For each index below <paramref name="count"/>, the lists that hold it.</summary>
    public IndexLists Transpose(int count)
    {
        var ownerStarts = StartsFor(items, count);
        var owners = new int[items.Length];
        var next = ownerStarts[..count];
        for (var list = 0; list < Count; list++)
        {
            foreach (var item in this[list])
            {
                owners[next[item]] = list;
                next[item]++;
            }
        }

        return new(ownerStarts, owners);
    }

    /// <summary>Where each list starts, if list k has an item for each time that k is among the keys.</summary>
    private static int[] StartsFor(ReadOnlySpan<int> keys, int count)
    {
        var starts = new int[count + 1];
        foreach (var key in keys)
        {
            if (key >= 0)
            {
                starts[key + 1]++;
            }
        }

        for (var k = 0; k < count; k++)
        {
            starts[k + 1] += starts[k];
        }

        return starts;
    }
}
