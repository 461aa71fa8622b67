namespace GeoNotebooks.Interactive;

/// <summary>The measures, in pixels, in which the two layouts of a figure differ. Their lettering is of one size.</summary>
internal sealed record Format
{
    /// <summary>In both layouts, what keeps lettering from touching its neighbour.</summary>
    public const double Clearance = 2;

    /// <summary>For a page, and for the still picture.</summary>
    public static Format Wide { get; } =
        new()
        {
            Width = 640,
            MostHeight = double.PositiveInfinity,
            ChartHeight = 290,
            MostMapHeight = 390,
            TitleSize = 16,
            Edge = 10,
            LeastRight = 30,
            LegendLeft = 60,
            TickSpacing = 85,
            LabelWidth = 320,
            NameWidth = double.PositiveInfinity,
        };

    /// <summary>For a phone, and for a slide, which enlarges it.</summary>
    public static Format Compact { get; } =
        new()
        {
            Width = 400,
            MostHeight = 460,
            ChartHeight = 250,
            MostMapHeight = 340,
            TitleSize = 15,
            Edge = 6,
            LeastRight = 12,
            LegendLeft = 2,
            TickSpacing = 70,
            LabelWidth = 160,
            NameWidth = 130,
        };

    public double Width { get; private init; }

    /// <summary>The plot gives way to keep the whole figure this low, as far as its content allows.</summary>
    public double MostHeight { get; private init; }

    public double ChartHeight { get; private init; }

    public double MostMapHeight { get; private init; }

    public double TitleSize { get; private init; }

    /// <summary>The space between lettering and the figure's edge.</summary>
    public double Edge { get; private init; }

    public double LeastRight { get; private init; }

    public double LegendLeft { get; private init; }

    /// <summary>Roughly, along the x axis.</summary>
    public double TickSpacing { get; private init; }

    /// <summary>A wider label is wrapped.</summary>
    public double LabelWidth { get; private init; }

    /// <summary>A wider name of a row is wrapped, if the rows are few.</summary>
    public double NameWidth { get; private init; }

    public double TextWidth => Width - 2 * Edge - 2 * Clearance;
}
