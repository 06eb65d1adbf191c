namespace SammsCycle.Tests.Supply.Importing;

/// <summary>Demand as columns of periods, and as a log.</summary>
public sealed class DemandShapeTests : IDisposable
{
    private const string Log = "Date,Part No,Qty sold\n";

    private const string ToMidDecember = Log
        + "2026-10-05,A1,100\n2026-10-25,A1,100\n2026-11-05,A1,100\n2026-11-25,A1,100\n2026-12-05,A1,100\n"
        + "2026-12-14,A1,10";

    private const string FromMidDecember = Log + "2026-12-25,A1,90\n2027-01-05,A1,100";

    private readonly TestHome home = new();

    [Fact]
    public void ColumnsThatGoBackInTimeAreNotReadForwards()
    {
        const string Sheet = "SKU,latest,last -1,last -2,last -3\nA1,40,30,20,10";
        const string Advice = "--periods-from B --newest-first --first-period 2026-11";

        Assert.Contains(Advice, home.ImportRefusal(Sheet));
        Assert.Contains(Advice, home.ImportRefusal(Sheet, "--periods-from", "C", "--first-period", "2026-02"));
        home.Import(Sheet, Advice.Split(' '));

        Assert.Equal(["2026-08 10", "2026-09 20", "2026-10 30", "2026-11 40"], home.DemandOf("A1"));
    }

    [Fact]
    public void ColumnsOfYearsAreNotOfferedAsMonths()
    {
        const string Sheet = "SKU,2023,2024,2025\nA1,10,20,40";

        Assert.Contains("--map \"2025=annual_demand\" --periods-from none", home.ImportRefusal(Sheet));
        home.Import(Sheet, "--map", "2025=annual_demand", "--periods-from", "none");

        Assert.Equal("10.00", home.Export("items").Only("qfd"));
    }

    [Fact]
    public void ItemsMayRunAcrossTheSheet()
    {
        const string Sheet = "Date,A1,B2\n2026-10-31,5,1\n2026-11-30,6,2";

        Assert.Contains("--transpose", home.ImportRefusal(Sheet));
        Assert.Contains("--map \"Date=part_number\"", home.ImportRefusal(Sheet, "--transpose"));
        home.Import(Sheet, "--transpose", "--map", "Date=part_number");

        Assert.Equal(["2026-10 5", "2026-11 6"], home.DemandOf("A1"));
        Assert.Equal(["2026-10 1", "2026-11 2"], home.DemandOf("B2"));
    }

    [Fact]
    public void LeadingBlanksAreCountedAndCanBeZeros()
    {
        const string Sheet = "SKU,2026-07,2026-08,2026-09,2026-10,2026-11,2026-12\nA1,,,,0,0,6\nA2,0,0,0,0,0,6";
        using var other = home.Copy();

        Assert.Contains("first figure of 1 item are read as unknown", home.Import(Sheet));
        other.Import(Sheet, "--blanks", "zero");

        Assert.Equal(2, home.Export("levels").Cells("qfd").Distinct().Count());
        Assert.Single(other.Export("levels").Cells("qfd").Distinct());
    }

    [Theory]
    [InlineData(Log + "2026-10-05 08:26:00,A1,5\n11/13/2026 8:26,A1,6\n2026-12-28T08:26:00Z,A1,7")]
    [InlineData("Invoice No,SKU,Quantity,Invoice Date\n1,A1,5,2026-10-05\n2,A1,6,2026-11-09\n3,A1,7,2026-12-28")]
    [InlineData("id,fecha,producto,cantidad\n1,05/10/2026,A1,5\n2,15/11/2026,A1,6\n3,30/12/2026,A1,7")]
    [InlineData("Año;Mes;Código;Cantidad vendida\n2026;Octubre;A1;5\n2026;Noviembre;A1;6\n2026;12;A1;7")]
    [InlineData("Year,Week,SKU,Units sold\n2026,42,A1,5\n2026,46,A1,6\n2026,50,A1,7")]
    [InlineData("Date,SKU,Quantity\n2026-10-03,A1,-5\n2026-11-03,A1,-6\n2026-11-04,A1,100\n2026-12-03,A1,-7")]
    [InlineData(
        "date,SKU,type,qty\n2026-10-03,A1,OUT,5\n2026-11-03,A1,Sale,8\n2026-11-04,A1,IN,100\n2026-11-05,A1,Return,2\n"
        + "2026-12-03,A1,OUT,7\n2026-12-04,A1,Transfer out,9")]
    public void ALogGivesDemandAndNoStock(string log)
    {
        home.Import(log);

        Assert.Equal(["2026-10 5", "2026-11 6", "2026-12 7"], home.DemandOf("A1"));
        Assert.Empty(home.Export("assets"));
    }

