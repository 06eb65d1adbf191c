namespace SammsCycle.Supply.Returns;

/// <summary>The customer returns control file (CRCF).</summary>
[Owns("customer_return", "return_line")]
internal static class ReturnsFile
{
    public static readonly Listing<Entry> Listing = new("F-37", "Customer returns control file printout", Define());

    public static PortableTable Portable { get; } = new("customer_return");

    public static PortableTable PortableLines { get; } = new("return_line");

    public static MasterFile File { get; } = MasterFile.Of(
        "returns",
        "Customers' reports of excess, a row for each part of the answer.",
        Define(),
        centre => Entries(centre.Db, Read(centre.Db, "TRUE")));

    public static CustomerReturn? Find(DatabaseReader db, DocumentNumber document) =>
        Read(db, "document = @document", new { document }).FirstOrDefault();

    public static IEnumerable<CustomerReturn> Of(DatabaseReader db, Nsn nsn) => Read(db, "nsn = @nsn", new { nsn });

    public static IEnumerable<CustomerReturn> ReportedIn(DatabaseReader db, YearMonth month) =>
        Read(db, "reported BETWEEN @FirstDay AND @LastDay", new { month.FirstDay, month.LastDay });

    public static List<ReturnLine> LinesOf(DatabaseReader db, DocumentNumber document) => db.Query<ReturnLine>(
        "SELECT status, quantity, depot, suffix, price, received, credit FROM return_line WHERE document = @document "
        + "ORDER BY suffix",
        new { document });

    /// <summary>An entry for each part of each report's answer, and one for a report that has no answer yet.</summary>
    public static IEnumerable<Entry> Entries(DatabaseReader db, IEnumerable<CustomerReturn> reports) =>
        from report in reports
        from line in LinesOf(db, report.Document).DefaultIfEmpty(new ReturnLine(ReturnStatus.None, report.Quantity))
        select new Entry(report, line);

    public static void Save(Database db, CustomerReturn report) => db.Execute(
        """
        INSERT INTO customer_return (document, nsn, reported, card, decided, reason)
        VALUES (@Document, @Nsn, @Reported, @Card, @Decided, @Reason)
        ON CONFLICT DO UPDATE SET decided = @Decided, reason = @Reason
        """,
        report);

    public static void Save(Database db, DocumentNumber document, ReturnLine line) => db.Execute(
        """
        REPLACE INTO return_line (document, suffix, status, quantity, depot, price, received, credit)
        VALUES (@document, @Suffix, @Status, @Quantity, @Depot, @Price, @Received, @Credit)
        """,
        new { document, line.Suffix, line.Status, line.Quantity, line.Depot, line.Price, line.Received, line.Credit });

    public static void DeleteLines(Database db, DocumentNumber document) =>
        db.Execute("DELETE FROM return_line WHERE document = @document", new { document });

    public static void Delete(Database db, DocumentNumber document)
    {
        DeleteLines(db, document);
        ReturnCancellation.Forget(db, document);
        db.Execute("DELETE FROM customer_return WHERE document = @document", new { document });
    }

    public static int DropFinished(Database db, ReusedNumbers numbers)
    {
        var finished = db.Query<DocumentNumber>(
            $"""
            SELECT document FROM customer_return
            WHERE decided <> {DecidedBy.Nobody.Sql} AND {numbers.IsFormerUseSql("reported")}
            """);
        finished.ForEach(document => Delete(db, document));
        return finished.Count;
    }

    public static IEnumerable<string> Unbalanced(CentreView centre) =>
        Read(centre.Db, $"decided <> {DecidedBy.Nobody.Sql}")
            .Where(report => LinesOf(centre.Db, report.Document).Sum(line => line.Quantity) != report.Quantity)
            .Select(report => $"the parts of return {report.Document} do not add up to {report.Quantity}");

    private static IEnumerable<CustomerReturn> Read(DatabaseReader db, string condition, object? parameters = null) =>
        db.Stream<CustomerReturn>(
            $"SELECT card, reported, decided, reason FROM customer_return WHERE {condition} ORDER BY document",
            parameters);

    private static Columns<Entry> Define() => new Columns<Entry>()
        .Text("document", entry => entry.Report.Document)
        .Text("suffix", entry => entry.Line.Suffix)
        .Text("nsn", entry => entry.Report.Nsn)
        .Date("reported", entry => entry.Report.Reported)
        .Number("reported_quantity", entry => entry.Report.Quantity)
        .Text("condition", entry => entry.Report.Condition)
        .Text("status", entry => entry.Line.Status)
        .Number("quantity", entry => entry.Line.Quantity)
        .Text("location", entry => entry.Line.Depot)
        .Number("received", entry => entry.Line.Received)
        .Number("credit", entry => entry.Line.Credit.Dollars, 2).Totalled()
        .Text("decided", entry => entry.Report.Decided)
        .Text("reason", entry => entry.Report.Reason);

    public sealed record Entry(CustomerReturn Report, ReturnLine Line);
}
