using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Html;

namespace GeoNotebooks.Cli;

/// <summary>What Jupyter's kernel offers to every cell, for cells that run without it. It is public only so that they can call it.</summary>
[SuppressMessage("Naming", "CA1708", Justification = "The kernel has both display and Display.")]
public static class CellHelpers
{
    /// <summary>The line of the statement that is running.</summary>
    public static int RunningLine { get; set; }

    /// <summary>Shows a value from the middle of a cell.</summary>
    public static void display(object? value, params string[] mimeTypes) => OutputRecorder.Current?.Show(value, "display_data", mimeTypes);

    /// <summary>Shows a value from the middle of a cell.</summary>
    public static void Display(this object? value, params string[] mimeTypes) => display(value, mimeTypes);

    /// <summary>Shows a text as it stands, as this type of content.</summary>
    public static void DisplayAs(this string text, string mimeType) =>
        OutputRecorder.Current?.Add(new("display_data", new() { [mimeType] = text }));

    /// <summary>A text that is shown as HTML.</summary>
    public static IHtmlContent HTML(string html) => new HtmlString(html);
}
