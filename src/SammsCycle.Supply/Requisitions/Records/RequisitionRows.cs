namespace SammsCycle.Supply.Requisitions;

/// <summary>A requisition as the rows of <see cref="RequisitionFile"/>: a header, and one for each line.</summary>
[Joins("requisition", "requisition_line")]
internal sealed record RequisitionRows(SqlValue[] Header, List<SqlValue[]> Lines)
{
    public const string Select = """
        SELECT id, card, item_class, purpose, requisition.quantity, received, dated, not_before, next_suffix,
               control_number, demand_month, demand_location, demand_quantity, closed, archived,
               number, suffix, nsn, line.quantity, price, status, status_date, code, location, condition, shipped,
               shipment, contract, contract_line, due_date, cancel_quantity
        FROM requisition CROSS JOIN requisition_line line ON line.requisition = id
        """;

    /// <summary>The rows of a requisition that has an id.</summary>
    public static RequisitionRows Of(Requisition requisition) =>
        new(HeaderOf(requisition, requisition.Id), requisition.Lines.ConvertAll(line => LineOf(requisition, line)));

    /// <summary>Streams what a query gives, which starts with <see cref="Select"/> and keeps lines together.</summary>
    public static IEnumerable<Requisition> Read(DatabaseReader db, string sql, params SqlValue[] values) =>
        Assemble(db.HotRead(sql, ReadRow, values));

    public static SqlValue[] HeaderOf(Requisition header, SqlValue id) =>
    [
        id, header.Card.Image, header.ItemClass, header.Priority, header.Purpose, header.Quantity,
        header.Closed is null ? header.NotBefore : null, header.NextSuffix, header.ControlNumber,
        header.DemandMonth is { } month ? month : SqlValue.Null, header.DemandLocation, header.DemandQuantity,
        header.Closed, header.Archived, header.Document, header.Document.Service, header.Received, header.Dated,
    ];

    public static SqlValue[] LineOf(Requisition header, RequisitionLine line) =>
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
