using System.Text.Encodings.Web;
using System.Text.Json;

namespace GeoNotebooks.Cli;

internal sealed record Student(string Name, string File, long Seed)
{
    public string SeedCell => Invariant($"Exercise.Seed = {Seed};   // This makes the measurements yours. Do not change it.");
}

/// <summary>What <c>assign</c> leaves for <c>grade</c>. It holds no answer and no solution, so the whole folder may be shared with the class.</summary>
/// <param name="Format">The name and version of this file's format.</param>
/// <param name="Lesson">The lesson, from the folder of the assignment. Its keys are read when marking.</param>
/// <param name="Setup">The cell that loads the libraries.</param>
/// <param name="Preparation">The cells that make a student's data and load the keys, as they were when handed out.</param>
/// <param name="Students">The class.</param>
internal sealed record Assignment(string Format, string Lesson, string Setup, string[] Preparation, Student[] Students)
{
    public const string CurrentFormat = "geonb-assignment/1";
    public const string FileName = "assignment.json";

    private static readonly JsonSerializerOptions Layout = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static Assignment Read(string folder)
    {
        var path = Path.Combine(folder, FileName);
        if (!File.Exists(path))
        {
            throw new InputException(
                $"{folder}: there is no {FileName}. Put the returned notebooks in the folder that geonb assign wrote."
            );
        }

        try
        {
            var assignment = JsonSerializer.Deserialize<Assignment>(InputFile.Text(InputFile.Bytes(path)), Layout);
            if (assignment is null || !assignment.IsUsable())
            {
                throw new InputException($"{path}: this is not an assignment in the format {CurrentFormat}.");
            }

            return assignment;
        }
        catch (JsonException fault)
        {
            throw new InputException(
                Invariant($"{path}:{fault.LineNumber + 1}: this is not an assignment that can be read. {fault.Message}")
            );
        }
    }

    public string ToJson() => JsonSerializer.Serialize(this, Layout) + "\n";

    private static bool HasFileInFolder(Student? student) => student is not null && student.File == Path.GetFileName(student.File);

    private bool IsUsable() => Format == CurrentFormat && Students.Length > 0 && Array.TrueForAll(Students, HasFileInFolder);
}
