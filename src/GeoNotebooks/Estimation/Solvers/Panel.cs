namespace GeoNotebooks;

/// <summary>Part of an array as a row-major matrix.</summary>
internal readonly record struct Panel(double[] Data, int Start, int Rows, int Columns, int Stride)
{
    public Span<double> this[int row] => Data.AsSpan(Start + row * Stride, Columns);

    public Panel Slice(int row, int count) => this with { Start = Start + row * Stride, Rows = count };
}
