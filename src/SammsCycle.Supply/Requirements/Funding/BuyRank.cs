namespace SammsCycle.Supply.Requirements;

/// <summary>How a buy stood for funds when it was last ranked.</summary>
/// <param name="Rank">Its place among the buys that had yet to go out; null if it was let past them.</param>
/// <param name="OutOf">How many those were.</param>
/// <param name="Saves">The backordered lines that it is expected to save.</param>
/// <param name="PerThousand">The same for each $1,000, weighted by criticality.</param>
/// <param name="Outcome">
/// Why it waits, was cut or was let past the funds, as a sentence; empty if none of those.
/// </param>
[Owns("buy_rank")]
internal sealed record BuyRank(int? Rank, int OutOf, double Saves, double PerThousand, string Outcome)
{
    // Stands for the infinite worth of an item that has no cost.
    private const double MostPerThousand = 1e9;

    private static readonly Batched Saved = new(
        Columns: 7,
        rows => $"REPLACE INTO buy_rank (nsn, serial, rank, out_of, saves, per_thousand, outcome) VALUES {rows}");

    public string Standing =>
        (Rank is null ? "It" : $"Ranked {Rank:N0} of {OutOf:N0} for funds: it")
        + $" saves {Saves:0.00##} expected backorders, {PerThousand:#,0.00##} for each $1,000.";

    public static BuyRank Of(BackorderRisk risk, long quantity, int? rank, int outOf, string outcome) => new(
        rank,
        outOf,
        risk.Saved(risk.Stock, quantity),
        Math.Min(MostPerThousand, 1000 * risk.Worth(risk.Stock, quantity)),
        outcome);

    /// <summary>Null if no fund has limited the buy.</summary>
    public static BuyRank? Find(DatabaseReader db, Buy buy) => db.HotFind(
        "SELECT rank, out_of, saves, per_thousand, outcome FROM buy_rank WHERE (nsn, serial) = (?1, ?2)",
        row => new BuyRank(
            row.IntOrNull(), OutOf: row.Int(), Saves: row.Double(), PerThousand: row.Double(), Outcome: row.Text()),
        buy.Nsn,
        buy.Serial);

    public void Save(Database db, Buy buy) =>
        db.HotAdd(Saved, buy.Nsn, buy.Serial, Rank, OutOf, Saves, PerThousand, Outcome);
}
