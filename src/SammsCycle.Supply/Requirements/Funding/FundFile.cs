using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requirements;

/// <summary>The funds that have been loaded.</summary>
[Owns("fund")]
internal static class FundFile
{
    private const string Removed = "none";
    private const decimal MostAmount = 1e12m;

    private static readonly LoadColumn<DateOnly> From = LoadColumn.Date("from").Required();
    private static readonly LoadColumn<DateOnly> To = LoadColumn.Date("to").Required();
    private static readonly LoadColumn<decimal> Amount = AmountColumn().Required();
    private static readonly LoadColumn<string> FundCode =
        Nir.SortCode("fund_code") with { Alias = "fund_classification_code" };

    private static readonly Remembered<List<Fund>> Loaded = new(db => db.Query<Fund>(
        """
        SELECT first_day AS "from", last_day AS "to", orc, fund_code, amount FROM fund
        ORDER BY first_day, last_day, orc, fund_code
        """));

    public static MasterFile File { get; } = MasterFile.Of(
        "funds",
        "The most that buys may commit in a period, with what is committed, what is left and what waits.",
        new Columns<(FundBalance Balance, decimal Waiting)>()
            .Date(From.Name, each => each.Balance.Fund.From)
            .Date(To.Name, each => each.Balance.Fund.To)
            .Number(Amount.Name, each => each.Balance.Fund.Amount.Dollars, 2)
            .Text(Nir.Orc.Name, each => each.Balance.Fund.Orc)
            .Text(FundCode.Name, each => each.Balance.Fund.FundCode)
            .Number("committed", each => each.Balance.Committed, 2)
            .Number("left", each => each.Balance.Left, 2)
            .Number("waiting", each => each.Waiting, 2),
        centre => Balances(centre).Select(each => (each, WaitingFor(centre, each.Fund))))
        .LoadedBy([From, To, Amount, Nir.Orc, FundCode], Load) with
    {
        Key = [From.Name, To.Name, Nir.Orc.Name, FundCode.Name],
    };

    public static IReadOnlyList<Fund> All(DatabaseReader db) => Loaded.In(db);

    /// <summary>
    /// Whether an item's buys need funds. They do from the first day of the first fund that covers it.
    /// </summary>
    public static bool Limits(CentreView centre, Item item) =>
        All(centre.Db) is { Count: > 0 } funds && funds.Any(fund => fund.From <= centre.Date && fund.Covers(item));

    public static List<FundBalance> Balances(CentreView centre) =>
    [
        .. from fund in All(centre.Db)
           let approved = Commitments.Between(centre.Db, fund.From, fund.To, fund.Orc, fund.FundCode)
           select new FundBalance(fund, approved + ValueOf(centre, fund, BuyStatus.AwaitingGfm)),
    ];

    /// <summary>The value of the approved buys that wait for a fund that is open.</summary>
    public static decimal WaitingFor(CentreView centre, Fund fund) => ValueOf(centre, fund, BuyStatus.AwaitingFunds);

    /// <summary>The least that is left in any open fund that covers an item; zero if there is none.</summary>
    public static decimal LeftFor(CentreView centre, Item item) => Balances(centre)
        .Where(each => each.Fund.IsOpenOn(centre.Date) && each.Fund.Covers(item))
        .Select(each => each.Left)
        .DefaultIfEmpty()
        .Min();

    private static decimal ValueOf(CentreView centre, Fund fund, BuyStatus status) =>
        fund.IsOpenOn(centre.Date) ? BuyFile.ValueIn(centre.Db, status, fund.Orc, fund.FundCode) : 0;

    // The word that removes a fund is read as a negative amount, which no figure can be.
    private static LoadColumn<decimal> AmountColumn()
    {
        var figure = LoadColumn.Figure("amount", 2, MostAmount);
        return figure with { Parse = Parse, Expected = $"dollars, or `{Removed}` to remove the fund" };

        string? Parse(string cell, LoadFile file, out decimal amount)
        {
            amount = -1;
            return cell.Equals(Removed, StringComparison.OrdinalIgnoreCase)
                ? null
                : figure.Parse(cell, file, out amount);
        }
    }

    private static void Load(Database db, LoadFile file)
    {
        var seen = new SeenKeys<(DateOnly, DateOnly, string, string)>();
        foreach (var row in file.Rows("committed", "left", "waiting"))
        {
            var fund = new Fund(
                row.Get(From), row.Get(To), row.Get(Nir.Orc, ""), row.Get(FundCode, ""), new Money(row.Get(Amount)));
            if (row.RowIsSound && fund.To < fund.From)
            {
                row.Reject(To, $"is before the fund's first day, {fund.From:O}");
            }

            if (row.RowIsSound && row.IsFirstWith((fund.From, fund.To, fund.Orc, fund.FundCode), seen, From))
            {
                Save(db, fund);
                WarnOfSurprises(db, row, fund);
            }
        }
    }

    private static void Save(Database db, Fund fund) => db.Execute(
        fund.Amount.Dollars < 0
            ? "DELETE FROM fund WHERE (first_day, last_day, orc, fund_code) = (@From, @To, @Orc, @FundCode)"
            : """
              REPLACE INTO fund (first_day, last_day, orc, fund_code, amount)
              VALUES (@From, @To, @Orc, @FundCode, @Amount)
              """,
        fund);

    private static void WarnOfSurprises(DatabaseReader db, LoadFile row, Fund fund)
    {
        if (fund.Amount.Dollars < 0)
        {
            return;
        }

        if (!Nir.HasAnyOf(db, fund.Orc, fund.FundCode) && Nir.HasItems(db))
        {
            row.WarnOnce(fund.Orc.Length > 0 ? Nir.Orc.Name : FundCode.Name, $"no item is under {fund.Holder}");
        }

        var overlapped = All(db).FirstOrDefault(other =>
            other != fund && other.Holder == fund.Holder && other.From <= fund.To && fund.From <= other.To);
        if (overlapped is not null)
        {
            row.WarnOnce(
                From.Name,
                $"it overlaps {overlapped}. They do not add up: a buy must fit within both. To remove one, load it "
                + $"with the amount `{Removed}`");
        }

        if (Commitments.Between(db, fund.From, fund.To, fund.Orc, fund.FundCode) is var gone
            && gone > fund.Amount.Dollars)
        {
            row.WarnOnce(Amount.Name, $"${gone:N2} has already been committed in that period, so nothing is left");
        }
    }
}
