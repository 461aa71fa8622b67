using System.IO.Compression;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace GeoNotebooks;

/// <summary>Reads the sheets of an Excel file as text.</summary>
internal static partial class Workbook
{
    private const int MostColumns = 256;
    private const int MostRows = 1_048_576;
    private const long MostUnpacked = 500_000_000;

    public static List<TextTable> Sheets(string path, byte[] bytes)
    {
        try
        {
            var isZipped = bytes[0] == 'P';
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(isZipped ? WithErrorsAsText(path, bytes) : bytes));
            var sheets = new List<TextTable>();
            do
            {
                var source = reader.ResultsCount > 1 ? $"{path}[{reader.Name}]" : path;
                if (reader.RowCount > MostRows)
                {
                    throw new InputException(Invariant($"{source}: the sheet has more than the limit of {MostRows} rows."));
                }

                sheets.Add(new(source, [.. Lines(reader)]));
            } while (reader.NextResult());
            return sheets;
        }
        catch (Exception failure) when (failure is not (InputException or OutOfMemoryException))
        {
            // The reader has no one exception for a damaged file.
            throw new InputException(
                $"{path}: this is not an Excel workbook that can be read; save it again as .xlsx or CSV. {failure.Message}"
            );
        }
    }

    /// <summary>The reader gives nothing for #REF! or for a formula that was never calculated, which would pass for "not measured".</summary>
    private static byte[] WithErrorsAsText(string path, byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        if (zip.Entries.Sum(entry => (double)entry.Length) > MostUnpacked)
        {
            throw new InputException($"{path}: unpacked, the workbook is larger than the limit of 500 MB.");
        }

        using var mended = new MemoryStream();
        using (var copy = new ZipArchive(mended, ZipArchiveMode.Create))
        {
            foreach (var entry in zip.Entries.Where(entry => Path.GetExtension(entry.Name) is ".xml" or ".rels"))
            {
                using var text = new StreamReader(entry.Open());
                using var part = new StreamWriter(copy.CreateEntry(entry.FullName, CompressionLevel.NoCompression).Open());
                var withErrors = ErrorType().Replace(text.ReadToEnd(), " t=\"str\"");
                part.Write(Uncalculated().Replace(withErrors, "<c ${place} t=\"str\"><v>a formula with no result</v></c>"));
            }
        }

        return mended.ToArray();
    }

    private static IEnumerable<TableLine> Lines(IExcelDataReader reader)
    {
        for (var row = 1; reader.Read(); row++)
        {
            var cells = Enumerable.Range(0, Math.Min(reader.FieldCount, MostColumns)).Select(column => Text(reader, column)).ToArray();
            var last = Array.FindLastIndex(cells, cell => cell != "");
            if (last >= 0)
            {
                yield return new(row, cells[..(last + 1)]);
            }
        }
    }

    private static string Text(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            double number => NumberText(number, reader, column),
            DateTime date => Invariant($"the date {date:yyyy-MM-dd HH:mm:ss}"),
            TimeSpan time => Sexagesimal(time),
            var other => TextTable.Clean(Convert.ToString(other, CultureInfo.InvariantCulture)),
        };

    /// <summary>A name such as 007 is often the number 7 shown with its zeros.</summary>
    private static string NumberText(double number, IExcelDataReader reader, int column)
    {
        var shownAs = double.IsInteger(number) ? reader.GetNumberFormatString(column) : null;
        var isPadded = shownAs is { Length: > 1 } && shownAs.All(digit => digit == '0');
        return number.ToString(isPadded ? shownAs : "G15", CultureInfo.InvariantCulture);
    }

    /// <summary>Hours, minutes and seconds are how a spreadsheet holds a sexagesimal angle.</summary>
    private static string Sexagesimal(TimeSpan time)
    {
        var sign = time.Ticks < 0 ? "-" : "";
        var size = time.Duration();
        return Invariant($"{sign}{(int)size.TotalHours}:{size.Minutes}:{size.TotalSeconds % 60:0.####}");
    }

    [GeneratedRegex(" t=[\"']e[\"']")]
    private static partial Regex ErrorType();

    [GeneratedRegex("<c [^>]*?(?<place>r=.[A-Z]+[0-9]+.)(?![^>]* t=.str)[^>/]*><f(?: [^>]*)?(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>")]
    private static partial Regex Uncalculated();
}
