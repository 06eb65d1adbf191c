namespace SammsCycle.Tests.Supply.Importing;

/// <summary>How a list's columns and rows are judged, and what the planner is told of them.</summary>
public sealed class ColumnTests : IDisposable
{
    private readonly TestHome home = new();

    [Fact]
    public void EachColumnShowsASampleAndItsTotalAndTheSheetEndsWithItsOwn()
    {
        var said = home.Import(
            "SKU;Stock;Cost;On order;2026-11;2026-12\nA1;1.200;0,50;5;1;2\nA2;30;2,00;;3;4\nTotal;1.230");

        Assert.Matches(@"Stock +on_hand +1\.200 +1230\n", said);
        Assert.Contains("2 items; 1,230 units on hand, worth 660; 5 on order; demand of 10.", said);
    }

    [Fact]
    public void ATotalThatLeapsSinceTheLastImportIsWarnedOf()
    {
        home.Import("SKU,Stock\nA1,3530");

        Assert.DoesNotContain("last import", home.Import("SKU,Stock\nA1,3000"));
        Assert.Contains("units on hand: 3,530,000, against 3,000", home.Import("SKU,Stock\nA1,3530000"));
    }

    [Fact]
    public void TheDecimalMarkIsLearntFromTheLastRowOfALongSheet()
    {
        var rows = Enumerable.Range(1, 1100).Select(number => $"A{number},\"3,000\",2");

        var said = home.Import($"SKU,Stock,Cost\n{string.Join('\n', rows)}\nB1,1,\"1,98\"");

        Assert.Contains("3,301 units on hand", said);
    }

    [Theory]
    [InlineData("SKU;Stock\nA1;1,500", "point", "A1 1500")]
    [InlineData("SKU,Stock\nA1,1.500", "comma", "A1 1500")]
    public void ADecimalMarkThatNothingShowsIsAskedFor(string sheet, string mark, string expected)
    {
        Assert.Contains("--decimal point or --decimal comma", home.ImportRefusal(sheet, "--skip-bad-rows"));

        home.Import(sheet, "--decimal", mark);

        Assert.Equal([expected], home.Stock());
    }

    [Fact]
    public void OnlyAColumnOfDistinctValuesIsOfferedAsTheKey()
    {
        const string Sheet = "Collection,Product Name,Stock\nSpring,Blue twill,12\nSpring,Red twill,5";

        var refusal = home.ImportRefusal(Sheet);
        home.Import(Sheet, "--map", "Product Name=part_number");

        Assert.Contains("--map \"Product Name=part_number\"", refusal);
        Assert.DoesNotContain("Collection", refusal);
        Assert.Equal(["Blue twill", "Red twill"], home.Export("items").Cells("name"));
    }

    [Fact]
    public void NeitherARowNumberNorALotIsOfferedAsTheKey() =>
        Assert.Contains(
            "add --map \"Item name=part_number\" --add-repeats",
            home.ImportRefusal("S.No,Item name,Batch,Stock\n1,Gauze,B1,10\n2,Gauze,B2,20\n3,Saline,B3,5"));

    [Fact]
    public void AKeyThatRepeatsUnderOtherNamesDrawsAnotherKeyBeforeAddingUp() =>
        Assert.Matches(
            "--map \"Name=part_number\".*--add-repeats", home.ImportRefusal("Code,Name,Stock\nT1,Saw,1\nT1,File,2"));

    [Theory]
    [InlineData("Inbound units", "on_order")]
    [InlineData("Blocked stock", "on_hand")]
    [InlineData("Rate", "price")]
    [InlineData("Sold last year", "annual_demand")]
    public void AnUnusedColumnThatLooksLikeAnAmountIsNamedWithItsOption(string heading, string target) =>
        Assert.Contains($"--map \"{heading}={target}\"", home.Import($"SKU,Stock,{heading}\nA1,4,7"));

    [Fact]
    public void AnItemsOwnDatesAreNotTakenForHeadings() =>
        Assert.Contains(
            "row 1: no heading says which column identifies",
            home.ImportRefusal("Hylly,Osa,Tullut,Mennyt\nA1-1,Tiiviste,2022-01-06,2025-01-09\nA1-2,Ruuvi,2022-02-06,"));

    [Fact]
    public void ASheetWithNoHeadingsKeepsItsFirstRow()
    {
        home.Import("5;B21080;3\n5;B21100;2", "--map", "B=part_number", "--map", "C=on_hand");

        Assert.Equal(["B21080 3", "B21100 2"], home.Stock());
    }

