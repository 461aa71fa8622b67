namespace GeoNotebooks;

/// <summary>Reads networks from field books (CSV or Excel) and gama-local XML. Each file is recognised by its contents, not its name.</summary>
public static class NetworkFile
{
    /// <summary>The network that these files hold together, in any order.</summary>
    /// <exception cref="InputException">A file cannot be used. Every fault is listed, with its file and line.</exception>
    public static Network Read(params IEnumerable<string> paths) => Read(paths, new ReadOptions());

    /// <summary>The network that these files hold together, with precisions and a unit for what they leave unsaid.</summary>
    /// <exception cref="InputException">A file cannot be used. Every fault is listed, with its file and line.</exception>
    public static Network Read(IEnumerable<string> paths, ReadOptions options)
    {
        var survey = new Survey { Angles = options.Angles ?? AngleUnit.Gon };
        var log = new ReadingLog(survey.Warnings);
        var guesses = new Guesses(options, log);
        var readers = new Readers(guesses, log);
        var builder = new SurveyBuilder(survey, new Reductions(guesses), log);
        var all = paths.ToList();
        foreach (var path in all)
        {
            try
            {
                foreach (var entry in readers.Read(path))
                {
                    builder.Add(entry);
                }
            }
            catch (InputException failure)
            {
                log.Faults.AddRange(failure.Faults);
            }
        }

        return new(builder.Finish(Wording.List(all)));
    }
}
