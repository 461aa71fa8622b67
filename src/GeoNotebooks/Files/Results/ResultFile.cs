using System.Text;
using System.Text.Json;

namespace GeoNotebooks;

/// <summary>Saves results as JSON and CSV, and reads saved ones. A file is written whole or not at all.</summary>
public static class ResultFile
{
    private static readonly JsonSerializerOptions Names = new(JsonSerializerDefaults.Web);

    /// <summary>Writes everything in the format <c>geonb-result/1</c>: metres and gon, in the axes of the input.</summary>
    public static void SaveJson(this NetworkAdjustment fit, string path) =>
        OutputFile.Write(path, stream => ResultWriter.Write(stream, fit, []));

    /// <summary>Writes the coordinates with their standard deviations and standard ellipses. The file reads back as a table of points.</summary>
    public static void SaveCsv(this NetworkAdjustment fit, string path) => OutputFile.Write(path, ToCsv(fit));

    /// <summary>Reads a result that this or an earlier release saved.</summary>
    /// <exception cref="InputException">The file is not such a result.</exception>
    public static SavedResult Read(string path)
    {
        try
        {
            return
                JsonSerializer.Deserialize<SavedResult>(InputFile.Text(InputFile.Bytes(path)), Names)
                    is { Format: ResultWriter.Format } result
                ? result
                : throw new InputException($"{path}: this is not a result in the format {ResultWriter.Format}.");
        }
        catch (JsonException fault)
        {
            throw new InputException(Invariant($"{path}:{fault.LineNumber + 1}: this is not a result that can be read. {fault.Message}"));
        }
    }

    internal static string ToCsv(NetworkAdjustment fit)
    {
        static string Cell(double? value, int decimals) => value is { } number ? Numbers.Fixed(number, decimals) : "";
        var (curved, frame) = (fit.Model.Survey.Earth is CurvedEarth, fit.Model.Survey.Frame);
        var csv = new StringBuilder(
            $"id,x,y,z,fixed,sx,sy,sz,ellipse a,ellipse b,ellipse bearing (gon){(curved ? ",latitude (gon),longitude (gon)" : frame.IsUsual ? "" : ",axes")}\n"
        );
        foreach (var point in fit.Points)
        {
            var ellipse = point.IsAdjusted(0) ? point.Ellipse() : null;
            string[] place =
                !frame.IsUsual ? [$"{frame}"]
                : !curved ? []
                : point.HasPlan ? [Cell(point.Geodetic.Latitude.Gon, 11), Cell(point.Geodetic.Longitude.Gon, 11)]
                : ["", ""];
            csv.AppendJoin(
                    ',',
                    [
                        CsvText.Quoted(point.Id),
                        .. Enumerable.Range(0, 3).Select(axis => Cell(point.AsWritten(axis), 6)),
                        point.HeldAxes,
                        .. Enumerable.Range(0, 3).Select(axis => Cell(point.SigmaAsWritten(axis), 6)),
                        Cell(ellipse?.SemiMajor, 6),
                        Cell(ellipse?.SemiMinor, 6),
                        Cell(ellipse?.Bearing.Gon, 2),
                        .. place,
                    ]
                )
                .Append('\n');
        }

        return CsvText.Marked($"{csv}");
    }
}