    [Theory]
    [InlineData(
        """
        Main store,,,Page 1 of 2
        Stock at 31/12/2026,,,
        Item code,Description,On hand,Cost
        Group: fixings,,,
        A-1,Printed label,"1,200",0.50
        ,Subtotal,"1,200",
        Printed on 02/01/2027 by admin,,,1
        Main store,,,Page 2 of 2
        Stock at 31/12/2026,,,
        Item code,Description,On hand,Cost
        B-2,Pump,2,612
        *** End of report ***,,,
        """)]
    [InlineData(
        """
        STOCK STATUS                          PAGE   1

        PART NO    DESCRIPTION     ON HAND   UNIT COST
        ---------  --------------  -------   ---------
        A-1        HEX BOLT, M8      1,200        0.12

        STOCK STATUS                          PAGE   2

        PART NO    DESCRIPTION     ON HAND   UNIT COST
        ---------  --------------  -------   ---------
        B-2        PUMP                  2      612.00
        TOTAL                        1,202
        """)]
    public void APrintedReportIsReadWithoutItsHeadersAndFooters(string report)
    {
        home.Import(report);

        Assert.Equal(["A-1", "B-2"], home.Export("items").Cells("part_number"));
        Assert.Equal(["A-1 1200", "B-2 2"], home.Stock());
    }

    [Fact]
    public void AnItemCalledTotalIsToldFromASubtotalByItsFigure()
    {
        home.Import("Product,Stock\nSoap,4\nColgate Total,3\nTotal toiletries,7");

        Assert.Equal(["Soap 4", "Colgate Total 3"], home.Stock());
    }

    [Theory]
    [InlineData("SKU,Price,Price unit\nA1,12.00,100", "0.1200")]
    [InlineData("SKU,Preis,Preiseinheit\nA1,12,50", "0.2400")]
    [InlineData("SKU,Price per 100\nA1,12.00", "0.1200")]
    [InlineData("SKU,Cost/1000\nA1,12.00", "0.0120")]
    [InlineData("SKU,Cost,price_unit\nA1,8,12", "12.0000")]
    [InlineData("SKU,Price\nA1,12", "0.1200", "--price-per", "100")]
    public void APriceMayBeForManyUnits(string sheet, string price, params string[] options)
    {
        home.Import(sheet, options);

        Assert.Equal(price, home.Export("items").Only("price"));
    }

    [Theory]
    [InlineData("Criticality", "A,B,C", "high,medium,low")]
    [InlineData("VED", "V,E,D", "high,medium,low")]
    [InlineData("Essentiality", "1,2,3", "high,medium,low")]
    [InlineData("Critical", "Yes,no,", "high,low,")]
    [InlineData("Criticité", "Élevée,moyenne,faible", "high,medium,low")]
    [InlineData("Criticality", "1,3,5", ",,")]
    public void CriticalityIsKnownByItsUsualWords(string heading, string cells, string expected)
    {
        var rows = cells.Split(',').Select((cell, nth) => $"A{nth},1,{cell}");

        home.Import($"SKU,Stock,{heading}\n{string.Join('\n', rows)}");

        Assert.Equal(expected.Split(','), home.Export("items").Cells("criticality"));
    }

    [Fact]
    public void AnUnknownUnitKeepsItsWordAndItsCodeAndALongNameIsCut()
    {
        var said = home.Import($"SKU,Name,UOM\nA1,Ties,PKT\nA2,Mesh,m2\nA3,{new string('x', 250)},ZA\nA4,Vis,Boîte");
        home.Import("SKU,UOM\nA5,M2");

        home.Export("items").AssertRows(
            """
            part_number | ui | ui_word
            A1          | ZB | PKT
            A2          | ZC | M2
            A3          | ZA |
            A4          | BX |
            A5          | ZC | M2
            """);
        Assert.Contains("\"PKT\" is not a unit that we know", said);
        Assert.Contains("row 4, column Name: the name is cut", said);
    }

    [Fact]
    public void BadRowsAreSkippedOnRequestAndListedWithTheirReasons()
    {
        const string Sheet = "SKU,Price,Stock\nA1,1,5\nA2,1,many\nA3,-4,6\n,1,7\nA4,2,8";
        var night = Path.GetFileName(home.Post().Runs[^1]);

        Assert.Contains("--skip-bad-rows", home.ImportRefusal(Sheet));
        var said = home.Import(Sheet, "--skip-bad-rows");
        home.Must("rerun", night);

        Assert.Equal(["A1 5", "A4 8"], home.Stock());
        Assert.Contains("IMPORT-SKIPPED.csv", said);
        var skipped = home.Listing("IMPORT-SKIPPED");
        Assert.Equal(["3 A2", "4 A3", "5 "], skipped.Cells("row", "item"));
        Assert.Equal("Stock: \"many\" is not a number", skipped[0]["reason"]);
    }

    [Theory]
    [InlineData("ignore", "00123 90")]
    [InlineData("keep", "00123 100", "123 90")]
    public void APartNumberThatHasLostItsZerosIsAskedAbout(string answer, params string[] expected)
    {
        const string Next = "Part No,On Hand\n123,90";
        home.Import("Part No,On Hand\n00123,100");

        Assert.Contains("\"123\" looks like the part number \"00123\"", home.ImportRefusal(Next));
        home.Import(Next, "--leading-zeros", answer);

        Assert.Equal(expected, home.Stock());
    }

    public void Dispose() => home.Dispose();
}
