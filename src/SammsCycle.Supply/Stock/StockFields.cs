using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Stock;

/// <summary>The columns that MILSTRAP and MILSTRIP cards share.</summary>
internal static class StockFields
{
    public static readonly Field<string> Document = Field.Text("document", 30, 43)
        .Called("document number")
        .Else(Vrc.DocumentInvalid)
        .Where(text => ShortText.IsLettersAndDigits(text) || text == DueIn.Imported, "letters and digits") with
    {
        FromTyped = WithoutHyphens,
    };

    public static readonly Field<string?> Suffix = Field.Alphanumeric("suffix", 44, 44).Optional();
    public static readonly Field<string?> SupplementaryAddress = Field.Text("supplementary_address", 45, 50).Optional();
    public static readonly Field<string?> Signal = Field.Text("signal", 51, 51).Optional();
    public static readonly Field<string?> Fund = Field.Text("fund", 52, 53).Optional();
    public static readonly Field<string?> Distribution = Field.Text("distribution", 54, 56).Optional();
    public static readonly Field<string?> Project = Field.Text("project", 57, 59).Optional();
    public static readonly Field<Ric> Depot = Field.Ric("location", 67).Called("depot");

    /// <summary>The same code as <see cref="Purpose"/>, in a master file.</summary>
    public static readonly LoadColumn<PurposeCode> PurposeColumn = LoadColumn
        .Alphanumeric("purpose", 1)
        .AsCode<PurposeCode>()
        .Where(code => code.IsWellFormed, PurposeCode.Expected);

    public static readonly Field<PurposeCode> Purpose = Field.Alphanumeric("purpose", 70, 70)
        .Called("ownership or purpose")
        .AsCode<PurposeCode>()
        .Where(code => code.IsWellFormed, PurposeCode.Expected)
        .Else(Vrc.PurposeInvalid);

    public static readonly Field<ConditionCode> Condition =
        Field.Code("condition", 71, ConditionCode.Characters).AsCode<ConditionCode>().Else(Vrc.ConditionInvalid);
    public static readonly Field<string?> Management =
        Field.Alphanumeric("management", 72, 72).Else(Vrc.ManagementCodeInvalid).Optional();
    public static readonly Field<string?> Call = Field.Text("call_number", 77, 80).Optional();

    public static readonly Field<string> Line = Field.Text("line", 45, 50)
        .Called("line item number")
        .Else(StockVrc.LineInvalid)
        .Where(
            line =>
                line.Length >= 4
                && line[..4].All(char.IsAsciiDigit)
                && line[..4] != "0000"
                && line.All(char.IsAsciiLetterOrDigit),
            "four digits other than 0000, then any subline") with
    {
        FromTyped = typed => typed.All(char.IsAsciiDigit) ? typed.PadLeft(4, '0') : typed,
    };

    public static Account AccountOf(Card card) =>
        new(card.Get(HouseFields.Nsn), card.Get(Depot), card.Get(Purpose), card.Get(Condition));

    /// <summary>A document as cards carry it. One that is loaded or imported may have hyphens.</summary>
    public static string WithoutHyphens(string document) => document.Replace("-", "");

    /// <summary>The document number, followed on a contract's card by any call number.</summary>
    public static string DocumentOf(Card card) =>
        WithoutHyphens(card.Text(Document)) + (card.Dic[1] is '4' or 'D' ? card.Text(Call).Trim() : "");

    public static void RequireDepot(this CardEdit card, DatabaseReader db, Field field)
    {
        if (card.Has(field) && field.Accepts(card.Card) && !Activities.IsDepot(db, new Ric(card.Card.Text(field))))
        {
            card.Reject(
                field, $"{card.Card.Text(field)} is not a depot of this centre; correct it, or load it as an activity");
        }
    }

    /// <summary>No balance goes negative.</summary>
    public static void RequireStock(this CardEdit card, DatabaseReader db, Account account, long quantity)
    {
        if (NirBalances.OnHand(db, account) is var onHand && onHand < quantity)
        {
            card.Reject(
                Quantities.Signed, StockVrc.Insufficient, $"{quantity} cannot be dropped; {account} is {onHand}");
        }
    }

    /// <summary>Signal codes J to M send the materiel to columns 45-50, and not to the requisitioner.</summary>
    public static bool ShipsToSupplementaryAddress(Card card) => card.Text(Signal) is [>= 'J'];

    public static string ShipTo(Card card) =>
        ShipsToSupplementaryAddress(card) ? card.Text(SupplementaryAddress) : DocumentNumber.On(card).Address;
}
