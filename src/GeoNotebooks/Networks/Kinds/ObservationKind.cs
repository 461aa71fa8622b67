namespace GeoNotebooks;

/// <summary>Which of the user's default precisions serves a kind of observation.</summary>
internal enum DefaultPrecision
{
    None,
    Direction,
    Angle,
    Azimuth,
    Zenith,
    Distance,
    Height,
}

/// <summary>
/// All that is particular to a kind of observation. The rest of the library asks this, and never tests which kind it has.
/// What is not overridden describes a length between two marks.
/// </summary>
internal abstract class ObservationKind
{
    /// <summary>As it opens the name of an observation, and as the result file writes it.</summary>
    public abstract string Name { get; }

    /// <summary>Observations of one group share a variance component.</summary>
    public virtual string Group => Name;

    /// <summary>What a sentence counts, as in "2 zenith angles".</summary>
    public virtual string Noun => Group;

    /// <summary>"m" or "rad".</summary>
    public virtual string Unit => "m";

    public bool IsAngle => Unit == "rad";

    /// <summary>False for an exact condition, which has no value and no precision.</summary>
    public virtual bool IsMeasured => true;

    /// <summary>Whether it has a third point, from which it is turned.</summary>
    public virtual bool HasBacksight => false;

    /// <summary>Whether it is read on a circle whose zero is unknown, and shared by the station's set.</summary>
    public virtual bool HasOrientation => false;

    /// <summary>Whether it is measured in plan, so that its ends must be apart there.</summary>
    public virtual bool IsHorizontal => false;

    /// <summary>Whether a field book is expected to give its instrument and target heights.</summary>
    public virtual bool NeedsHeights => false;

    /// <summary>Whether the Earth's curvature and refraction change it, as they do a zenith angle.</summary>
    public virtual bool IsBent => false;

    public virtual DefaultPrecision DefaultPrecision => DefaultPrecision.None;

    /// <summary>What it tells the search for starting coordinates.</summary>
    public virtual ClueType Clue => ClueType.None;

    /// <summary>What it would measure, in metres or radians, on a plane or on the ellipsoid alike.</summary>
    public abstract Quantity Equation(SightGeometry sight);

    /// <summary>The value of its <see cref="Clue"/>, where that is not what the first face reads.</summary>
    public virtual double ClueValue(double firstFace) => firstFace;

    /// <summary>What was expected in place of an impossible value; null for a possible one.</summary>
    public virtual string? ExpectedInsteadOf(double value) => null;

    /// <summary>Whether a value shows by itself that the telescope was reversed.</summary>
    public virtual bool ShowsSecondFace(double value) => false;

    /// <summary>The equation for a reading in the second face, from that for the first.</summary>
    public virtual Quantity InSecondFace(Quantity firstFace) => firstFace;

    /// <summary>What the first face would have read.</summary>
    public virtual double InFirstFace(double secondFace) => secondFace;

    public override string ToString() => Name;
}
