namespace GeoNotebooks.Interactive;

/// <summary>Okabe and Ito's palette, which colour-blind readers can tell apart.</summary>
public enum Colour
{
    /// <summary>Results and new points.</summary>
    Blue,

    /// <summary>What is compared with them.</summary>
    Orange,

    /// <summary>A bluish green.</summary>
    Green,

    /// <summary>A reddish purple.</summary>
    Purple,

    /// <summary>A light blue.</summary>
    Sky,

    /// <summary>Vermilion, for limits, blunders and danger.</summary>
    Red,

    /// <summary>Sights and construction lines.</summary>
    Grey,

    /// <summary>Known points.</summary>
    Black,
}

/// <summary>The symbol of a point.</summary>
public enum Marker
{
    /// <summary>A new or adjusted point.</summary>
    Dot,

    /// <summary>A known point.</summary>
    Triangle,

    /// <summary>A square.</summary>
    Square,

    /// <summary>A square on its corner.</summary>
    Diamond,

    /// <summary>A rejected solution.</summary>
    Cross,

    /// <summary>A starting value.</summary>
    Ring,

    /// <summary>One of a cloud of many.</summary>
    Speck,
}

/// <summary>How a line is drawn.</summary>
public enum Stroke
{
    /// <summary>An ordinary line.</summary>
    Solid,

    /// <summary>A line in the background.</summary>
    Thin,

    /// <summary>The line that matters most.</summary>
    Thick,

    /// <summary>A limit or a construction.</summary>
    Dashed,

    /// <summary>A guide for the eye.</summary>
    Dotted,
}
