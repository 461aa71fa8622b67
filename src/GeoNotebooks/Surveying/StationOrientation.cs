namespace GeoNotebooks;

/// <summary>The bearing of the zero of the horizontal circle at a known station, from readings on known targets: bearing = orientation + reading.</summary>
public sealed class StationOrientation
{
    /// <summary>In gon. Targets that disagree by more show a wrong target or a wrong face, and have no useful mean.</summary>
    private const double WidestSpread = 50;

    private StationOrientation(Angle value, Target[] targets)
    {
        Value = value;
        Targets = Array.AsReadOnly(targets);
    }

    /// <summary>The mean orientation, from 0 up to 400 gon.</summary>
    public Angle Value { get; }

    /// <summary>What each target says, in the order given.</summary>
    public IReadOnlyList<Target> Targets { get; }

    /// <summary>The mean of bearing − reading over the targets. It is right across 0/400 gon, where 399.999 and 0.001 give 0.</summary>
    /// <param name="station">Where the instrument stands.</param>
    /// <param name="sights">Each target's name and coordinates, and the clockwise reading on it in face left.</param>
    /// <param name="byDistance">Weights each target by its distance, since a centring error turns a short sight more. Without it the mean is plain, as in least squares with equal precisions.</param>
    /// <exception cref="ArgumentException">There is no target, one is at the station, a value is not finite, or two targets disagree by more than 50 gon.</exception>
    public static StationOrientation Of(
        Point station,
        IEnumerable<(string Name, Point Point, Angle Reading)> sights,
        bool byDistance = true
    )
    {
        var each = sights.Select(sight => Alone(station, sight.Name, sight.Point, sight.Reading)).ToArray();
        if (each.Length == 0)
        {
            throw new ArgumentException($"The station {station} needs a reading on at least one known target.");
        }

        // Counting from the target that is nearest the others avoids the jump at 400 gon, and lets a message blame the odd one out.
        static double Gap(Target from, Target to) => (to.Orientation - from.Orientation).Wrapped().Gon;
        var middle = each.MinBy(one => each.Sum(other => Math.Abs(Gap(one, other))))!;
        var spread = each.Max(target => Gap(middle, target)) - each.Min(target => Gap(middle, target));
        if (spread > WidestSpread)
        {
            var odd = each.MaxBy(target => Math.Abs(Gap(middle, target)))!;
            throw new ArgumentException(
                $"{odd.Name} gives an orientation of {odd.Orientation}, but {middle.Name} gives {middle.Orientation}. Check the targets, and take 200 gon off a reading in face right."
            );
        }

        double Weight(Target target) => byDistance ? target.Distance : 1;
        var meanGap = each.Sum(target => Weight(target) * Gap(middle, target)) / each.Sum(Weight);
        var mean = (middle.Orientation + Units.Gon(meanGap)).Normalised();
        return new(mean, Array.ConvertAll(each, target => target with { Residual = (target.Orientation - mean).Wrapped() }));
    }

    /// <summary>The bearing of a reading of the circle, from 0 up to 400 gon.</summary>
    public Angle BearingOf(Angle reading) => (Value + reading).Normalised();

    /// <summary>The orientation, and how well the targets agree.</summary>
    public override string ToString()
    {
        var opening = $"Orientation {Value} from {Wording.Count(Targets.Count, "target")}";
        if (Targets.Count == 1)
        {
            return $"{opening}, with no check";
        }

        var largest = Targets.Max(target => Math.Abs(target.Residual.Mgon));
        return $"{opening}, with residuals up to {Numbers.Fixed(largest, 1)} mgon";
    }

    private static Target Alone(Point station, string name, Point point, Angle reading)
    {
        var distance = Functions.Distance(station, point);
        if (distance == 0)
        {
            throw new ArgumentException($"{name} is at the station {station}, so it gives no bearing.");
        }

        if (!double.IsFinite(distance + reading.Radians))
        {
            throw new ArgumentException($"The sight from {station} to {name} needs finite coordinates and a finite reading.");
        }

        return new(name, distance, (Functions.Bearing(station, point) - reading).Normalised());
    }

    /// <summary>One known target of a station.</summary>
    public sealed record Target
    {
        internal Target(string name, double distance, Angle orientation)
        {
            Name = name;
            Distance = distance;
            Orientation = orientation;
        }

        /// <summary>Its name.</summary>
        public string Name { get; }

        /// <summary>Its horizontal distance from the station, in metres.</summary>
        public double Distance { get; }

        /// <summary>The orientation from this target alone, from 0 up to 400 gon.</summary>
        public Angle Orientation { get; }

        /// <summary>What its reading needs to agree with the mean: bearing = mean orientation + reading + residual.</summary>
        public Angle Residual { get; internal init; }

        /// <summary>Its name, orientation and residual.</summary>
        public override string ToString() => $"{Name}: orientation {Orientation}, residual {Numbers.Fixed(Residual.Mgon, 1)} mgon";
    }
}
