namespace SammsCycle.Supply.Requisitions;

/// <summary>A requisition as the rows of <see cref="RequisitionFile"/>: a header, and one for each line.</summary>
[Owns("requisition", "requisition_line")]
internal static class RequisitionRows
{
    public const string Select = """
        SELECT id, card, item_class, purpose, requisition.quantity, received, dated, not_before, next_suffix,
               control_number, demand_month, demand_location, demand_quantity, closed, archived,
               number, suffix, nsn, line.quantity, price, status, status_date, code, location, condition, shipped,
               shipment, contract, contract_line, due_date, cancel_quantity
        FROM requisition CROSS JOIN requisition_line line ON line.requisition = id
        """;

    private const string HeaderColumns = """
        id, card, item_class, priority, purpose, quantity, not_before, next_suffix, control_number, demand_month,
        demand_location, demand_quantity, closed, archived, document, service, received, dated
        """;

    private const string LineColumns = """
        requisition, number, suffix, nsn, quantity, price, status, status_date, code, location, condition, shipped,
        shipment, contract, contract_line, due_date, cancel_quantity
        """;

    // The columns from the document on never change, and setting them would write its index again.
    private const int ChangingColumns = 14;

    private const string UpdateHeader = """
        UPDATE OR FAIL requisition
        SET (card, item_class, priority, purpose, quantity, not_before, next_suffix, control_number, demand_month,
            demand_location, demand_quantity, closed, archived)
            = (?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14)
        WHERE id = ?1
        """;

    private const string UpdateLine = """
        UPDATE OR FAIL requisition_line
        SET (suffix, nsn, quantity, price, status, status_date, code, location, condition, shipped, shipment, contract,
            contract_line, due_date, cancel_quantity)
            = (?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16, ?17)
        WHERE (requisition, number) = (?1, ?2)
        """;

    private static readonly string InsertHeader = Batched.Insert("requisition", HeaderColumns).ForOneRow[0];
    private static readonly string InsertLine = Batched.Insert("requisition_line", LineColumns).ForOneRow[0];

    private static readonly Batched Removed = new(
        Columns: 1,
        ids => $"DELETE FROM requisition_line WHERE requisition IN (SELECT column1 FROM (VALUES {ids}))",
        ids => $"DELETE FROM requisition WHERE id IN (SELECT column1 FROM (VALUES {ids}))");

    /// <summary>Takes out a requisition that has gone to the history.</summary>
    public static void Remove(Database db, Requisition requisition) => db.HotAdd(Removed, requisition.Id);

    /// <summary>Writes the rows that have changed. One that has been filed comes back whole, if any has.</summary>
    public static void Save(Database db, Requisition requisition)
    {
        var (now, old) = (Of(requisition), requisition.OnFile);
        var changed = now.Lines.Where((line, at) => !IsSame(line, old?.Lines.ElementAtOrDefault(at))).ToList();
        if (changed.Count == 0 && IsSame(now.Header, old?.Header))
        {
            return;
        }

        var isThere = requisition.Id is not null && (IsSame(now.Header, old?.Header)
            ? db.HotAny("SELECT 1 FROM requisition WHERE id = ?1", requisition.Id)
            : db.HotExecute(UpdateHeader, now.Header.AsSpan(0, ChangingColumns)) > 0);
        if (!isThere)
        {
            db.HotExecute(InsertHeader, now.Header);
            requisition.Id = db.LastInsertedId;
            now = Of(requisition);
        }

        foreach (var line in isThere ? changed : now.Lines)
        {
            if (!isThere || db.HotExecute(UpdateLine, line) == 0)
            {
                db.HotExecute(InsertLine, line);
            }
        }

        requisition.OnFile = now;
    }

    /// <summary>The rows of a requisition as it now stands.</summary>
    public static StoredRows Of(Requisition requisition) =>
        new(HeaderOf(requisition), requisition.Lines.ConvertAll(line => LineOf(requisition, line)));

    /// <summary>Streams what a query gives, which starts with <see cref="Select"/> and keeps lines together.</summary>
    public static IEnumerable<Requisition> Read(DatabaseReader db, string sql, params SqlValue[] values) =>
        Assemble(db.HotRead(sql, ReadRow, values));

    private static bool IsSame(SqlValue[] row, SqlValue[]? old) => old is not null && row.AsSpan().SequenceEqual(old);

    private static SqlValue[] HeaderOf(Requisition header) =>
    [
        header.Id, header.Card.Image, header.ItemClass, header.Priority, header.Purpose, header.Quantity,
        header.Closed is null ? header.NotBefore : null, header.NextSuffix, header.ControlNumber,
        header.DemandMonth is { } month ? month : SqlValue.Null, header.DemandLocation, header.DemandQuantity,
        header.Closed, header.Archived, header.Document, header.Document.Service, header.Received, header.Dated,
    ];

    private static SqlValue[] LineOf(Requisition header, RequisitionLine line) =>
    [
        header.Id, line.Number, line.Suffix, line.Nsn, line.Quantity, line.Price, line.Status, line.StatusDate,
        line.Code, line.Location, line.Condition, line.Shipped, line.Shipment, line.Contract, line.ContractLine,
        line.DueDate, line.CancelQuantity,
    ];

    private static IEnumerable<Requisition> Assemble(IEnumerable<(Requisition Header, RequisitionLine Line)> rows)
    {
        Requisition? current = null;
        foreach (var (header, line) in rows)
        {
            if (current is not null && current.Id != header.Id)
            {
                yield return current;
                current = null;
            }

            (current ??= header).Lines.Add(line);
        }

        if (current is not null)
        {
            yield return current;
        }
    }

    private static (Requisition Header, RequisitionLine Line) ReadRow(Row row) => (
        new Requisition
        {
            Id = row.Long(),
            Card = new Card(row.Text()),
            ItemClass = row.Code<ItemClass>(),
            Purpose = row.Code<PurposeCode>(),
            Quantity = row.Long(),
            Received = row.Date(),
            Dated = row.Date(),
            NotBefore = row.DateOrNull(),
            NextSuffix = row.Int(),
            ControlNumber = row.LongOrNull(),
            DemandMonth = row.MonthOrNull(),
            DemandLocation = row.Text(),
            DemandQuantity = row.Long(),
            Closed = row.DateOrNull(),
            Archived = row.DateOrNull(),
        },
        new RequisitionLine
        {
            Number = row.Int(),
            Suffix = row.Text(),
            Nsn = row.NsnOrNull(),
            Quantity = row.Long(),
            Price = row.Money(),
            Status = row.Code<LineStatus>(),
            StatusDate = row.Date(),
            Code = row.Text(),
            Location = row.Text(),
            Condition = row.Code<ConditionCode>(),
            Shipped = row.Long(),
            Shipment = row.Text(),
            Contract = row.Text(),
            ContractLine = row.Text(),
            DueDate = row.DateOrNull(),
            CancelQuantity = row.Long(),
        });
}
