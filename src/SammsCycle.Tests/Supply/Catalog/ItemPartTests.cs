using SammsCycle.Batch.Storage;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Tests.Supply.Catalog;

public class ItemPartTests
{
    // No column has its default here, so one that was not read would show.
    [Fact]
    public void APartOfAnItemReadsEveryColumnThatItShows()
    {
        using var home = SampleHome();
        home.Sql(
            """
            UPDATE item SET ssc = '3', icc = '2', orc = 'ZZ', key_code = 'DX', alt_days = 7, plt_days = 8, qfd = 900,
                new_item_qfd = 800, qfd_inhibit = 'P', demand_value_code = 'M', smcc = 'A', mig = 'B', mcc = 'X',
                forecast_method = 'A', pcfac = 'C', start_month = 202601, vip = 1, age_code = 'N',
                safety_level_code = 'F', storage_mission_code = 'BB', supply_control = 0
            """);
        using var db = Database.Open(home.DatabaseFile);
        var whole = Nir.Read(db, ItemScope.All).First();

        AssertAgrees(whole, Nir.Requested.Find(db, whole.Nsn)!);
        AssertAgrees(whole, Nir.Forecast.Find(db, whole.Nsn)!);
    }

    private static void AssertAgrees<TPart>(Item whole, TPart part) => Assert.All(
        typeof(TPart).GetProperties(), property => Assert.Equal(property.GetValue(whole), property.GetValue(part)));
}
