namespace GeoNotebooks;

/// <summary>Turns readings as booked into a network's observations: x east, y north and clockwise, each with its precision, heights and face.</summary>
internal sealed class Reductions(Guesses guesses)
{
    /// <summary>The observations of all the readings that are not faulty.</summary>
    public List<NetworkObservation> Of(ReadingGroup group)
    {
        var isSecondFace = group is Pointing pointing && guesses.IsSecondFace(pointing);
        var observations = new List<NetworkObservation>(group.Readings.Count);
        foreach (var reading in group.Readings)
        {
            var observation = Completed(reading, group.Conventions, isSecondFace);
            if (!reading.IsFaulty)
            {
                observations.Add(InNetworkAxes(observation, group.Conventions));
            }
        }

        return observations;
    }

    private static NetworkObservation InNetworkAxes(NetworkObservation observation, Conventions conventions)
    {
        if (observation.Kind is ComponentKind component)
        {
            var (axis, sign) = conventions.Frame.SourceOf(component.Axis);
            return observation with
            {
                Kind = component.Along(axis),
                Value = sign * observation.Value,
                Reversed = sign < 0,
                Swapped = axis != component.Axis,
            };
        }

        if (conventions.Anticlockwise && observation.Kind is { IsAngle: true, IsHorizontal: true })
        {
            return observation with { Value = -observation.Value, Reversed = true };
        }

        return observation;
    }

    private NetworkObservation Completed(Reading reading, Conventions conventions, bool isSecondFace)
    {
        var sigma = reading.Sigma ?? guesses.SigmaOf(reading, conventions);
        var (instrumentHeight, targetHeight) = guesses.HeightsOf(reading, conventions);
        return new(reading.Kind, reading.Station, reading.Target, reading.Value, sigma)
        {
            Backsight = reading.Backsight,
            InstrumentHeight = instrumentHeight,
            TargetHeight = targetHeight,
            Set = reading.Set,

            // A zenith angle shows its own face, but a reading of the circle has to be told.
            SecondFace = isSecondFace && reading.Kind.HasOrientation,
            File = reading.At.File,
            Line = reading.At.Line,
        };
    }
}
