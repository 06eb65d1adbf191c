namespace SammsCycle.Supply.Stratification;

/// <summary>The opening positions of the last Stratification.</summary>
[Owns("opening_position", "stratum_total")]
internal static class OpeningPositionFile
{
    // The requirements are in the order of the strata.
    private const string Columns = """
        nsn, serviceable, unserviceable, on_contract, on_purchase_request,
        protectable_war_reserve, backorders, safety_level, stockage_objective, production_lead_time,
        administrative_lead_time, procurement_cycle, other_war_reserve, economic_retention, contingency_retention,
        minimum_disposal, potential_excess
        """;

    private const string MatrixColumns = """
        cost, month_demand, two_years, returns_1, bought_1, demand_1, closing_1, returns_2, bought_2, demand_2,
        closing_2, returns_3, bought_3, demand_3, closing_3
        """;

    private static readonly Batched Insert = Batched.Insert("opening_position", $"{Columns}, {MatrixColumns}");

    public static MasterFile Export { get; } = MasterFile.Of(
        "strata",
        "The opening position at the last Stratification: each family's strata in order, and the assets applied "
        + "to them.",
        new Columns<Line>()
            .Text("nsn", line => line.Nsn)
            .Text("stratum", line => OpeningPosition.NameOf(line.Stratum))
            .Number("required", line => line.Required)
            .Number("applied", line => line.Applied.Total)
            .Number("deficit", line => line.Required - line.Applied.Total)
            .Number("serviceable", line => line.Applied.Serviceable)
            .Number("unserviceable", line => line.Applied.Unserviceable)
            .Number("on_contract", line => line.Applied.OnContract)
            .Number("on_purchase_request", line => line.Applied.OnPurchaseRequest),
        centre =>
            centre.Db.HotRead($"SELECT {Columns} FROM opening_position ORDER BY nsn", LinesOf)
                .SelectMany(lines => lines));

    public static void Clear(Database db) => db.Execute("DELETE FROM opening_position");

    /// <summary>The value of the assets in each stratum.</summary>
    public static List<(Stratum Stratum, decimal Dollars)> Totals(DatabaseReader db) =>
        db.Query<Total>("SELECT position AS stratum, value FROM stratum_total ORDER BY position")
            .ConvertAll(total => (total.Stratum, total.Value.Dollars));

    public static void SaveTotals(Database db, decimal[] dollars)
    {
        foreach (var (position, value) in dollars.Index())
        {
            db.Execute(
                "REPLACE INTO stratum_total (position, value) VALUES (@position, @Value)",
                new { position, Value = new Money(value) });
        }
    }

    public static void Add(Database db, Nsn nsn, ItemMatrices item)
    {
        var (assets, need) = item.Opening;
        var (first, second, third) = (item.Years[0], item.Years[1], item.Years[2]);
        db.HotAdd(
            Insert,
            nsn, assets.Serviceable, assets.Unserviceable, assets.OnContract, assets.OnPurchaseRequest,
            need[0],
            need[1],
            need[2],
            need[3],
            need[4],
            need[5],
            need[6],
            need[7],
            need[8],
            need[9],
            need[10],
            need[11],
            item.Cost, item.MonthOfDemand, item.TwoYears,
            first.Returns, first.Bought, first.Demand, first.Closing,
            second.Returns, second.Bought, second.Demand, second.Closing,
            third.Returns, third.Bought, third.Demand, third.Closing);
    }

    /// <summary>What each family's matrices are drawn from. A Stratification of version 0.1.0 kept none.</summary>
    public static IEnumerable<(Nsn Nsn, ItemMatrices Item)> Matrices(DatabaseReader db) => db.HotRead(
        $"SELECT {Columns}, {MatrixColumns} FROM opening_position WHERE cost IS NOT NULL ORDER BY nsn",
        row => (
            row.Nsn(),
            new ItemMatrices(
                ReadOpening(row),
                Cost: row.Money(),
                MonthOfDemand: row.Long(),
                TwoYears: row.Long(),
                Years: [ReadYear(row), ReadYear(row), ReadYear(row)])));

    /// <summary>The families that had potential excess.</summary>
    public static IEnumerable<(Nsn Nsn, Assets Excess, Money Cost)> WithExcess(DatabaseReader db) => db.HotRead(
        $"SELECT {Columns}, cost FROM opening_position WHERE potential_excess > 0 AND cost IS NOT NULL ORDER BY nsn",
        row => (row.Nsn(), ReadOpening(row).AppliedTo(Stratum.PotentialExcess), row.Money()));

    private static ProgramYear ReadYear(Row row) =>
        new(Returns: row.Long(), Bought: row.Long(), Demand: row.Long(), Closing: row.Long());

    private static OpeningPosition ReadOpening(Row row) => new(
        new Assets(
            Serviceable: row.Long(), Unserviceable: row.Long(), OnContract: row.Long(), OnPurchaseRequest: row.Long()),
        [.. OpeningPosition.Strata.Select(_ => row.Long())]);

    private static IEnumerable<Line> LinesOf(Row row)
    {
        var nsn = row.Nsn();
        var opening = ReadOpening(row);
        return OpeningPosition.Strata.Select(stratum =>
            new Line(nsn, stratum, opening[stratum], opening.AppliedTo(stratum)));
    }

    private sealed record Line(Nsn Nsn, Stratum Stratum, long Required, Assets Applied);

    private sealed record Total(Stratum Stratum, Money Value);
}
