namespace GeoNotebooks;

/// <summary>The points and unknowns of a network, as a formula of your own sees them.</summary>
public sealed class NetworkTerms
{
    private readonly Survey survey;
    private readonly List<Position> positions = [];

    internal NetworkTerms(Survey survey) => this.survey = survey;

    internal List<string> Points { get; } = [];

    /// <summary>The coordinates of a point, fixed or unknown. Only those that the formula uses need to be determined.</summary>
    public Position this[string id]
    {
        get
        {
            Survey.RequireName(id);
            if (!Points.Contains(id))
            {
                positions.Add(Template.Point(Points.Count, id));
                Points.Add(id);
            }

            return positions[Points.IndexOf(id)];
        }
    }

    /// <summary>An unknown that <see cref="Network.Unknown"/> has added.</summary>
    public Quantity Unknown(string name)
    {
        var index = survey.Extras.FindIndex(extra => name.Equals(extra.Name));
        if (index < 0)
        {
            throw new ArgumentException($"The network has no unknown named '{name}'. Add it first, with Unknown(\"{name}\", start).");
        }

        return Template.Blank(SlotKind.Extra, index, survey.Extras[index].Unit);
    }
}
