namespace GeoNotebooks;

/// <summary>
/// A traverse in plan, closed by the compass (Bowditch) rule: each leg takes a share of the misclosure in proportion to its length.
/// The rule uses no precisions and gives none; for those, adjust the same measurements as a network.
/// </summary>
public sealed class Traverse
{
    /// <summary>In metres. A smaller misclosure is shown as 0.0 mm, and is given no ratio.</summary>
    private const double LeastMisclosure = 5e-5;

    private Traverse(Leg[] legs, (double, double) misclosure, Angle? angularMisclosure)
    {
        Legs = Array.AsReadOnly(legs);
        Misclosure = misclosure;
        AngularMisclosure = angularMisclosure;
    }

    /// <summary>The legs in order, each with the adjusted point that it reaches.</summary>
    public IReadOnlyList<Leg> Legs { get; }

    /// <summary>The computed end minus the known end, in metres east and north, after any angular misclosure has been shared.</summary>
    public (double X, double Y) Misclosure { get; }

    /// <summary>The length of <see cref="Misclosure"/>, in metres.</summary>
    public double LinearMisclosure => Functions.Hypot(Misclosure.X, Misclosure.Y);

    /// <summary>The computed closing bearing minus the known one, between −200 and +200 gon. Null if there was no closing sight.</summary>
    public Angle? AngularMisclosure { get; }

    /// <summary>The sum of the legs, in metres.</summary>
    public double Length => Legs.Sum(leg => leg.Distance);

    /// <summary>The adjusted point of this name.</summary>
    /// <exception cref="KeyNotFoundException">No leg reaches it.</exception>
    public Point this[string name] =>
        Legs.FirstOrDefault(leg => leg.To == name)?.Point
        ?? throw new KeyNotFoundException(
            $"No leg of the traverse reaches '{name}'. They reach {Wording.List(Legs.Select(leg => leg.To))}."
        );

    /// <summary>Computes a traverse from one known point to another, or round a loop to the same one. Heights are ignored.</summary>
    /// <param name="start">The known point where it starts.</param>
    /// <param name="backsight">The bearing from the start to the target from which the first angle is turned.</param>
    /// <param name="legs">For each leg: the point it reaches; the angle where it begins, clockwise from the backsight to that point; and its horizontal distance in metres.</param>
    /// <param name="end">The known point that the last leg reaches: for a loop, the start.</param>
    /// <param name="closing">
    /// A last angle at the end, clockwise from the station before it to a target, with that target's known bearing.
    /// If given, the angular misclosure is first shared equally between all the angles, this one included.
    /// </param>
    /// <exception cref="ArgumentException">There is no leg, a loop has fewer than three, a point is reached twice, a distance is not above zero, or a value is not finite.</exception>
    public static Traverse ByCompassRule(
        Point start,
        Angle backsight,
        IEnumerable<(string To, Angle Angle, double Distance)> legs,
        Point end,
        (Angle Angle, Angle Bearing)? closing = null
    )
    {
        var measured = legs.ToArray();
        var span = Functions.Distance(start, end);
        var closingTurn = (closing?.Angle - closing?.Bearing).GetValueOrDefault();
        if (!double.IsFinite(span + backsight.Radians + closingTurn.Radians))
        {
            throw new ArgumentException($"The traverse from {start} to {end} needs finite coordinates, and finite angles at both ends.");
        }

        Validate(measured, isLoop: span == 0);
        var bearings = new Angle[measured.Length];
        var back = backsight;
        for (var i = 0; i < measured.Length; i++)
        {
            bearings[i] = (back + measured[i].Angle).Normalised();
            back = bearings[i] + Units.Gon(200);
        }

        var angular = (back + closing?.Angle - closing?.Bearing)?.Wrapped();
        var share = angular.GetValueOrDefault() / (measured.Length + 1);
        var raw = measured.Select((leg, i) => new Leg(leg.To, (bearings[i] - (i + 1) * share).Normalised(), leg.Distance)).ToArray();

        // Sums are kept apart from the coordinates, whose size would cost them digits.
        var misclosure = (X: raw.Sum(leg => leg.Increment.X) - (end.X - start.X), Y: raw.Sum(leg => leg.Increment.Y) - (end.Y - start.Y));
        return new(Corrected(raw, misclosure, start, end), misclosure, angular);
    }

