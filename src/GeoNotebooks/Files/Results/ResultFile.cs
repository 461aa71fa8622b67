using System.Text;
using System.Text.Json;

namespace GeoNotebooks;

/// <summary>Saves results as JSON and CSV, and reads saved ones. A file is written whole or not at all.</summary>
public static class ResultFile
{
    // A micrometre, on the ground as well as in a latitude in gon.
    private const int MetreDecimals = 6;
    private const int LatitudeDecimals = 11;

    private const int BearingDecimals = 2;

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
            var result = JsonSerializer.Deserialize<SavedResult>(InputFile.Text(InputFile.Bytes(path)), Names);
            if (result?.Format != ResultWriter.Format)
            {
                throw new InputException($"{path}: this is not a result in the format {ResultWriter.Format}.");
            }

            return result;
        }
        catch (JsonException fault)
        {
            throw new InputException(Invariant($"{path}:{fault.LineNumber + 1}: this is not a result that can be read. {fault.Message}"));
        }
    }

    internal static string ToCsv(NetworkAdjustment fit)
    {
        var frame = fit.Model.Survey.Frame;
        var csv = new StringBuilder("id,x,y,z,fixed,sx,sy,sz,ellipse a,ellipse b,ellipse bearing (gon)");
        if (fit.Model.Survey.Earth is CurvedEarth)
        {
            csv.Append(",latitude (gon),longitude (gon)");
        }
        else if (!frame.IsUsual)
        {
            csv.Append(",axes");
        }

        csv.Append('\n');
        foreach (var point in fit.Points)
        {
            csv.AppendJoin(',', CellsOf(point, frame)).Append('\n');
        }

        return CsvText.Marked($"{csv}");
    }

    private static List<string> CellsOf(AdjustedPoint point, InputFrame frame)
    {
        var ellipse = point.IsAdjusted(Xyz.X) ? point.Ellipse() : null;
        List<string> cells =
        [
            CsvText.Quoted(point.Id),
            .. Xyz.All.Select(axis => Cell(point.AsWritten(axis), MetreDecimals)),
            point.HeldAxes,
            .. Xyz.All.Select(axis => Cell(point.SigmaAsWritten(axis), MetreDecimals)),
            Cell(ellipse?.SemiMajor, MetreDecimals),
            Cell(ellipse?.SemiMinor, MetreDecimals),
            Cell(ellipse?.Bearing.Gon, BearingDecimals),
        ];
        if (!frame.IsUsual)
        {
            cells.Add($"{frame}");
        }
        else if (point.OnEllipsoid)
        {
            Geodetic? place = point.HasPlan ? point.Geodetic : null;
            cells.Add(Cell(place?.Latitude.Gon, LatitudeDecimals));
            cells.Add(Cell(place?.Longitude.Gon, LatitudeDecimals));
        }

        return cells;
    }

    private static string Cell(double? value, int decimals) => value is { } number ? Numbers.Fixed(number, decimals) : "";
}
