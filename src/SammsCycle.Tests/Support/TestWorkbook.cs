using System.IO.Compression;
using System.Security;

namespace SammsCycle.Tests.Support;

/// <summary>Writes the least that is an xlsx file.</summary>
internal static class TestWorkbook
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>A string is held as text, and anything else as a number.</summary>
    public static string Write(string path, params object[][] rows) =>
        WriteXml(path, string.Concat(rows.Select(row => $"<row>{Cells(row)}</row>")));

    public static string Cells(params object[] cells) => string.Concat(cells.Select(cell => cell is string text
        ? $"<c t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>"
        : $"<c><v>{cell}</v></c>"));

    /// <param name="path">The file.</param>
    /// <param name="rows">The row elements of its one worksheet.</param>
    /// <param name="properties">The attributes of its workbookPr element.</param>
    public static string WriteXml(string path, string rows, string properties = "")
    {
        using var archive = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        Add(
            "xl/workbook.xml",
            $"<workbook {Main} xmlns:r='{Relations}'><workbookPr {properties}/>"
            + "<sheets><sheet name='A' sheetId='1' r:id='r1'/></sheets></workbook>");
        Add(
            "xl/_rels/workbook.xml.rels",
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship Id='r1' "
            + $"Type='{Relations}/worksheet' Target='worksheets/sheet1.xml'/></Relationships>");
        Add("xl/worksheets/sheet1.xml", $"<worksheet {Main}><sheetData>{rows}</sheetData></worksheet>");
        return path;

        void Add(string name, string xml)
        {
            using var writer = new StreamWriter(archive.CreateEntry(name).Open());
            writer.Write(xml);
        }
    }
}
