namespace GeoNotebooks.Interactive;

/// <summary>Explains what a cell threw. The library's own exceptions speak plainly already, and get no second sentence.</summary>
internal static class Exceptions
{
    private const string Unanswered = "If it is the answer to an earlier exercise, answer that one and run its cell first.";
    private const string Counting = "Counting starts at 0, so the last of n entries is `[n - 1]`, and a loop runs while `i < n`.";

    public static string Explain(Exception thrown) =>
        thrown switch
        {
            NullReferenceException or ArgumentNullException => $"Something used here has no value yet: it is `null`. {Unanswered}",
            InvalidOperationException when Says(thrown, "Nullable object", "NoValue") =>
                $"`.Value` is taken of something that has no value yet: it is `null`. {Unanswered}",
            InvalidOperationException when Says(thrown, "Sequence contains no", "NoElements", "NoMatch") =>
                "The list is empty, or nothing in it meets the condition. Show the list in a cell of its own, and check the condition.",
            InvalidOperationException when Says(thrown, "Collection was modified", "EnumFailedVersion") =>
                "A list is changed while `foreach` goes through it. Go through a copy: put `.ToList()` after its name in the `foreach`.",
            ArgumentException when IsFromMatrices(thrown) && Says(thrown, "must be square") =>
                "Only a square matrix can do this. For a design matrix `J`, use the normal matrix `J.Transpose() * J`.",
            ArgumentException when IsFromMatrices(thrown) && Says(thrown, "dimension", "same length") =>
                "The sizes of these matrices or vectors do not fit. In `A * B`, `A` needs as many columns as `B` has rows, and a sum "
                    + "needs equal sizes. Look at `.RowCount` and `.ColumnCount`: a `.Transpose()` may be missing.",
            ArgumentOutOfRangeException when IsFromMatrices(thrown) => $"The matrix or vector has no such row or column. {Counting}",
            IndexOutOfRangeException => $"The list has no such entry. {Counting}",
            ArgumentOutOfRangeException when IsOutOfList(thrown) =>
                "The list has no such entry. If you asked for `[0]`, the list is empty, as `Suspects` is when no observation is beyond "
                    + "the limit. Counting starts at 0, so the last of n entries is `[n - 1]`.",
            KeyNotFoundException when !IsFromLibrary(thrown) =>
                "Nothing is stored under that name. Check its spelling and its capitals: `\"a\"` is not `\"A\"`.",
            ArgumentException when Says(thrown, "same key", "AddingDuplicate") => "The same name is stored twice. Give each its own.",
            DivideByZeroException =>
                "A whole number is divided by zero. Check the divisor: whole numbers lose their fraction, so `1 / 2` is 0 too.",
            FormatException when Says(thrown, "input string", "Format_InvalidString") =>
                "This text cannot be read as a number. Write only its digits, with a point for the decimals: `\"12.5\"`.",
            FileNotFoundException or DirectoryNotFoundException =>
                "There is no such file. Check its name; a path starts from the folder of the notebook.",
            _ => "",
        };

    public static bool IsOutOfList(Exception thrown) =>
        thrown is IndexOutOfRangeException or ArgumentOutOfRangeException { ParamName: "index" } && !IsFromMatrices(thrown);

    /// <summary>A trimmed runtime, as in a browser, gives the key of a message instead of its words.</summary>
    private static bool Says(Exception thrown, params string[] phrases) =>
        phrases.Any(phrase => thrown.Message.Contains(phrase, StringComparison.OrdinalIgnoreCase));

    private static bool IsFromMatrices(Exception thrown) => thrown.Source == "MathNet.Numerics";

    private static bool IsFromLibrary(Exception thrown) => thrown.Source is "GeoNotebooks" or "GeoNotebooks.Interactive";
}
