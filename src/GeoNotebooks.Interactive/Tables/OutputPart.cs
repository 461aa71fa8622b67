namespace GeoNotebooks.Interactive;

/// <summary>A piece of output that can be written as HTML and as plain text.</summary>
internal abstract record OutputPart
{
    public abstract string ToHtml();

    public abstract string ToText();

    /// <summary>The classes keep Jupyter's MathJax from reading a dollar sign in a name as a formula.</summary>
    public static string ToHtml(IEnumerable<OutputPart> blocks) =>
        $"<div class=\"geonb tex2jax_ignore mathjax_ignore\">{string.Join("\n", blocks.Select(block => block.ToHtml()))}</div>";

    public static string ToText(IEnumerable<OutputPart> blocks) => string.Join("\n\n", blocks.Select(block => block.ToText()));
}
