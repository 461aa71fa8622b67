namespace GeoNotebooks.Interactive;

internal enum Tone
{
    Plain,
    Good,
    Bad,
    Waiting,
}

internal sealed record Paragraph(string Text, Tone Tone = Tone.Plain) : OutputPart
{
    public static Paragraph Verdict(bool passed, string text) => passed ? new($"✓ {text}", Tone.Good) : new($"✗ {text}", Tone.Bad);

    public override string ToHtml()
    {
        var colour = Palette.Of(
            Tone switch
            {
                Tone.Good => Colour.Green,
                Tone.Bad => Colour.Red,
                _ => Colour.Grey,
            }
        );
        var style = Tone == Tone.Plain ? "" : $" style=\"border-left:4px solid {colour};padding:4px 10px;margin:6px 0\"";
        return $"<p{style}>{Html.Lines(Text)}</p>";
    }

    public override string ToText() => Html.Printable(Text);
}
