namespace GeoNotebooks;

/// <summary>An observation or a constraint that the user wrote. Each is a kind of its own, with any number of points.</summary>
internal sealed class FormulaKind : ObservationKind
{
    private readonly Quantity formula;

    public FormulaKind(string name, string unit, string group, Quantity formula, bool isMeasured)
    {
        this.formula = formula;
        Name = name;
        Unit = unit;
        Group = group;
        IsMeasured = isMeasured;
        Template = isMeasured ? Template.Equate(formula, unit) : new Template(formula);
    }

    public override string Name { get; }

    public override string Unit { get; }

    public override string Group { get; }

    public override bool IsMeasured { get; }

    /// <summary>The formula on a flat map.</summary>
    public Template Template { get; }

    /// <summary>The formula with true distances and bearings, in a network on the ellipsoid.</summary>
    public Template? OnEllipsoid { get; set; }

    /// <summary>The network's numbers for its points, in the order that the formula uses them.</summary>
    public List<int> Points { get; } = [];

    public override Quantity Equation(SightGeometry sight) => formula;
}
