using System.Globalization;
using System.IO.Compression;

namespace SammsCycle.Cards.Sheets;

/// <summary>
/// An xlsx file. We read it ourselves because ExcelDataReader visits every empty cell of a sheet's extent, holds a cell
/// of any length, and gives a blank for a formula with no saved value and for the newer errors.
/// </summary>
internal sealed class XlsxWorkbook : Workbook
{
    private const int MostColumns = 16_384;
    private const int LastSerialDate = 2_957_000;

    private readonly ZipArchive archive;
    private readonly List<(string Name, bool IsHidden, string Part)> sheets = [];
    private readonly List<string> sharedStrings = [];
    private readonly HashSet<int> dateStyles = [];
    private bool countsFrom1904;
    private bool wasNeverCalculated;
    private int current;

    private XlsxWorkbook(string name, ZipArchive archive, string main)
        : base(name)
    {
        this.archive = archive;
        var relations = RelationsOf(archive, main);
        ReadSheetList(main, relations);
        if (Find(archive, PartOfType("/styles", "xl/styles.xml")) is { } styles)
        {
            using var part = new XmlPart(styles);
            dateStyles = XlsxStyles.OfDates(part);
        }

        if (Find(archive, PartOfType("/sharedStrings", "xl/sharedStrings.xml")) is { } strings)
        {
            using var part = new XmlPart(strings);
            sharedStrings.AddRange(part.Elements().Where(element => element == "si").Select(_ => part.RichText()));
        }

        string PartOfType(string type, string usual) => relations.Find(each => each.Is(type))?.Part ?? usual;
    }

    public override string SheetName => sheets[current].Name;

    public override bool SheetIsHidden => sheets[current].IsHidden;

    public override bool CountsFrom1904 => countsFrom1904;

    /// <summary>The workbook, which then owns the file; null if the file is of another format.</summary>
    public static XlsxWorkbook? TryOpen(string name, FileStream file)
    {
        if (file.ReadByte() != 'P')
        {
            return null;
        }

        var archive = new ZipArchive(file, ZipArchiveMode.Read);
        var main = RelationsOf(archive, "").Find(each => each.Is("/officeDocument"))?.Part ?? "xl/workbook.xml";
        var isXml = main.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) && Find(archive, main) is not null;
        return isXml ? new XlsxWorkbook(name, archive, main) : null;
    }

    public override void Dispose() => archive.Dispose();

    protected override bool MoveToNextSheet() => ++current < sheets.Count;

    protected override IEnumerable<RawRow> FilledRows()
    {
        using var part = OpenPart(sheets[current].Part);
        var builder = new RowBuilder();
        var number = 0;
        foreach (var _ in part.Elements().Where(element => element == "row" && part.Depth == 2))
        {
            number = part["r"] is { } given ? int.Parse(given) : number + 1;
            var isHidden = part.IsSet("hidden") || part["ht"] == "0";
            ReadCells(part, number, builder);
            if (builder.Take(number, isHidden) is { } row)
            {
                yield return row;
            }
        }
    }

    private static ZipArchiveEntry? Find(ZipArchive archive, string part) =>
        archive.GetEntry(part) ?? archive.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase));

    private static List<Relation> RelationsOf(ZipArchive archive, string owner)
    {
        var folder = owner[..(owner.LastIndexOf('/') + 1)];
        if (Find(archive, $"{folder}_rels/{owner[folder.Length..]}.rels") is not { } entry)
        {
            return [];
        }

        using var part = new XmlPart(entry);
        return
        [
            .. from element in part.Elements()
               where element == "Relationship"
               let target = part["Target"] ?? ""
               let path = target is ['/', .. var fromRoot] ? fromRoot : folder + target
               select new Relation(part["Id"], part["Type"] ?? "", path),
        ];
    }

    private static int ColumnOf(string reference) =>
        reference.TakeWhile(char.IsAsciiLetter)
            .Aggregate(0, (column, letter) => (column * 26) + char.ToUpperInvariant(letter) - 'A' + 1) - 1;

    private XmlPart OpenPart(string part) =>
        new(Find(archive, part) ?? throw new InvalidDataException($"its part {part} is missing"));

    private void ReadSheetList(string main, List<Relation> relations)
    {
        using var part = OpenPart(main);
        foreach (var element in part.Elements())
        {
            countsFrom1904 |= element == "workbookPr" && part.IsSet("date1904");
            wasNeverCalculated |= element == "calcPr" && part.IsSet("fullCalcOnLoad");
            if (element == "sheet" && relations.Find(each => each.Id == part["id"]) is { } relation
                && relation.Is("/worksheet"))
            {
                sheets.Add((part["name"] ?? "", part["state"] is "hidden" or "veryHidden", relation.Part));
            }
        }

        if (sheets.Count == 0)
        {
            throw new InvalidDataException("it has no worksheet");
        }
    }

    private void ReadCells(XmlPart part, int row, RowBuilder builder)
    {
        var column = -1;
        try
        {
            foreach (var _ in part.Children().Where(element => element == "c"))
            {
                column = part["r"] is { } reference ? ColumnOf(reference) : column + 1;
                if (column is < 0 or >= MostColumns)
                {
                    throw new InvalidDataException($"a cell of row {row} lies outside the sheet");
                }

                var (text, isNumber) = ReadCell(part);
                builder.Add(column, text, isNumber);
            }
        }
        catch (CellTooLongException error)
        {
            throw new BadFileException(
                $"{Name} row {row}, column {Worksheet.LetterOf(Math.Max(0, column))}: {error.Message}; shorten it");
        }
    }

    private (string Text, bool IsNumber) ReadCell(XmlPart part)
    {
        var type = part["t"] ?? "n";
        var isDate = part["s"] is { } style && dateStyles.Contains(int.Parse(style));
        var isFormula = false;
        string? value = null;
        foreach (var element in part.Children())
        {
            isFormula |= element == "f";
            value = element switch { "v" => part.Text(), "is" => part.RichText(), _ => value };
        }

        // A script that writes a formula saves no value for it, or a zero, and asks Excel to calculate on opening.
        var isEmptyText = value == "" && type is "str" or "inlineStr" && !wasNeverCalculated;
        if (isFormula && !isEmptyText && (string.IsNullOrEmpty(value) || (value == "0" && wasNeverCalculated)))
        {
            return (CellErrors.UnsavedFormula, false);
        }

        return (type, value) switch
        {
            ("e", _) => (CellErrors.Named(value ?? ""), false),
            (_, null or "") => ("", false),
            ("s", _) => (sharedStrings[int.Parse(value)], false),
            ("b", _) => ($"{value is "1" or "true"}", false),
            ("n", _) when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                isDate && number is >= 0 and < LastSerialDate ? (DateOf(number), false) : (TextOf(number), true),
            _ => (value, false),
        };
    }

    private string DateOf(double serial) => $"{SerialDates.DayZero(countsFrom1904).AddDays((int)serial):O}";

    private sealed record Relation(string? Id, string Type, string Part)
    {
        public bool Is(string type) => Type.EndsWith(type, StringComparison.Ordinal);
    }
}
