using CsCheck;
using SammsCycle.Listings;

namespace SammsCycle.Tests.Listings;

public class ListingTests
{
    private static readonly Listing<(string Orc, string Name, long Quantity)> Sample = new(
        "F-1",
        "Sample",
        new Columns<(string Orc, string Name, long Quantity)>()
            .Text("orc", row => row.Orc)
            .Text("name", row => row.Name)
            .Number("quantity", row => row.Quantity)
            .Totalled())
    {
        PageBy = "orc",
    };

    [Fact]
    public void EachBreakHasItsOwnPagesAndTotal()
    {
        var (text, _) = Print([("BB", "LAST", -4), .. Enumerable.Repeat(("AA", "FIRST", 10L), 70)]);

        var pages = text.Split('\f');
        Assert.Equal(["ORC AA", "ORC AA", "ORC BB"], pages.Select(page => page.TrimStart('\n').Split('\n')[1]));
        Assert.Matches(@"^REPORT NR F-1  S9T +SAMPLE +DATE: 09 DEC 2026  PAGE NR 1\n", text);
        Assert.Matches(@"TOTAL ORC AA: 70 ENTRIES\n +700\n", pages[1]);
        Assert.Matches(@"GRAND TOTAL: 71 ENTRIES\n +696\n", pages[2]);
    }

    [Fact]
    public void TextIsGuardedFromSpreadsheetsAndNumbersAreNot() =>
        Assert.Equal(
            "orc,name,quantity,report_date\nAA,\"'=SUM(1,2)\",-4,2026-12-09\n", Print([("AA", "=SUM(1,2)", -4)]).Data);

    [Fact]
    public void NothingIsCutAndNoLineIsTooWide() =>
        Gen.Select(Gen.String[Gen.Char["QXZ"], 1, 400], Gen.Long[0, 999_999_999_999]).List[1, 30].ForAll(
            rows =>
            {
                var (text, data) = Print([.. rows.Select(row => ("AA", row.Item1, row.Item2))]);
                Assert.All(text.Split('\n'), line => Assert.InRange(line.Length, 0, 132));
                Assert.Equal(
                    rows.Sum(row => row.Item1.Count(letter => letter == 'Z')), text.Count(letter => letter == 'Z'));
                Assert.Equal(
                    rows.Select(row => $"{row.Item1} {row.Item2}"), CsvRows.Parse(data).Cells("name", "quantity"));
            },
            cases: 30);

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(1000)]
    public void RowsAreInOneOrderHoweverFewFitInMemory(int batchSize) =>
        Gen.Select(Gen.Int[1, 3], Gen.String[Gen.Char["aB"], 0, 2], Gen.String[Gen.Char["aB"], 0, 2])
            .List[0, 150].ForAll(
                keys =>
                {
                    var places = keys.Select((key, offset) =>
                        new RowPlace(new DateOnly(2027, 1, key.Item1), key.Item2, key.Item3, File: 0, offset))
                        .ToList();
                    using var home = new TestHome(initialized: false);
                    using (var order = new RowOrder(home.PathOf(""), batchSize))
                    {
                        places.ForEach(order.Add);

                        Assert.Equal(
                            places.OrderBy(row => row.Date)
                                .ThenBy(row => row.Page, StringComparer.Ordinal)
                                .ThenBy(row => row.SortKey, StringComparer.Ordinal),
                            order.Sorted().SelectMany(OneForEachRow));
                    }

                    Assert.Empty(Directory.GetFiles(home.PathOf("")));
                },
                cases: 10);

    private static (string Text, string Data) Print((string, string, long)[] rows)
    {
        var spool = new Spool(Path.GetTempFileName(), new DateOnly(2026, 12, 9));
        using (var file = new BinaryWriter(File.Create(spool.Path)))
        {
            Array.ForEach(rows, row => Spool.Write(file, Sample.Format(row)));
        }

        using StringWriter text = new(), data = new();
        ListingPrinter.Print(Sample, [spool], added: [], "S9T", text, data);
        File.Delete(spool.Path);
        return (text.ToString(), data.ToString());
    }

    private static IEnumerable<RowPlace> OneForEachRow(RowPlace tied) =>
        Enumerable.Range(0, (int)tied.Rows).Select(row => tied with { Offset = tied.Offset + row, Rows = 1 });
}
