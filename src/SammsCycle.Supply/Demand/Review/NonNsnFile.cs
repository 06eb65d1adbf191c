namespace SammsCycle.Supply.Demand;

/// <summary>A requisition for something that the centre does not manage.</summary>
/// <param name="Document">Its number.</param>
/// <param name="PartNumber">The part number, or a stock number that is not in the catalogue.</param>
/// <param name="Cage">The maker's code; empty for a stock number.</param>
/// <param name="Service">The customer's Service.</param>
/// <param name="Received">The day on which it was put on record.</param>
/// <param name="Unit">The unit of issue.</param>
/// <param name="Quantity">The quantity.</param>
/// <param name="Reported">The month in which F-191C first listed it.</param>
internal sealed record NonNsnDemand(
    string Document, string PartNumber, string Cage, string Service, DateOnly Received, string Unit, long Quantity, YearMonth? Reported =
        null);

/// <summary>The non-NSN demand history file.</summary>
internal static class NonNsnFile
{
    private const int MonthsKept = 24;
    private const int CageLength = 5;

    public static MasterFile File { get; } = MasterFile.Of(
        "non-nsn-demand",
        "Two years of requisitions for part numbers, and for stock numbers that are not in the catalogue.",
        new Columns<NonNsnDemand>()
            .Text("part_number", each => each.PartNumber)
            .Text("cage", each => each.Cage)
            .Text("document", each => each.Document)
            .Text("service", each => each.Service)
            .Date("received", each => each.Received)
            .Text("ui", each => each.Unit)
            .Number("quantity", each => each.Quantity)
            .Text("reported", each => each.Reported),
        centre => Read(centre.Db, "TRUE"));

    /// <summary>Columns 8-22 of a requisition hold a stock number, or a CAGE of five characters and then the part number.</summary>
    public static (string Cage, string PartNumber) Identify(string stockOrPartNumber, bool isStockNumber) =>
        isStockNumber
            && Nsn.TryParse(stockOrPartNumber.AsSpan(0, Math.Min(13, stockOrPartNumber.Length)), out var nsn) ? ("", nsn.ToString())
        : stockOrPartNumber.Length > CageLength ? (stockOrPartNumber[..CageLength].Trim(), stockOrPartNumber[CageLength..].Trim())
        : ("", stockOrPartNumber);

    /// <summary>A further part of a requisition adds to its quantity, and is not another demand.</summary>
    public static void Add(Database db, NonNsnDemand demand) => db.Run(
        "INSERT INTO non_nsn_demand VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, NULL) ON CONFLICT DO UPDATE SET quantity = quantity + ?7",
        demand.Document, demand.PartNumber, demand.Cage, demand.Service, demand.Received, demand.Unit, demand.Quantity);

    public static IEnumerable<NonNsnDemand> Read(Database db, string condition, params SqlValue[] values) => db.Read(
        $"""
        SELECT document, part_number, cage, service, received, ui, quantity, reported FROM non_nsn_demand
        WHERE {condition} ORDER BY part_number, cage, received, document
        """,
        row => new NonNsnDemand(row.Text(), row.Text(), row.Text(), row.Text(), row.Date(), row.Text(), row.Long(),
            row.SkipNull() ? null : row.Month()),
        values);

    public static int Purge(Database db, YearMonth closed) =>
        db.Run("DELETE FROM non_nsn_demand WHERE received <= ?1", (closed - MonthsKept).LastDay);
}
