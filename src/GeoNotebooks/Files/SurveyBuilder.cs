using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>The last stage of reading: fills a survey from the entries of all its files, and checks that they agree.</summary>
internal sealed class SurveyBuilder(Survey survey, Reductions reductions, ReadingLog log)
{
    private const int MostLookalikes = 20;

    private readonly Declarations declarations = new();
    private string? fileOfAxes;
    private bool hasAngleUnit;

    public void Add(BookEntry entry)
    {
        switch (entry)
        {
            case AxesEntry axes:
                UseAxes(axes);
                break;
            case SettingsEntry settings:
                survey.Alpha = settings.Alpha ?? survey.Alpha;
                survey.Sigmas = settings.Sigmas ?? survey.Sigmas;
                break;
            case PointEntry point:
                log.Try(point.At, () => Place(point));
                break;
            case PointStatus status:
                SetStatus(status);
                break;
            case ReadingGroup group:
                AddReadings(group);
                break;
        }
    }

    /// <param name="files">Their names, for the message if they hold no observation.</param>
    /// <exception cref="InputException">Any stage has found a fault.</exception>
    public Survey Finish(string files)
    {
        log.Faults.AddRange(survey.Observations.Select(survey.Coincidence).OfType<string>());
        if (log.Faults.Count > 0)
        {
            throw new InputException(log.Faults);
        }

        if (survey.Observations.Count == 0)
        {
            var place = files == "" ? "No file was given" : files;
            throw new InputException($"{place}: no observation was found. Give the file of sights too.");
        }

        declarations.SetAsideUndeclared(survey, log);
        WarnOfLookalikes();
        return survey;
    }

    /// <summary>A spreadsheet turns 007 into 7 or 7.0.</summary>
    private static string CoreOfName(NetworkPoint point)
    {
        var whole = point.Id.EndsWith(".0", StringComparison.Ordinal) ? point.Id[..^2] : point.Id;
        return whole.TrimStart('0');
    }

    private static int AxisAsWritten(NetworkObservation component) => ((ComponentKind)component.KindAsWritten).Axis;

    private void UseAxes(AxesEntry axes)
    {
        if (fileOfAxes is null)
        {
            fileOfAxes = axes.At.File;
            survey.Frame = axes.Frame;
        }
        else if (axes.Frame != survey.Frame)
        {
            log.FaultOnce(
                axes.At,
                $"its axes ({axes.Frame}) are not those of {fileOfAxes} ({survey.Frame}); expected the same in all files"
            );
        }
    }

    private void Place(PointEntry entry)
    {
        (double, double)? plan = entry.Plan is { } written ? entry.Frame.ToEastNorth(written.X, written.Y) : null;
        survey.Place(entry.Id, plan, entry.Z, entry.Fixed);
        declarations.Declare(entry.Id, entry.Declared);
        if (entry.IsDatum)
        {
            survey.Change(entry.Id, point => point with { Datum = entry.Given });
        }
    }

    private void SetStatus(PointStatus status)
    {
        var given = survey.Points[survey.Number(status.Id)].Given;
        var held = status.Fixed & given;
        survey.Change(status.Id, point => point with { Fixed = point.Fixed | held, Datum = point.Datum | (status.Datum & ~status.Fixed) });
        declarations.Declare(status.Id, held | (status.Adjusted & ~status.Fixed));

        var lacking = status.Fixed & ~given;
        if (lacking != Axes.None)
        {
            log.Warn(status.At, $"the point {status.Id} is fixed in {Xyz.NamesOf(lacking)}, for which it has no value");
        }
    }

    private void AddReadings(ReadingGroup group)
    {
        KeepFirstAngleUnit(group);
        var observations = reductions.Of(group);
        var first = survey.Observations.Count;
        switch (group)
        {
            case Components components:
                log.Try(group.At, () => AddComponents(observations, components.Correlations));
                break;
            case CorrelatedReadings correlated:
                log.Try(group.At, () => AddCorrelated(observations, correlated));
                break;
            default:
                AddEach(observations);
                break;
        }

        declarations.Note(group, first, survey.Observations.Count);
    }

    /// <summary>Reports keep the unit of the first angle read.</summary>
    private void KeepFirstAngleUnit(ReadingGroup group)
    {
        if (!hasAngleUnit && group.Readings.FirstOrDefault(reading => reading.WrittenIn is not null)?.WrittenIn is { } unit)
        {
            survey.Angles = unit;
            hasAngleUnit = true;
        }
    }

    private void AddEach(IEnumerable<NetworkObservation> observations)
    {
        foreach (var observation in observations)
        {
            log.Try(new(observation.File!, observation.Line), () => survey.Add(observation));
        }
    }

    private void AddComponents(List<NetworkObservation> components, AxisCorrelations correlations)
    {
        // An impossible standard deviation is best reported by the observation that has it.
        var isCorrelated = components.Count > 1 && correlations.Any && components.TrueForAll(each => each.Sigma.Constant > 0);
        if (!isCorrelated)
        {
            foreach (var component in components)
            {
                survey.Add(component);
            }

            return;
        }

        double Covariance(int i, int j) =>
            components[i].Sigma.Constant
            * components[j].Sigma.Constant
            * correlations.Between(AxisAsWritten(components[i]), AxisAsWritten(components[j]));
        survey.Add(components, Matrix<double>.Build.Dense(components.Count, components.Count, Covariance));
    }

    private void AddCorrelated(List<NetworkObservation> observations, CorrelatedReadings group)
    {
        var (sigmas, pairs) = CovarianceMatrix.Split(group.Covariances, observations.Count, i => $"{observations[i]}");
        var first = survey.Observations.Count;
        AddEach(observations.Select((observation, i) => observation with { Sigma = sigmas[i] }));
        survey.Correlate(first, pairs);
    }

    /// <summary>Names that differ only in case or in zeros are suspect when one of them has no coordinates.</summary>
    private void WarnOfLookalikes()
    {
        static bool IsBare(NetworkPoint point) => point.Given == Axes.None;
        if (!survey.Points.Exists(IsBare))
        {
            return;
        }

        var alike = survey.Points.GroupBy(CoreOfName, StringComparer.OrdinalIgnoreCase);
        var suspect = alike.Where(points => points.Count() > 1 && points.Any(IsBare));
        foreach (var points in suspect.Take(MostLookalikes))
        {
            var names = Wording.List(points.Select(point => point.Id));
            log.Warnings.Add($"{names} are taken as different points: names are compared letter by letter.");
        }
    }
}