    /// <summary>The length and the misclosures.</summary>
    public override string ToString()
    {
        var text =
            $"A traverse of {Wording.Count(Legs.Count, "leg")} and {Numbers.Fixed(Length, 3)} m, with a misclosure of {Numbers.Fixed(1e3 * LinearMisclosure, 1)} mm";
        var closes = LinearMisclosure < LeastMisclosure;
        if (!closes)
        {
            text += $" (1 in {Numbers.Fixed(Length / LinearMisclosure, 0)})";
        }

        if (AngularMisclosure is { } angular)
        {
            text += $" after sharing {Numbers.Fixed(angular.Mgon, 1)} mgon between the angles";
        }

        return text;
    }

    /// <summary>The legs, each with its share of the misclosure and the point that it then reaches.</summary>
    private static Leg[] Corrected(Leg[] raw, (double X, double Y) misclosure, Point start, Point end)
    {
        var length = raw.Sum(leg => leg.Distance);
        var east = 0.0;
        var north = 0.0;
        var corrected = new Leg[raw.Length];
        foreach (var (i, leg) in raw.Index())
        {
            var correction = (X: -misclosure.X * leg.Distance / length, Y: -misclosure.Y * leg.Distance / length);
            east = east + leg.Increment.X + correction.X;
            north = north + leg.Increment.Y + correction.Y;
            var isLast = i == raw.Length - 1;
            Point reached = isLast ? new(end.X, end.Y) : new(start.X + east, start.Y + north);
            corrected[i] = leg with { Correction = correction, Point = reached };
        }

        return corrected;
    }

    private static void Validate((string To, Angle Angle, double Distance)[] legs, bool isLoop)
    {
        var fewest = isLoop ? 3 : 1;
        if (legs.Length < fewest)
        {
            var need = isLoop ? "A loop needs at least three legs" : "A traverse needs at least one leg";
            throw new ArgumentException($"{need}, the last of which reaches the known end. This has {Wording.Count(legs.Length, "leg")}.");
        }

        var reached = new HashSet<string>();
        foreach (var (to, angle, distance) in legs)
        {
            if (!double.IsFinite(distance) || distance <= 0)
            {
                throw new ArgumentException(Invariant($"The leg to {to} is {distance} m long: a distance must be finite and above zero."));
            }

            if (!double.IsFinite(angle.Radians))
            {
                throw new ArgumentException($"The angle towards {to} is not a finite number.");
            }

            if (!reached.Add(to))
            {
                throw new ArgumentException(
                    $"Two legs reach {to}, and the compass rule would give it two positions. Adjust such a traverse as a network."
                );
            }
        }
    }

    /// <summary>One leg of a traverse. Pairs are in metres, east and north.</summary>
    public sealed record Leg
    {
        internal Leg(string to, Angle bearing, double distance)
        {
            To = to;
            Bearing = bearing;
            Distance = distance;
        }

        /// <summary>The name of the point that it reaches.</summary>
        public string To { get; }

        /// <summary>Its bearing from the angles, from 0 up to 400 gon: after any angular closure, and before the compass rule.</summary>
        public Angle Bearing { get; }

        /// <summary>Its horizontal distance as measured, in metres.</summary>
        public double Distance { get; }

        /// <summary>The coordinate differences that this bearing and distance give.</summary>
        public (double X, double Y) Increment => (Distance * Functions.Sin(Bearing), Distance * Functions.Cos(Bearing));

        /// <summary>What is added to <see cref="Increment"/>: the leg's share of the misclosure, with the opposite sign.</summary>
        public (double X, double Y) Correction { get; internal init; }

        /// <summary>The adjusted point that it reaches.</summary>
        public Point Point { get; internal init; }

        /// <summary>Its bearing, distance and end.</summary>
        public override string ToString() => $"{Bearing} and {Numbers.Fixed(Distance, 3)} m to {To} {Point}";
    }
}
