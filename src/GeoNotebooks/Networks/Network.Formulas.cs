namespace GeoNotebooks;

// A user's own observations, unknowns and constraints.
public sealed partial class Network
{
    /// <summary>Adds an unknown of your own, such as a scale error or a prism constant, for formulas to use as <c>at.Unknown(name)</c>.</summary>
    /// <param name="name">Its name; the result gives it as <c>fit[fit.Unknown(name)]</c>.</param>
    /// <param name="start">The value that the iteration starts from, and that a design takes as true.</param>
    /// <param name="unit">For tables: "m", "rad", your own, or empty.</param>
    public Network Unknown(string name, double start, string unit = "")
    {
        Survey.Extras.Add(
            double.IsFinite(start) && !Survey.Extras.Exists(extra => name.Equals(extra.Name))
                ? new(name, unit, start)
                : throw new ArgumentException($"The unknown {name} needs a finite starting value, and a name that no other has.")
        );
        return this;
    }

    /// <summary>Adds an observation of your own kind. A new point that only such observations reach needs <see cref="Approximate(string, Point)"/>.</summary>
    /// <param name="name">What tables and messages call it.</param>
    /// <param name="formula">What it measures, such as <c>at => at.Unknown("scale") * Distance(at["A"], at["B"])</c>.</param>
    /// <param name="value">The measured value; null if it is only planned.</param>
    /// <param name="sigma">Its a priori standard deviation, in the same unit.</param>
    /// <param name="unit">For tables.</param>
    /// <param name="group">Observations of one group share a variance component.</param>
    public Network Observe(
        string name,
        Func<NetworkTerms, Quantity> formula,
        double? value,
        double sigma,
        string unit = "m",
        string group = "formula"
    ) => AddFormula(ObservationKind.Custom, name, formula, value, sigma, unit, group);

    /// <summary>Adds an angle of your own kind. Its formula is in radians, and whole turns do not count.</summary>
    public Network Observe(string name, Func<NetworkTerms, Quantity> formula, Angle? value, Angle sigma, string group = "formula") =>
        AddFormula(ObservationKind.Custom, name, formula, value?.Radians, sigma.Radians, "rad", group);

    /// <summary>Adds an exact constraint: the adjustment makes this formula zero.</summary>
    public Network Require(string name, Func<NetworkTerms, Quantity> zero) =>
        AddFormula(ObservationKind.Constraint, name, zero, null, 0, "", "constraint");

    private Network AddFormula(
        ObservationKind kind,
        string name,
        Func<NetworkTerms, Quantity> formula,
        double? value,
        double sigma,
        string unit,
        string group
    )
    {
        var terms = new NetworkTerms(Survey);
        var template = kind == ObservationKind.Constraint ? new Template(formula(terms)) : Template.Equate(formula(terms), unit);
        if (Array.TrueForAll(template.Slots, slot => slot.Kind == SlotKind.Observed))
        {
            throw new ArgumentException($"The formula of {name} uses no point and no unknown.");
        }

        var observation = new NetworkObservation(kind, terms.Points.FirstOrDefault(""), terms.Points.ElementAtOrDefault(1), value, sigma)
        {
            Custom = new(name, unit, group, template, new int[terms.Points.Count]),
        };

        // Points join the network only once the observation has been accepted.
        Survey.Add(observation);
        terms.Points.ConvertAll(Survey.Number).CopyTo(observation.Custom.Points);
        return this;
    }
}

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
            if (!Points.Contains(id))
            {
                positions.Add(
                    string.IsNullOrWhiteSpace(id) ? throw new ArgumentException("A point needs a name.") : Template.Point(Points.Count, id)
                );
                Points.Add(id);
            }

            return positions[Points.IndexOf(id)];
        }
    }

    /// <summary>An unknown that <see cref="Network.Unknown"/> has added.</summary>
    public Quantity Unknown(string name) =>
        survey.Extras.FindIndex(extra => name.Equals(extra.Name)) is >= 0 and var index
            ? Template.Blank(SlotKind.Extra, index, survey.Extras[index].Unit)
            : throw new ArgumentException($"The network has no unknown named '{name}'. Add it first, with Unknown(\"{name}\", start).");
}