    [Theory]
    [InlineData(Log + "03/10/2026,A1,5", "--day-first")]
    [InlineData(Log + "10/03/2026,A1,5", "--month-first")]
    [InlineData("Date,SKU,Quantity\n2026-10-03,A1,-5\n2026-10-04,A1,9", "--issues", "negative")]
    [InlineData("Date,SKU,Movement type,Qty\n2026-10-03,A1,Z1,5\n2026-10-04,A1,101,9", "--issues", "Z1")]
    [InlineData("Order date,SKU,Qty ordered\n2026-10-03,A1,2\n2026-10-09,A1,3", "--map", "Qty ordered=demand")]
    [InlineData("Order date,SKU,Sales,QTYORDERED\n2026-10-03,A1,61.95,5", "--map", "QTYORDERED=demand")]
    [InlineData("Date,Ref,Name,Sold,By\n2026-10-03,S1,A1,5,me\n2026-10-04,S2,B2,1,me", "--map", "Name=part_number")]
    [InlineData("Period,SKU,Demand\n1,A1,5\n2,A1,0", "--first-period", "2026-10")]
    [InlineData("Date,SKU,Quantity\n2026-10-03,A1,5", "--map", "Quantity=demand")]
    public void WhatALogLeavesOpenIsAskedAndTheAnswerIsReplayed(string log, params string[] answer)
    {
        var night = Path.GetFileName(home.Post().Runs[^1]);

        Assert.Contains(string.Join(' ', answer), home.ImportRefusal(log).Replace("\"", ""));
        home.Import(log, answer);
        home.Must("rerun", night);

        Assert.Equal(["2026-10 5"], home.DemandOf("A1"));
    }

    [Fact]
    public void QuantityIsRememberedAsStockInAListAndAsDemandInALog()
    {
        home.Import("SKU,Quantity\nA1,40");
        home.Import("Order date,SKU,Quantity\n2026-10-03,A1,5\n2026-10-30,A1,6");
        home.Import("SKU,Quantity\nA1,29");

        Assert.Equal(["A1 29"], home.Stock());
        Assert.Equal(["2026-10 11"], home.DemandOf("A1"));
    }

    [Fact]
    public void StockInALogIsTheLatestOfEachStore()
    {
        home.Import(
            "Date,Store,SKU,Stock,Units sold\n2026-12-01,N,A1,50,1\n2026-12-02,N,A1,48,2\n2026-12-01,S,A1,7,3");

        Assert.Equal(["A1 55"], home.Stock());
    }

    [Theory]
    [InlineData(ToMidDecember, FromMidDecember)]
    [InlineData(FromMidDecember, ToMidDecember)]
    [InlineData(ToMidDecember, FromMidDecember, FromMidDecember, ToMidDecember)]
    [InlineData(ToMidDecember, Log + "2026-12-14,A1,10\n2026-12-25,A1,90\n2027-01-05,A1,100")]
    public void LogsCompleteAMonthInAnyOrderAndDoubleNothing(params string[] logs)
    {
        foreach (var log in logs)
        {
            Assert.Contains("only part of 2026-12", home.Import(log));
        }

        Assert.Equal(["2026-10 200", "2026-11 200", "2026-12 200", "2027-01 100"], home.DemandOf("A1"));
    }

    // 200 a month is 600 a quarter. December's 110, taken for a whole month, would pull that down.
    [Fact]
    public void APartMonthIsNotForecastAsAWholeOne()
    {
        home.Import("SKU,2026-07,2026-08,2026-09\nA1,200,200,200");

        home.Import(ToMidDecember);

        Assert.Equal("600.00", home.Export("levels").Only("qfd"));
        home.PostOn("2027-01-04").Import("SKU,2026-11\nA1,200");
        Assert.Equal("600.00", home.Export("levels").Only("qfd"));
    }

    [Fact]
    public void APartMonthIsCompletedInAHomeThatHasRunInIt()
    {
        home.Import(ToMidDecember);
        home.PostOn("2026-12-15");

        home.Import(Log + "2026-12-20,A1,40\n2026-12-31,A1,50");

        Assert.Equal("600.00", home.Export("levels").Only("qfd"));
    }

    [Fact]
    public void APartMonthDoesNotReplaceAWholeOne()
    {
        home.Import("SKU,2026-11,2026-12\nA1,200,210");

        Assert.Contains("keeps the 210 on file", home.Import(FromMidDecember));
        Assert.Equal(["2026-11 200", "2026-12 210", "2027-01 100"], home.DemandOf("A1"));
    }

    public void Dispose() => home.Dispose();
}
