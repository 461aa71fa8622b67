namespace GeoNotebooks;

/// <summary>Which points may be used by the readings of a format that wants every point declared, as gama-local XML does.</summary>
internal sealed class Declarations
{
    private readonly Dictionary<string, Axes> declared = [];
    private readonly List<int> dependent = [];

    /// <summary>Notes that these coordinates of a point are fixed or to be adjusted.</summary>
    public void Declare(string id, Axes axes) => declared[id] = declared.GetValueOrDefault(id) | axes;

    /// <summary>Notes the observations that a group became, from the first up to the end.</summary>
    public void Note(ReadingGroup group, int first, int end)
    {
        if (group.Conventions.NeedsDeclaredPoints)
        {
            for (var i = first; i < end; i++)
            {
                dependent.Add(i);
            }

            return;
        }

        var reading = group.Readings[0];
        Declare(reading.Station, Axes.Both);
        if (reading.Target is not null)
        {
            Declare(reading.Target, Axes.Both);
        }
    }

    public void SetAsideUndeclared(Survey survey, ReadingLog log)
    {
        var statuses = survey.Points.ConvertAll(point => declared.GetValueOrDefault(point.Id));
        foreach (var i in dependent)
        {
            var observation = survey.Observations[i];
            foreach (var (place, needed) in survey.Earth.TemplateOf(observation).Needs)
            {
                var point = observation.PointAt(place);
                var missing = needed & ~statuses[point];
                if (missing != Axes.None)
                {
                    var reason = WhyNot(survey.Points[point].Id, missing);
                    survey.Observations[i] = observation with { Excluded = reason };
                    log.Warn(new(observation.File!, observation.Line), $"{reason}, so the observations that need it are set aside");
                }
            }
        }
    }

    private string WhyNot(string id, Axes missing) =>
        declared.ContainsKey(id)
            ? $"the {NetworkMessages.NounOf(missing)} of {id} is neither fixed nor adjusted"
            : $"the point {id} is not declared";
}
