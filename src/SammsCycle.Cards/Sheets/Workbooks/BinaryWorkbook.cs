using ExcelDataReader;

namespace SammsCycle.Cards.Sheets;

/// <summary>An xls or xlsb file. Only Excel and its like write these, so every formula has a saved value.</summary>
internal sealed class BinaryWorkbook : Workbook
{
    // The library visits every cell of a worksheet's extent, filled or not. A full xls sheet has 17 million.
    private const long MostCells = 100_000_000;

    private readonly FileStream file;
    private readonly IExcelDataReader reader;

    public BinaryWorkbook(string name, FileStream file)
        : base(name)
    {
        // The library asks for code page 1252 as soon as it is touched, whatever the file holds.
        InputText.RegisterCodePages();
        this.file = file;
        file.Position = 0;
        reader = ExcelReaderFactory.CreateReader(file);
    }

    public override string SheetName => reader.Name;

    public override bool SheetIsHidden => reader.VisibleState is "hidden" or "veryhidden";

    public override void Dispose()
    {
        reader.Dispose();
        file.Dispose();
    }

    protected override bool MoveToNextSheet() => reader.NextResult();

    protected override IEnumerable<RawRow> FilledRows()
    {
        if ((long)reader.RowCount * reader.FieldCount > MostCells)
        {
            throw new BadFileException(
                $"{Name}: sheet \"{SheetName}\" spans over {MostCells:N0} cells; save it as xlsx or CSV");
        }

        var builder = new RowBuilder();
        for (var number = 1; reader.Read(); number++)
        {
            for (var column = 0; column < reader.FieldCount; column++)
            {
                builder.Add(column, TextAt(column), isNumber: reader.GetValue(column) is double);
            }

            if (builder.Take(number, isHidden: reader.RowHeight == 0) is { } row)
            {
                yield return row;
            }
        }
    }

    private string TextAt(int column) => reader.GetCellError(column) switch
    {
        null => reader.GetValue(column) switch
        {
            DateTime date => date.ToString("yyyy-MM-dd"),
            double number => TextOf(number),
            var other => other?.ToString() ?? "",
        },
        CellError.NA => "#N/A",
        CellError.DIV0 => "#DIV/0!",
        var error => CellErrors.Named($"#{error}!"),
    };
}
