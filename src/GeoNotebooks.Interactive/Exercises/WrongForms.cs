namespace GeoNotebooks.Interactive;

/// <summary>What to say of an answer that is not the kind of value asked for.</summary>
internal static class WrongForms
{
    public static string Explain(Answer given, Answer expected, bool isPoint)
    {
        if (expected.Values.Length == 0)
        {
            return "The answer should be a text in quotes.";
        }

        if (given.Form == AnswerForm.PairOfPoints && isPoint)
        {
            return "That is a pair of points, and the question asks for one. Unpack it with var (left, right) = ..., and give one of the two.";
        }

        if (given.Form == AnswerForm.Complex)
        {
            return "That is complex, as .EigenValues are. Write .EigenValues.Real() to get ordinary numbers.";
        }

        if (given.Text.EndsWith(" mm", StringComparison.Ordinal))
        {
            return "That is a text, such as .InMm() makes for showing. Give a number: a length x is in metres, and 1000 * x in millimetres.";
        }

        if (given.Text.EndsWith(" mgon", StringComparison.Ordinal))
        {
            var cure = expected.IsAngle ? "Give the angle itself." : "Give a number: .Mgon after an angle is its number of mgon.";
            return $"That is a text, such as .InMgon() makes for showing. {cure}";
        }

        return $"The answer should be {Wording.Count(expected.Values.Length, "number")}.";
    }
}
