using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>A requisition and its lines, which always add up to its quantity.</summary>
internal sealed class Requisition
{
    // MILSTRIP keeps back I, N, O, P, R, S, Y, Z, 0 and 1.
    private const string Suffixes = "ABCDEFGHJKLMQTUVWX23456789";

    private CardKeys? keys;

    /// <summary>The order of arrival; null until it is saved.</summary>
    public long? Id { get; set; }

    /// <summary>The requisition as it has been modified.</summary>
    public required Card Card
    {
        get;
        set => (field, keys) = (value, null);
    }

    public ItemClass ItemClass { get; set; } = ItemClass.NonNsn;

    /// <summary>The purpose code of the stock that may fill it.</summary>
    public PurposeCode Purpose { get; set; } = PurposeCode.GeneralIssue;

    public long Quantity { get; set; }

    public required DateOnly Received { get; init; }

    /// <summary>The date in the document number.</summary>
    public required DateOnly Dated { get; init; }

    /// <summary>While an extended delivery date holds it back, the day on which it falls due for issue.</summary>
    public DateOnly? NotBefore { get; set; }

    public int NextSuffix { get; set; }

    /// <summary>The number of the controlled violation that suspends it.</summary>
    public long? ControlNumber { get; set; }

    public YearMonth? DemandMonth { get; set; }

    public string DemandLocation { get; set; } = "";

    public long DemandQuantity { get; set; }

    public DateOnly? Closed { get; set; }

    public DateOnly? Archived { get; set; }

    public List<RequisitionLine> Lines { get; } = [];

    /// <summary>How it stands in the file, if that is known, so that only what has changed need be written.</summary>
    public StoredRows? OnFile { get; set; }

    public DocumentNumber Document => Keys.Document;

    public Nsn? Nsn => Keys.Nsn;

    /// <summary>A blank or faulty priority is the lowest.</summary>
    public int Priority => Keys.Priority;

    public Precedence Precedence => Card.Text(RequisitionFields.Delivery) switch
    {
        _ when ProjectCode.On(Card).IsJcs => Precedence.JcsProject,
        "999" => Precedence.Code999,
        ['N', ..] => Precedence.NotMissionCapable,
        ['E', ..] => Precedence.Anticipated,
        _ => Precedence.Ordinary,
    };

    /// <summary>Requisitions are served in the order of this.</summary>
    public (int Priority, Precedence Precedence, DateOnly Dated, long? Arrival) PlaceInQueue =>
        (Priority, Precedence, Dated, Id);

    public AdviceCode Advice => new(Card.Text(RequisitionFields.Advice));

    public bool ConfirmsQuantity => Advice == AdviceCode.QuantityConfirmed;

    public bool AllowsSubstitute => !Advice.ForbidsSubstitute;

    /// <summary>What cannot be filled now is to be rejected, not backordered.</summary>
    public bool IsFillOrKill => Advice.ForbidsBackorder && NotBefore is null;

    public string ShipTo => StockFields.ShipTo(Card);

    /// <summary>Its card was faulty. A sound one with the same number takes its place.</summary>
    public bool IsSuspended => Lines is [var only] && only.Status == LineStatus.Suspended;

    /// <summary>It came as a passing order, or some of it has been passed on.</summary>
    public bool IsSharedWithAnotherCentre =>
        RequisitionDic.On(Card).IsPassingOrder || Lines.Exists(line => line.Status == LineStatus.Passed);

    /// <summary>The suffix that the next split would take; null when all are spent.</summary>
    public string? UnusedSuffix => NextSuffix < Suffixes.Length ? Suffixes[NextSuffix].ToString() : null;

    public bool CanSplit => NextSuffix + 2 <= Suffixes.Length;

    private CardKeys Keys => keys ??= new CardKeys(
        DocumentNumber.On(Card),
        RequisitionFields.NsnOf(Card),
        Card.TryGet(RequisitionFields.Priority, out var priority) && priority is { } known ? known : 15);

    public List<RequisitionLine> In(params LineStatus[] statuses) =>
        Lines.FindAll(line => statuses.Contains(line.Status));

    /// <summary>The line under the card's suffix, or all of them if it names none that is on record.</summary>
    public List<RequisitionLine> NamedBy(Card card)
    {
        var suffix = RequisitionFields.SuffixOf(card);
        var named = Lines.FindAll(line => suffix.Length > 0 && line.Suffix == suffix);
        return named.Count > 0 ? named : [.. Lines];
    }

    /// <summary>Adds a line and its quantity. Later splits take the suffixes after its own.</summary>
    public RequisitionLine Add(string suffix, long quantity, Money price, LineStatus status, DateOnly date)
    {
        Quantity += quantity;
        NextSuffix = Math.Max(NextSuffix, suffix is [var letter] ? Suffixes.IndexOf(letter) + 1 : 0);
        Lines.Add(new RequisitionLine
        {
            Number = Lines.Count + 1,
            Suffix = suffix,
            Nsn = Nsn,
            Quantity = quantity,
            Price = price,
            Status = status,
            StatusDate = date,
        });
        return Lines[^1];
    }

    /// <summary>
    /// Takes a quantity off a line, as a line under the next suffix; the whole of it is the line itself. A line that a
    /// depot or a buyer already knows keeps its suffix, even a blank one.
    /// </summary>
    public RequisitionLine SplitOff(RequisitionLine line, long quantity)
    {
        if (quantity == line.Quantity)
        {
            return line;
        }

        if (line.Suffix.Length == 0 && line.Status.IsUncommitted)
        {
            line.Suffix = TakeSuffix() ?? "";
        }

        line.Quantity -= quantity;
        Lines.Add(new RequisitionLine
        {
            Number = Lines.Count + 1,
            Suffix = TakeSuffix() ?? line.Suffix,
            Nsn = line.Nsn,
            Quantity = quantity,
            Price = line.Price,
            Status = line.Status,
            StatusDate = line.StatusDate,
            Code = line.Code,
            Contract = line.Contract,
            ContractLine = line.ContractLine,
            DueDate = line.DueDate,
        });
        return Lines[^1];
    }

    public string? TakeSuffix() => UnusedSuffix is null ? null : Suffixes[NextSuffix++].ToString();

    /// <summary>What is asked for at every turn, and so is read from the card only once.</summary>
    private sealed record CardKeys(DocumentNumber Document, Nsn? Nsn, int Priority);
}
