using SammsCycle.Supply.Common;
using SammsCycle.Tests.Batch;
using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;

namespace SammsCycle.Tests.Supply.Retention;

public class ReusedNumberTests
{
    [Theory]
    [InlineData("7004", "2027-01-04", "2036-09-30", false)]
    [InlineData("7004", "2027-01-04", "2036-11-30", true)]
    [InlineData("7004", "2037-01-04", "2037-01-31", false)]
    [InlineData("7001", "2026-12-28", "2027-01-31", false)]
    [InlineData("0001", "2027-01-04", "2030-01-31", false)]
    public void ARecordIsOfAFormerUseOnceItsNumbersYearComesRound(string yddd, string day, string today, bool isFormer)
    {
        var numbers = ReusedNumbers.On(DateOnly.Parse(today));
        using var home = new TestHome();

        Assert.Equal(isFormer, numbers.IsFormerUse(new DocumentNumber($"W81ABC{yddd}0001"), DateOnly.Parse(day)));
        Assert.Equal(
            isFormer ? "1" : "0", home.Select($"{numbers.IsFormerUseSql($"'{yddd}'", $"'{day}'")} AS it").Only("it"));
    }

    [Theory]
    [InlineData("90")]
    [InlineData("36500")]
    public void AFinishedDocumentsNumberServesAgainAfterTenYearsAndNotAfterNine(string archiveAfterDays)
    {
        using var home = SampleHome(screws: 5000);
        home.Variables["SAMMS_ArchiveAfterDays"] = archiveAfterDays;
        home.Night("2026-12-09", Strip("A0A", 1, 100), Strip("FTE", 2, 5, (71, "A")))
            .Night("2026-12-10", Strip("AR0", 1, 100, (57, "344")))
            .Night("2035-12-09", Strip("A0A", 1, 9), Strip("FTE", 2, 9, (71, "A")));
        Assert.Equal(["DE", "DE"], home.Export("violations").Cells("vrc"));

        home.Night("2036-12-09", Strip("A0A", 1, 10), Strip("FTE", 2, 7, (71, "A")));

        Assert.Equal(2, home.Export("violations").Count);
        Assert.Equal([10, 100], home.Released());
        Assert.Equal(["100", "10"], home.Export("requisitions").Cells("quantity"));
        Assert.Equal("7", home.Export("returns").Only("reported_quantity"));
        home.Must("verify");
    }
}
