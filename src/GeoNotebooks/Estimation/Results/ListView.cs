using System.Collections;

namespace GeoNotebooks;

/// <summary>A list whose items are made as they are read, so a large result costs nothing until it is used.</summary>
internal sealed class ListView<T>(int count, Func<int, T> item) : IReadOnlyList<T>
{
    public int Count => count;

    public T this[int index]
    {
        get
        {
            if (index < 0 || index >= count)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(index),
                    Invariant($"There is no item {index}: the list has {count}, counted from 0.")
                );
            }

            return item(index);
        }
    }

    public IEnumerator<T> GetEnumerator() => Enumerable.Range(0, count).Select(item).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
