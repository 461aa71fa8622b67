using System.Runtime.CompilerServices;

namespace GeoNotebooks;

/// <summary>Part of an array as a row-major matrix.</summary>
internal readonly record struct Panel(double[] Data, int Start, int Rows, int Columns, int Stride)
{
    public Span<double> this[int row] => Data.AsSpan(Start + row * Stride, Columns);

    public Panel Slice(int row, int count) => this with { Start = Start + row * Stride, Rows = count };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo(Panel target, double sign)
    {
        for (var i = 0; i < Rows; i++)
        {
            var from = this[i];
            var to = target[i];
            for (var j = 0; j < from.Length; j++)
            {
                to[j] = sign * from[j];
            }
        }
    }
}
