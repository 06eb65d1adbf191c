namespace SammsCycle.Supply.Requisitions;

/// <summary>The part of a requisition that one suffix stands for.</summary>
internal sealed class RequisitionLine
{
    public required int Number { get; init; }

    public string Suffix { get; set; } = "";

    /// <summary>
    /// The item that was asked for or, once released, the one that was issued. Null for a part number.
    /// </summary>
    public Nsn? Nsn { get; set; }

    public long Quantity { get; set; }

    public Money Price { get; set; }

    public required LineStatus Status { get; set; }

    public required DateOnly StatusDate { get; set; }

    /// <summary>Why a line is held (its MNIC), or a depot's last status on a released one.</summary>
    public string Code { get; set; } = "";

    public string Location { get; set; } = "";

    public ConditionCode Condition { get; set; } = ConditionCode.None;

    public long Shipped { get; set; }

    /// <summary>Columns 57-80 of the last confirmation.</summary>
    public string Shipment { get; set; } = "";

    /// <summary>The contract of a direct delivery. Until the award it is the requisition's own number.</summary>
    public string Contract { get; set; } = "";

    public string ContractLine { get; set; } = "";

    public DateOnly? DueDate { get; set; }

    /// <summary>What a depot or contracting has been asked to cancel.</summary>
    public long CancelQuantity { get; set; }

    /// <summary>On a released line, the depot's last answer about it.</summary>
    public StatusCode DepotStatus => new(Code);

    /// <summary>Its quantity, or what was shipped if a depot has closed it with more or with less.</summary>
    public long Supplied => Status == LineStatus.Shipped && Shipped > 0 ? Shipped : Quantity;

    public long Unshipped => Math.Max(0, Quantity - Shipped);
}
