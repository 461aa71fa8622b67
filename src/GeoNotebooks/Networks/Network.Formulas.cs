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
        if (!double.IsFinite(start) || Survey.Extras.Exists(extra => name.Equals(extra.Name)))
        {
            throw new ArgumentException($"The unknown {name} needs a finite starting value, and a name that no other has.");
        }

        Survey.Extras.Add(new(name, unit, start));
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
    ) => AddFormula(at => new(name, unit, group, formula(at), isMeasured: true), value, sigma);

    /// <summary>Adds an angle of your own kind. Its formula is in radians, and whole turns do not count.</summary>
    public Network Observe(string name, Func<NetworkTerms, Quantity> formula, Angle? value, Angle sigma, string group = "formula") =>
        Observe(name, formula, value?.Radians, sigma.Radians, "rad", group);

    /// <summary>Adds an exact constraint: the adjustment makes this formula zero.</summary>
    public Network Require(string name, Func<NetworkTerms, Quantity> zero) =>
        AddFormula(at => new(name, "", "constraint", zero(at), isMeasured: false), null, 0);

    private Network AddFormula(Func<NetworkTerms, FormulaKind> write, double? value, double sigma)
    {
        var terms = new NetworkTerms(Survey);
        var kind = write(terms);
        if (Array.TrueForAll(kind.Template.Slots, slot => slot.Kind == SlotKind.Observed))
        {
            throw new ArgumentException($"The formula of {kind.Name} uses no point and no unknown.");
        }

        // The flat formula tells what the observation needs and determines, as for any sight. The true one is adjusted.
        if (Survey.Earth is CurvedEarth earth)
        {
            kind.OnEllipsoid = OnEllipsoid(write, earth, terms);
        }

        Survey.Add(new(kind, terms.Points.FirstOrDefault(""), terms.Points.ElementAtOrDefault(1), value, sigma));

        // Points join the network only once the observation has been accepted.
        foreach (var id in terms.Points)
        {
            kind.Points.Add(Survey.Number(id));
        }

        return this;
    }

    private Template OnEllipsoid(Func<NetworkTerms, FormulaKind> write, CurvedEarth earth, NetworkTerms flat)
    {
        var terms = new NetworkTerms(Survey, earth);
        var kind = write(terms);
        if (!terms.Points.SequenceEqual(flat.Points))
        {
            throw new ArgumentException(
                $"On the ellipsoid the formula of {kind.Name} is called twice, and must use the same points each time."
            );
        }

        return kind.Template;
    }
}
