namespace GeoNotebooks;

/// <summary>The six classes of point that the Swiss cadastre proposed in 1970, as Bachmann (1971) gives them. Cast one to <c>int</c> for its number.</summary>
public enum CadastralClass
{
    /// <summary>Class 1: a triangulation point on which the survey rests.</summary>
    Triangulation = 1,

    /// <summary>Class 2: a further fixed point that came from an adjustment, such as a traverse station.</summary>
    Adjusted = 2,

    /// <summary>Class 3: a new point fixed twice, independently and within tolerance.</summary>
    FixedTwice = 3,

    /// <summary>Class 4: a new point fixed once, with at least one control and all of them within tolerance.</summary>
    Checked = 4,

    /// <summary>Class 5: a new point fixed once, with no control.</summary>
    Unchecked = 5,

    /// <summary>Class 6: a point with a control that is out of tolerance.</summary>
    OutOfTolerance = 6,
}
