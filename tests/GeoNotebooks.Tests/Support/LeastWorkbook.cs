using System.Globalization;
using System.IO.Compression;

namespace GeoNotebooks.Tests;

/// <summary>The least that makes an .xlsx file, from sheets written as CSV, with numbers stored as numbers.</summary>
internal static class LeastWorkbook
{
    public static string Write(string path, params string[] sheets)
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Cell(string text, string place) =>
            text == "" ? ""
            : double.TryParse(text, CultureInfo.InvariantCulture, out _) ? $"<c r='{place}'><v>{text}</v></c>"
            : text[0] == '=' ? $"<c r='{place}' s='0'><f>{text[1..]}</f><v/></c>"
            : text[0] == '#' ? $"<c r='{place}' t='e'><v>{text}</v></c>"
            : $"<c r='{place}' t='inlineStr'><is><t>{text}</t></is></c>";
        using var zip = ZipFile.Open(path, ZipArchiveMode.Create);
        void Add(string name, string xml)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(xml);
        }

        Add(
            "xl/workbook.xml",
            $"<workbook {Main} xmlns:r='{Office}'><sheets>{string.Concat(sheets.Select((_, i) => $"<sheet name='S{i}' sheetId='{i + 1}' r:id='r{i}'/>"))}</sheets></workbook>"
        );
        Add(
            "xl/_rels/workbook.xml.rels",
            $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{string.Concat(sheets.Select((_, i) => $"<Relationship Id='r{i}' Type='{Office}/worksheet' Target='worksheets/sheet{i}.xml'/>"))}</Relationships>"
        );
        foreach (var (i, sheet) in sheets.Index())
        {
            var rows = sheet
                .TrimEnd()
                .Split('\n')
                .Select(
                    (row, r) =>
                        $"<row r='{r + 1}'>{string.Concat(row.Split(',').Select((text, c) => Cell(text, $"{(char)('A' + c)}{r + 1}")))}</row>"
                );
            Add($"xl/worksheets/sheet{i}.xml", $"<worksheet {Main}><sheetData>{string.Concat(rows)}</sheetData></worksheet>");
        }

        return path;
    }
}
