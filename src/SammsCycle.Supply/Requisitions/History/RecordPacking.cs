namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// The order of the values in a packed record: its events, and then any requisition with its lines. Archives hold such
/// records and are never migrated, so a new value may only go at the very end, to be read if any bytes are left.
/// </summary>
internal static class RecordPacking
{
    // Each is stored as its place here.
    private static readonly ItemClass[] Classes = [ItemClass.Stocked, ItemClass.Nonstocked, ItemClass.NonNsn];

    public static byte[] Pack(DocumentRecord record)
    {
        using var to = new Packer(record.Document, record.Day);
        to.Number(record.Events.Count);
        foreach (var entry in record.Events)
        {
            Pack(to, entry, record.Id);
        }

        to.Number(record.Requisition?.Lines.Count ?? 0);
        if (record.Requisition is { } requisition)
        {
            Pack(to, requisition);
            requisition.Lines.ForEach(line => Pack(to, line, requisition));
        }

        return to.ToArray();
    }

    public static DocumentRecord Unpack(long id, DocumentNumber document, DateOnly day, byte[] bytes)
    {
        using var from = new Unpacker(document, day, bytes);
        var events = new List<RequisitionEvent>();
        for (var left = from.Number(); left > 0; left--)
        {
            events.Add(UnpackEvent(from, document, id));
        }

        var lines = from.Number();
        var requisition = lines == 0 ? null : UnpackHeader(from);
        for (var number = 1; number <= lines; number++)
        {
            requisition!.Lines.Add(UnpackLine(from, requisition));
        }

        return new DocumentRecord(document, requisition, events);
    }

    private static void Pack(Packer to, RequisitionEvent entry, long lastId)
    {
        to.Date(entry.Date);
        to.Number((int)entry.Kind);
        to.Text(entry.Suffix);
        to.Number(entry.Quantity);
        to.Text(entry.Status.Code);
        to.Text(entry.Code);
        to.Text(entry.Location);
        to.Image(entry.Card);
        to.Number(lastId - entry.Id);
    }

    private static RequisitionEvent UnpackEvent(Unpacker from, DocumentNumber document, long lastId) => new(
        from.Date(),
        document,
        (Happening)from.Number(),
        Suffix: from.Text(),
        Quantity: from.Number(),
        new LineStatus(from.Text()),
        Code: from.Text(),
        Location: from.Text(),
        from.Image())
    {
        Id = lastId - from.Number(),
    };

    private static void Pack(Packer to, Requisition header)
    {
        to.Number(header.Id!.Value);
        to.Image(header.Card);
        to.Number(Array.IndexOf(Classes, header.ItemClass));
        to.Text(header.Purpose.Code);
        to.Number(header.Quantity);
        to.Date(header.Received);
        to.Date(header.Dated);
        to.Number(header.NextSuffix);
        to.NumberOrNull(header.ControlNumber);
        to.Date(header.DemandMonth?.FirstDay);
        to.Text(header.DemandLocation);
        to.Number(header.DemandQuantity);
        to.Date(header.Closed);
        to.Date(header.Archived);
    }

    private static Requisition UnpackHeader(Unpacker from) => new()
    {
        Id = from.Number(),
        Card = from.Image()!,
        ItemClass = Classes[from.Number()],
        Purpose = new PurposeCode(from.Text()),
        Quantity = from.Number(),
        Received = from.Date(),
        Dated = from.Date(),
        NextSuffix = (int)from.Number(),
        ControlNumber = from.NumberOrNull(),
        DemandMonth = from.DateOrNull() is { } first ? YearMonth.Of(first) : null,
        DemandLocation = from.Text(),
        DemandQuantity = from.Number(),
        Closed = from.DateOrNull(),
        Archived = from.DateOrNull(),
    };

    private static void Pack(Packer to, RequisitionLine line, Requisition header)
    {
        to.Number(line.Number);
        to.Text(line.Suffix);
        to.NumberOrNull(line.Nsn?.Number - (header.Nsn?.Number ?? 0));
        to.Number(line.Quantity);
        to.Number(line.Price.Stored);
        to.Text(line.Status.Code);
        to.Date(line.StatusDate);
        to.Text(line.Code);
        to.Text(line.Location);
        to.Text(line.Condition.Code);
        to.Number(line.Shipped);
        to.Text(line.Shipment);
        to.Text(line.Contract);
        to.Text(line.ContractLine);
        to.Date(line.DueDate);
        to.Number(line.CancelQuantity);
    }

    private static RequisitionLine UnpackLine(Unpacker from, Requisition header) => new()
    {
        Number = (int)from.Number(),
        Suffix = from.Text(),
        Nsn = from.NumberOrNull() is { } offset ? new Nsn(offset + (header.Nsn?.Number ?? 0)) : null,
        Quantity = from.Number(),
        Price = Money.FromStored(from.Number()),
        Status = new LineStatus(from.Text()),
        StatusDate = from.Date(),
        Code = from.Text(),
        Location = from.Text(),
        Condition = new ConditionCode(from.Text()),
        Shipped = from.Number(),
        Shipment = from.Text(),
        Contract = from.Text(),
        ContractLine = from.Text(),
        DueDate = from.DateOrNull(),
        CancelQuantity = from.Number(),
    };
}
