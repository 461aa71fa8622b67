namespace GeoNotebooks;

/// <summary>One measured value of a network, in metres or radians.</summary>
internal sealed record NetworkObservation(ObservationKind Kind, string From, string? To, double? Value, Precision Sigma)
{
    /// <summary>For an angle, which is measured at <see cref="From"/>, the point it is turned from.</summary>
    public string? Backsight { get; init; }

    public double InstrumentHeight { get; init; }

    public double TargetHeight { get; init; }

    /// <summary>For a direction, which of its station's rounds it belongs to.</summary>
    public string Set { get; init; } = "";

    /// <summary>Whether it was read with the telescope reversed.</summary>
    public bool SecondFace { get; init; }

    /// <summary>Whether its file counts it the other way: anticlockwise, or along an axis that points south or west. Results keep the file's sign.</summary>
    public bool Reversed { get; init; }

    /// <summary>Whether its file calls this component x where the network calls it y, or the reverse.</summary>
    public bool Swapped { get; init; }

    /// <summary>The line of the file it came from, or 0.</summary>
    public int Line { get; init; }

    public string? File { get; init; }

    /// <summary>Why the input itself keeps it out of the adjustment.</summary>
    public string? Excluded { get; init; }

    /// <summary>The network's numbers for its points; −1 for one that it has not.</summary>
    public (int From, int To, int Backsight) Numbers { get; init; }

    /// <summary>How many observations of the same thing came before.</summary>
    public int Repeat { get; init; }

    /// <summary>Its formula, if the user wrote it.</summary>
    public FormulaKind? Custom => Kind as FormulaKind;

    public string Unit => Kind.Unit;

    public string Group => Kind.Group;

    /// <summary>The value as the first face would have read it.</summary>
    public double? FirstFaceValue => SecondFace && Value is { } reading ? Kind.InFirstFace(reading) : Value;

    public double? ValueAsWritten => Reversed ? -Value : Value;

    /// <summary>Its kind as its file names it.</summary>
    public ObservationKind KindAsWritten =>
        Swapped && Kind is ComponentKind component ? component.Along(Xyz.Swapped(component.Axis)) : Kind;

    /// <summary>"file:line: ", to open a message.</summary>
    public string Place => File is null ? "" : Invariant($"{File}:{Line}: ");

    /// <summary>The network's number for the point in this place of the formula.</summary>
    public int PointAt(int place)
    {
        if (Custom is { } formula)
        {
            return formula.Points[place];
        }

        return place switch
        {
            SightGeometry.StationPlace => Numbers.From,
            SightGeometry.TargetPlace => Numbers.To,
            _ => Numbers.Backsight,
        };
    }

    public override string ToString()
    {
        if (Custom is not null)
        {
            return Kind.Name;
        }

        var backsight = Backsight is null ? "" : Backsight + "-";
        var target = To is null ? "" : "-" + To;
        var repeat = Repeat > 0 ? Invariant($" #{Repeat + 1}") : "";
        return $"{KindAsWritten.Name} {backsight}{From}{target}{repeat}";
    }
}
