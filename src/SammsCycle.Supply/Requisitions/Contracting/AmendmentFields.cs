using SammsCycle.Supply.Stock;
using static SammsCycle.Supply.Requisitions.ContractFields;

namespace SammsCycle.Supply.Requisitions;

/// <summary>The columns of a YPE, which the centre also punches as the answers to a request to cancel.</summary>
internal static class AmendmentFields
{
    public static readonly Field<string> Number = Reference("contract", 5, 18);
    public static readonly Field<string?> LineNumber = StockFields.Line.At("line", 24).Optional();

    public const string Cancel = "G";
    public const string Reschedule = "D";
    public const string Requantify = "Q";
    public const string Reprice = "P";
    public const string Accept = "1";
    public const string Deny = "2";
    public const string AnswerSource = "F5M";

    public static readonly Field<string> Kind =
        Field.Code("amend_code", 4, Cancel + Reschedule + Requantify + Reprice).Else(Vrc.ActionInvalid);
    public static readonly Field<string?> Modified = Date("modification_date", 30);
    public static readonly Field<string?> Delivery = Date("due_date", 35);

    // There is no room for the supply class, so a typed stock number loses it.
    public static readonly Field<string?> ItemNumber = Field.Text("nsn", 40, 48).Called("item number").Optional() with
    {
        TakesAlias = true,
        FromTyped = typed => Nsn.ReadTyped(typed)?.Digits[4..] ?? typed,
    };

    public static readonly Field<long?> Amount = Field.Number("quantity", 49, 55).Else(Vrc.QuantityInvalid).Optional();
    public static readonly Field<string?> Office = Field.Text("ngoc_dlvc", 56, 60).Optional();
    public static readonly Field<decimal?> UnitCost = Field.Factor("unit_cost", 61, 71, 4).Optional();
    public static readonly Field<StatusCode?> Reason =
        Field.Text("cancellation_reason", 72, 73).AsCode<StatusCode>().Optional();
    public static readonly Field<string?> Decision =
        Field.Code("action", 77, Accept + Deny).Else(Vrc.ActionInvalid).Optional();
    public static readonly Field<string?> Source = Field.Text("source", 78, 80).Optional();

    public static readonly Layout Layout = new(
        "YPE", "Master amendment document", Standing.Manual,
        "Code G is appendix E-032 P's: action 1 with reason BQ cancels, and action 2 with B8 refuses to. "
        + "It covers the line and quantity given, or else all. Codes D (a new delivery date in 35-39), Q (a new "
        + "quantity still due for stock) and P (the unit cost of a buy for stock, in 61-71) are ours. So are columns "
        + "40-48: on an import's ON-ORDER, which has no lines, they name the item by the last nine digits of its stock "
        + "number.",
        [Kind, Number, LineNumber, Modified, Delivery, ItemNumber, Amount, Office, UnitCost, Reason, Decision, Source]);

    /// <summary>The card that answers a request to cancel, as F-231A prints it.</summary>
    public static Card Answer(RequisitionLine line, DateOnly date, bool accepts) => Layout.NewCard()
        .With(Kind, Cancel)
        .With(Number, line.Contract)
        .With(LineNumber, line.ContractLine)
        .With(Modified, JulianDates.Yyddd(date))
        .With(Amount, accepts ? line.CancelQuantity : line.Quantity)
        .With(Office, "57376")
        .With(Reason, accepts ? StatusCode.Cancelled : StatusCode.NotCancelled)
        .With(Decision, accepts ? Accept : Deny)
        .With(Source, AnswerSource);
}
