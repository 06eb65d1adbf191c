using SammsCycle.Cards;
using SammsCycle.Cards.Sheets;
using static SammsCycle.Tests.Support.TestWorkbook;

namespace SammsCycle.Tests.Cards;

public sealed class WorkbookTests : IDisposable
{
    private const string Washer = "5305-01-000-0001";

    private readonly TestHome home = new TestHome().Load("items", "nsn,ui,price", $"{Washer},EA,2");

    private string Book => home.PathOf("book.xlsx");

    [Theory]
    [InlineData("<c><f>2*1.1</f></c>", "is a formula with no saved value")]
    [InlineData("<c t='e'><v>#SPILL!</v></c>", "\"#SPILL!\" is an error")]
    [InlineData("<c t='e'><v>#DIV/0!</v></c>", "\"#DIV/0!\" is an error")]
    public void ACellWithNoValueIsNeverBlank(string cell, string expected)
    {
        WriteXml(Book, $"<row>{Cells("nsn", "price")}</row><row>{Cells(Washer)}{cell}</row>");

        Assert.Contains(expected, home.Run("load", "items", Book, "--update").Error);
        Assert.Contains(expected, home.Run("import", Book).Error);
    }

    [Fact]
    public void AHiddenRowIsTakenWithAWarning()
    {
        WriteXml(Book, $"<row>{Cells("nsn", "quantity")}</row><row hidden='1'>{Cells(Washer, 5)}</row>");

        Assert.Contains("row 2: the row is hidden", home.Run("load", "assets", Book).Error);
        Assert.Contains("row 2: the row is hidden", home.Run("import", Book).Error);
        Assert.Equal("5", home.Export("assets").Only("quantity"));
    }

    [Fact]
    public void ASerialDateCountsFromTheWorkbooksOwnFirstDay()
    {
        var headings = Cells("nsn", "document", "quantity", "due_date");
        WriteXml(Book, $"<row>{headings}</row><row>{Cells(Washer, "C1", 5, 44985)}</row>", "date1904='1'");

        home.Must("load", "due-in", Book);

        Assert.Equal("2027-03-01", home.Export("due-in").Only("due_date"));
    }

    [Fact]
    public void TextTakesTheSheetsDecimalMarkAndAStoredNumberDoesNot()
    {
        Write(Book, ["Part No", "On Hand", "Unit Cost"], ["A1", "3,000", "2,00"], ["A2", "1.500", 1.125m]);

        home.Must("import", Book);

        Assert.Equal(["3", "1500"], home.Export("assets").Cells("quantity"));
        Assert.Equal("1.1250", home.Export("items").Where("part_number", "A2").Only("cost"));
    }

    [Fact]
    public void ALoadAsksForADecimalMarkThatNothingShowsAndARerunKeepsTheAnswer()
    {
        Write(Book, ["nsn", "quantity"], [Washer, "3,000"]);
        var night = Path.GetFileName(home.Post().Runs[^1]);

        Assert.Contains("--decimal comma", home.Run("load", "assets", Book).Error);
        home.Must("load", "assets", Book, "--decimal", "comma");
        home.Must("rerun", night);

        Assert.Equal("3", home.Export("assets").Only("quantity"));
    }

    [Fact]
    public void ACellInTheFarCornerMakesNoRowsBetween()
    {
        var corner = "<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>";
        WriteXml(Book, $"<row>{Cells("nsn", "quantity")}</row>{corner}");

        Assert.Equal([1, 1_048_576], RawRows.OfWorkbook(Book).Select(row => row.Number));
    }

    [Fact]
    public void AnEndlessCellIsRefusedInASmallHeap()
    {
        Write(Book, ["nsn", "name"], [Washer, new string('x', 30_000_000)]);

        var result = RealProcess.Run(home, ["load", "items", Book], ("DOTNET_GCHeapHardLimit", "0x10000000"));

        Assert.Contains($"row 2, column B: a cell is over {InputLimits.CellLength} characters", result.Error);
    }

    public void Dispose() => home.Dispose();
}
