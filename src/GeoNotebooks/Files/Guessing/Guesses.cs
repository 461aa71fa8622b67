namespace GeoNotebooks;

/// <summary>
/// The one place where what a file leaves unsaid is decided. The other stages ask here, and each kind of <see cref="Guess"/> is
/// recorded at the first line of each file that needed it. Where no guess is safe, a fault asks the user.
/// </summary>
internal sealed partial class Guesses(ReadOptions options, ReadingLog log)
{
    private readonly string?[] lastFileOf = new string?[Enum.GetValues<Guess>().Length];

    /// <summary>Whether the files describe a plan, so that sights need no measured value.</summary>
    public bool IsPlan => options.Planned;

    public List<(Guess Guess, SourceLine At)> Made { get; } = [];

    public void Record(Guess guess, SourceLine at)
    {
        if (lastFileOf[(int)guess] != at.File)
        {
            lastFileOf[(int)guess] = at.File;
            Made.Add((guess, at));
        }
    }

    /// <summary>The precision of a reading that has none booked.</summary>
    public Precision SigmaOf(Reading reading, Conventions conventions)
    {
        var (sigma, option) = options.DefaultFor(reading.Kind);
        if (sigma is not null)
        {
            Record(Guess.SigmaOfOptions, reading.At);
            return sigma.Value;
        }

        var orOption = option is null ? "" : $", or use {option}";
        log.FaultOnce(
            reading.At,
            $"no standard deviation is given for the {reading.Kind.Name}: {conventions.SigmaRemedy(reading.Kind)}{orOption}"
        );
        return Reading.StandInSigma;
    }

    public (double Instrument, double Target) HeightsOf(Reading reading, Conventions conventions)
    {
        var lacksOne = reading.InstrumentHeight is null || reading.TargetHeight is null;
        if (lacksOne && reading.Kind.NeedsHeights && !reading.IsPlanned)
        {
            Record(Guess.ZeroHeight, reading.At);
            if (conventions.BooksHeights)
            {
                log.Warn(reading.At, "a missing instrument or target height is taken as 0");
            }
        }

        return (reading.InstrumentHeight ?? 0, reading.TargetHeight ?? 0);
    }

    public bool IsSecondFace(Pointing pointing)
    {
        if (pointing.SecondFace is { } booked)
        {
            return booked;
        }

        var shows = pointing.Readings.Any(reading => reading.Value is { } value && reading.Kind.ShowsSecondFace(value));
        if (shows)
        {
            Record(Guess.FaceFromZenith, pointing.At);
        }

        return shows;
    }
}
