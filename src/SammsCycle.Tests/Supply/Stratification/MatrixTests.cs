namespace SammsCycle.Tests.Supply.Stratification;

/// <summary>
/// Screws cost $2 and use 30 a month; they are bought at 170, up to 680. Gaskets cost $10 and use 10 a month.
/// </summary>
public class MatrixTests
{
    [Fact]
    public void EachYearOpensWithTheLastOnesAssetsAndNoSurplusOffsetsADeficit()
    {
        using var home = Stratified();

        // From 200, screws reach 170 after one month and again after 18. Gaskets never come down to their 35.
        home.Export("procurement-program").AssertRows(
            $"""
            nsn      | line               | fiscal_year | opening | commitments | demand | closing | surplus
            {Screw}  | current-year       | 2027        | 200     | 510         | 270    | 440     | 0
            {Screw}  | apportionment-year | 2028        | 440     | 510         | 360    | 590     | 0
            {Screw}  | budget-year        | 2029        | 590     | 0           | 360    | 230     | 0
            {Gasket} | current-year       | 2027        | 1000    | 0           | 90     | 910     | 745
            {Gasket} | apportionment-year | 2028        | 910     | 0           | 120    | 790     | 625
            {Gasket} | budget-year        | 2029        | 790     | 0           | 120    | 670     | 505
            """);
        Assert.Equal(["1020.00", "1020.00", "0.00"], home.Listing("PROGRAM").Cells("commitments"));
    }

    [Fact]
    public void ReadinessAndTheObjectiveApplyEachAssetOnce()
    {
        using var home = Stratified();

        home.Export("readiness").Where("nsn", Screw).AssertRows(
            """
            line            | required | on_hand | deficit
            month-of-demand | 30       | 30      | 0
            safety-level    | 20       | 20      | 0
            all-needs       | 50       | 50      | 0
            beyond-needs    | 0        | 150     | 0
            """);

        // 35 and a cycle of 130; two years are 240 of the six that are kept.
        home.Export("acquisition-objective").Where("nsn", Gasket).AssertRows(
            """
            line                   | required | on_hand | deficit
            requirements-objective | 165      | 165     | 0
            two-years-demand       | 240      | 240     | 0
            acquisition-objective  | 405      | 405     | 0
            economic-retention     | 0        | 480     | 0
            potential-excess       | 0        | 115     | 0
            all-assets             | 0        | 1000    | 0
            """);
        home.Listing("AAO").Where("line", "requirements-objective")
            .AssertRow(new { required = "3010.00", on_hand = "2050.00", deficit = "960.00" });
    }

    [Theory]
    [InlineData("UPDATE opening_position SET bought_2 = 1 + bought_2", "its apportionment-year comes to")]
    [InlineData("UPDATE matrix_total SET dollars = dollars + 1 WHERE matrix = 'readiness'", "but its items come to")]
    [InlineData("UPDATE opening_position SET potential_excess = 0", "its lines hold")]
    public void VerifyFindsAMatrixThatDoesNotBalance(string damage, string fault)
    {
        using var home = Stratified();
        home.Must("verify");

        home.Sql(damage);

        Assert.Contains(fault, home.Run("verify").Out);
    }

    private static TestHome Stratified() => SharedHome.CopyOf(() =>
    {
        var home = SampleHome(screws: 200);
        home.Variables["SAMMS_AutomaticApproval"] = "false";
        home.Must("run", "stratification", "--date", "2026-12-31");
        return home;
    });
}
