using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>The columns of a requisition, of which most other MILSTRIP cards are images.</summary>
internal static class RequisitionFields
{
    public static readonly ReasonCode NotOpen =
        new("XC", "No open requisition, release order or contract matches", Standing.Project);

    public static readonly Field<string?> Media = Field.Text("media_status", 7, 7).Optional();

    public static readonly Field<string> StockNumber = Field.Text("nsn", 8, 22)
        .Called("stock or part number")
        .Else(Vrc.NsnInvalid) with
    {
        TakesAlias = true,
        FromTyped = typed => Nsn.TryParse(typed, out var nsn) ? nsn.Digits : typed,
    };

    public static readonly Field<DocumentNumber> Document = StockFields.Document
        .Where(DocumentNumber.IsWellFormed, "an address of six characters, a date as YDDD and a serial of four")
        .AsCode<DocumentNumber>();

    public static readonly Field<string?> DemandCode =
        Field.Text("demand_code", 44, 44).Called("demand code or suffix").Optional();
    public static readonly Field<int?> Priority = Field.Count("priority", 60, 61).Between(1, 15).Optional();
    public static readonly Field<string?> Delivery = Field.Text("required_delivery_date", 62, 64).Optional();
    public static readonly Field<string?> Advice = Field.Text("advice", 65, 66).Optional();
    public static readonly Field<StatusCode?> Status =
        Field.Alphanumeric("status", 65, 66).AsCode<StatusCode>().Optional();
    public static readonly Field<long?> Price = Field.Number("price_cents", 74, 80).Optional();
    public static readonly Field<Ric?> DirectedDepot = Field.Ric("depot", 78).Else(Vrc.LocationInvalid).Optional();

    /// <summary>The fields that a modifier may change.</summary>
    public static readonly Field[] Modifiable =
    [
        Media, StockFields.SupplementaryAddress, StockFields.Signal, StockFields.Fund, StockFields.Distribution,
        StockFields.Project, Priority, Delivery, Advice,
    ];

    /// <summary>
    /// Columns 7-56 of a card about a requisition that is on record, where the document number is enough.
    /// </summary>
    public static Field[] Abbreviated(Field quantity) =>
    [
        Media, StockNumber.Optional(), HouseFields.Unit.Optional(), quantity, Document, StockFields.Suffix,
        StockFields.SupplementaryAddress, StockFields.Signal, StockFields.Fund, StockFields.Distribution,
    ];

    /// <summary>As <see cref="Abbreviated"/>, to column 61.</summary>
    public static Field[] Identifying(Field quantity) =>
        [.. Abbreviated(quantity), StockFields.Project, Field.Text("priority", 60, 61).Optional()];

    public static Layout Image(string dic, string title, Standing standing, string source, params Field[] fields) =>
        new(dic, title, standing, source, fields) { IgnoresOtherColumns = true };

    /// <summary>Column 44 holds a suffix unless it is blank or a demand code.</summary>
    public static string SuffixOf(Card card) =>
        card.Text(DemandCode) is [var code] text && !IsDemandCode(code) ? text : "";

    public static bool IsDemandCode(char code) => Recurrence.Characters.Contains(code);

    /// <summary>A YDDD with which documents' dates are compared. It is in the past, or at most a year ahead.</summary>
    public static DateOnly? CutoffOf(string digits, DateOnly today) => JulianDates.Backwards(digits, today.AddYears(1));

    /// <summary>The stock number, unless the card carries a part number or something else.</summary>
    public static Nsn? NsnOf(Card card) =>
        !RequisitionDic.On(card).IsByPartNumber && card.TryGet(HouseFields.Nsn, out var nsn) ? nsn : null;

    /// <summary>Only a passing or a referral order comes with a suffix.</summary>
    public static string ArrivingSuffixOf(Card card) =>
        RequisitionDic.On(card).IsPassedOrReferred && StockFields.Suffix.Accepts(card)
            ? SuffixOf(card)
            : "";
}
