namespace GeoNotebooks.Interactive;

/// <summary>Something on a figure, in the units of its axes. Marks of one legend share one entry in it.</summary>
internal abstract record Mark(Colour Colour, string? Legend);

/// <summary>Lines through each part's points; with an opacity, closed and filled.</summary>
internal sealed record PathMark(Point[][] Parts, Stroke Stroke, Colour Colour, string? Legend) : Mark(Colour, Legend)
{
    public double Opacity { get; init; }

    public bool Arrow { get; init; }

    public string? Hover { get; init; }
}

internal sealed record PointsMark(Point[] At, string[]? Hover, Marker Marker, Colour Colour, string? Legend) : Mark(Colour, Legend);

/// <summary>Text that is centred on its place, or else put beside it wherever there is room.</summary>
internal sealed record LabelMark(Point At, string Text, Colour Colour, bool Centred = false) : Mark(Colour, null)
{
    /// <summary>The vertex of the angle that it names. It then keeps to the bisector if it can.</summary>
    public Point? Vertex { get; init; }

    /// <summary>Other places that it may stand beside, along the line that it names.</summary>
    public Point[] Alternatives { get; init; } = [];
}

/// <summary>The number in a cell of a matrix. A layout shows all of them, or none if one is too wide for its cell.</summary>
internal sealed record EntryMark(Point At, string Text) : Mark(Colour.Black, null);

/// <summary>A line across the whole plot.</summary>
internal sealed record RuleMark(bool Vertical, double Value, Stroke Stroke, Colour Colour, string? Legend) : Mark(Colour, Legend);

/// <summary>A horizontal bar in a named row.</summary>
internal sealed record BarMark(int Row, double Value, string Text, Colour Colour, string? Legend) : Mark(Colour, Legend);

/// <summary>A grid of cells, first row at the top, each in one of the palette's colours or, for <see cref="Blank"/>, in none.</summary>
internal sealed record CellsMark(Point SouthWest, Point NorthEast, int[][] Classes, string[][] Hover, string[] Colours)
    : Mark(Colour.Black, null)
{
    public const int Blank = -1;

    /// <summary>The values at the edges of the classes, for the colour bar; empty where an edge has no label.</summary>
    public string[] Edges { get; init; } = [];

    public string Quantity { get; init; } = "";
}

internal enum Frame
{
    Chart,
    Map,
    Diagram,
}

internal sealed record Axis(string Title)
{
    public bool Logarithmic { get; init; }

    public double? Min { get; init; }

    public double? Max { get; init; }

    /// <summary>The names of the rows at 0, −1, −2 ..., or of the columns at 0, 1, 2 ...</summary>
    public List<string> Names { get; init; } = [];

    public double Scaled(double value) => Logarithmic ? Math.Log10(value) : value;

    public double Unscaled(double scaled) => Logarithmic ? Math.Pow(10, scaled) : scaled;
}
