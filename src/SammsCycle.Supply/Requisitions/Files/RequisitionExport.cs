namespace SammsCycle.Supply.Requisitions;

/// <summary>The requisitions as CSV.</summary>
internal static class RequisitionExport
{
    public static MasterFile File { get; } = MasterFile.Of(
        "requisitions",
        "A row for each suffix of each requisition. `status` is the customer's, and `activity` the internal one. "
        + "`quantity` differs from `ordered` once a depot has closed the line with more or with less.",
        new Columns<(Requisition Header, RequisitionLine Line, DateOnly? Left)>()
            .Text("document", row => row.Header.Document)
            .Text("suffix", row => row.Line.Suffix)
            .Text("nsn", row => row.Line.Nsn?.ToString() ?? row.Header.Card.Text(RequisitionFields.StockNumber))
            .Number("quantity", row => row.Line.Supplied)
            .Text("status", row => row.Line.Status.ForCustomer)
            .Text("activity", row => row.Line.Status)
            .Date("status_date", row => row.Line.StatusDate)
            .Number("priority", row => row.Header.Priority)
            .Date("received", row => row.Header.Received)
            .Text("location", row => row.Line.Location)
            .Number("shipped", row => row.Line.Shipped)
            .Text("contract", row => row.Line.Contract)
            .Number("cancellation_pending", row => row.Line.CancelQuantity)
            .Date("closed", row => row.Header.Closed)
            .Date("archived", row => row.Left)
            .Number("ordered", row => row.Line.Quantity).AfterDate(),
        centre =>
            from header in RequisitionFile.All(centre.Db)
            let left = ActiveFile.LeftOn(centre.Db, header)
            from line in header.Lines
            select (header, line, left));
}
