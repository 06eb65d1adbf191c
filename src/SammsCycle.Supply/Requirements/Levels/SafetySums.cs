using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Requirements;

/// <summary>The sums over one group of items.</summary>
/// <param name="DeviationValue">K: cost times the deviation of lead time demand.</param>
/// <param name="DemandLines">The last year's demand lines.</param>
internal sealed record GroupSum(double DeviationValue = 0, long DemandLines = 0)
{
    public static GroupSum operator +(GroupSum left, GroupSum right) =>
        new(left.DeviationValue + right.DeviationValue, left.DemandLines + right.DemandLines);
}

/// <summary>The sums behind the variable safety level, for GFM and for all other items.</summary>
[Owns("safety_group")]
[Joins("forecast", "item")]
internal sealed class SafetySums
{
    public GroupSum Materiel { get; private set; } = new();

    public GroupSum Other { get; private set; } = new();

    /// <summary>The sums as they were last saved.</summary>
    public static SafetySums Stored(DatabaseReader db)
    {
        return new SafetySums { Materiel = Of(BackorderGoals.Materiel), Other = Of(BackorderGoals.Other) };

        GroupSum Of(string group) =>
            db.Find<GroupSum>(
                "SELECT deviation_value, demand_lines FROM safety_group WHERE item_group = @group",
                new { group }) ?? new GroupSum();
    }

    public static SafetySums OfCatalogue(DatabaseReader db)
    {
        var sums = new SafetySums();
        var forecastItems = db.HotRead(
            $"""
            SELECT {Nir.Forecast.SelectList}, mad, annual_frequency FROM forecast CROSS JOIN item USING (nsn)
            WHERE mad > 0 OR annual_frequency > 0
            """,
            row => (Item: Nir.Forecast.Fetch(row), Mad: row.Double(), AnnualFrequency: row.Long()));
        foreach (var (item, mad, annualFrequency) in forecastItems)
        {
            sums.Add(item, mad, annualFrequency, NewItemPolicy.Records.ForClass(db, item.Nsn.Fsc));
        }

        return sums;
    }

    public static GroupSum ShareOf(IForecastItem item, double mad, long annualFrequency, decimal leadTimeMonths)
    {
        var deviation = SafetyLevels.IsVariable(item) ? SafetyLevels.Deviation(item, mad, leadTimeMonths) : 0;
        return new GroupSum((double)item.Cost.Dollars * deviation, annualFrequency);
    }

    public void Add(IForecastItem item, double mad, long annualFrequency, NewItemPolicy newItems) =>
        Add(item, ShareOf(item, mad, annualFrequency, LevelRules.LeadTime(item, newItems).Months));

    public void Add(IForecastItem item, GroupSum share)
    {
        if (item.IsGfm)
        {
            Materiel += share;
        }
        else
        {
            Other += share;
        }
    }

    public void Save(Database db)
    {
        Save(BackorderGoals.Materiel, Materiel);
        Save(BackorderGoals.Other, Other);

        void Save(string group, GroupSum sum) => db.Execute(
            """
            REPLACE INTO safety_group (item_group, deviation_value, demand_lines)
            VALUES (@group, @DeviationValue, @DemandLines)
            """,
            new { group, sum.DeviationValue, sum.DemandLines });
    }
}
