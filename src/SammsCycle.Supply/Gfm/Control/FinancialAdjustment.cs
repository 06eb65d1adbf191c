using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Gfm;

/// <summary>ZNS: a dollar adjustment to a contract's account. Each is passed on for the financial records.</summary>
internal sealed class FinancialAdjustment() : CardType(GfmSubsystem.ControlCards, Layout)
{
    private const string Manual = "CA";
    private const string PriceDifference = "PD";
    private const string Revaluation = "RV";
    private const string OfEndItems = "GFM VAL ADJUST";
    private const decimal MostDollars = 999_999.99m;

    private static readonly Field<Nsn?> Material = HouseFields.Nsn.Optional();
    private static readonly Field<string?> Document = Field.Text("document", 26, 40).Optional();
    private static readonly Field<string?> Contract = ContractFields.Reference("contract", 41, 53).Optional();
    private static readonly Field<string?> Mdn = Field.Alphanumeric("mdn", 54, 56).Optional();
    private static readonly Field<string> Action = Field.Code("action", 59, 60, Manual).Else(Vrc.ActionInvalid);
    private static readonly Field<decimal> Value = Field.Factor("value", 69, 76, 2);
    private static readonly Field<string> Sign = Field.Code("sign", 78, "PM").Called("plus or minus");

    private static readonly Layout Layout = new(
        "ZNS", "GFM control file financial adjustment", Standing.Project,
        "Appendix E-461 P gives columns 8-20, 26-40, 59-60, 69-76 and 78; "
        + "the contract and MDN, of which one is enough, are ours. P adds to what the contractor owes, and M takes "
        + "from it. The centre's own have our actions: PD for a price difference, and RV when awards change the value "
        + "of end items that have been received.",
        [HouseFields.To, Material, Document, Contract, Mdn, Action, Value, Sign]);

    public static void ForPriceDifference(
        Centre centre, GfmContract contract, Nsn material, string document, decimal owed) => Raise(
        centre,
        contract,
        Layout.NewCard().With(Material, material).With(Document, document).With(Action, PriceDifference),
        owed);

    /// <summary>Adds to the value of the GFM in the end items that have been received.</summary>
    public static void ForEndItems(Centre centre, GfmContract contract, decimal more) =>
        Raise(centre, contract, Layout.NewCard().With(Document, OfEndItems).With(Action, Revaluation), -more);

    /// <summary>
    /// A value per end item that is changed by hand leaves the monitor a ZNS to send for what has been received
    /// (appendix E-461 P, 4f(1)(c)).
    /// </summary>
    public static void ListIfOwed(Centre centre, GfmContract contract, Money newValue)
    {
        var received = Gfmcf.AccountOf(centre.Db, contract).Received;
        var more = (received * (newValue.Dollars - contract.ValuePerItem.Dollars)).RoundedTo(2);
        if (more != 0)
        {
            var about = Layout.NewCard().WithText(RequisitionFields.Document, contract.Number);
            var remark = $"SEND A ZNS {OfEndItems} FOR ${Math.Abs(more):0.00}, CODE {(more > 0 ? 'M' : 'P')}";
            Remarks.Print(centre, about, null, remark);
        }
    }

    public override void Edit(CardEdit card, CentreView centre) => card.FindContract(centre.Db, Contract, Mdn);

    public override void Post(Card card, Centre centre) =>
        Record(centre, Gfmcf.Named(centre.Db, card, Contract, Mdn)!, card);

    private static void Raise(Centre centre, GfmContract contract, Card card, decimal owed)
    {
        card = card.With(HouseFields.To, centre.Ric).With(Sign, owed > 0 ? "P" : "M");
        for (var left = Math.Abs(owed); left > 0; left -= MostDollars)
        {
            Record(centre, contract, card.With(Value, Math.Min(left, MostDollars)));
        }
    }

    private static void Record(Centre centre, GfmContract contract, Card card)
    {
        var document = card.Text(Document);
        var owed = card.Get(Sign) == "P" ? card.Get(Value) : -card.Get(Value);
        ContractEntries.Post(centre, contract, document == OfEndItems && !card.Has(Material)
            ? new Entry(EntryKind.Receipt, null, document, 0, -owed)
            : new Entry(EntryKind.Adjustment, card.Get(Material), document, 0, owed));
        centre.Output.Send(card.With(Contract, contract.Number).With(Mdn, contract.Mdn));
    }
}
