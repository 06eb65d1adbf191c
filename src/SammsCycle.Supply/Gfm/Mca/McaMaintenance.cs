using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Gfm;

/// <summary>ZAP: adds, changes or deletes a record of the MCA file.</summary>
internal sealed class McaMaintenance() : CardType(CatalogSubsystem.ItemChanges, Layout)
{
    public const string Add = "AA";
    public const string Change = "AC";
    public const string Delete = "AD";

    public static readonly Field<string> Action = HouseFields.Action(Add, Change, Delete, Withdraw);

    private const string Withdraw = "AW";

    private static readonly Field<long?> Quantity =
        Field.Number("quantity", 21, 29).Else(Vrc.QuantityInvalid).Optional();
    private static readonly Field<string?> Contract = ContractFields.Reference("contract", 30, 42).Optional();
    private static readonly Field<string> Mdn = Field.Alphanumeric("mdn", 43, 45);
    private static readonly Field<string?> Contractor = Field.Alphanumeric("contractor", 46, 51).Optional();
    private static readonly Field<string?> Requisitioner = Contractor.At("requisitioner", 52);
    private static readonly Field<string?> Consignee = Contractor.At("consignee", 58);
    private static readonly Field<string?> Cutoff = ContractFields.Date("cutoff", 64);

    private static readonly Layout Layout = new(
        "ZAP", "MCA file maintenance", Standing.Project,
        "213204b names it; the columns and actions are ours. AA adds a record and AD deletes it. "
        + "AC changes what is entered, and adds the requisitioner and consignee to those allowed. AW withdraws them.",
        [
            HouseFields.To, HouseFields.Nsn, Quantity, Contract, Mdn, Contractor, Requisitioner, Consignee, Cutoff,
            HouseFields.Orc, Action,
        ]);

    public override void Edit(CardEdit card, CentreView centre)
    {
        var action = card.Card.Text(Action);
        card.RequireFilled(action == Add ? [Quantity, Contract, Contractor] : []);
        if (action is Change or Withdraw)
        {
            card.RequireSomeChange([Quantity, Contractor, Requisitioner, Consignee, Cutoff]);
        }

        if (card.HasFaults)
        {
            return;
        }

        var old = McaFile.Find(centre.Db, card.Get(Mdn), card.Get(HouseFields.Nsn));
        if (card.Get(Contract) is { } contract
            && DirectiveNumbers.Objection(centre.Db, card.Get(Mdn), contract) is { } clash)
        {
            card.Reject(Mdn, Vrc.Duplicate, clash);
        }
        else if (action == Add && old is not null)
        {
            card.Reject(HouseFields.Nsn, Vrc.Duplicate, $"the MDN already has this material; change it with {Change}");
        }
        else if (action != Add && old is null)
        {
            card.Reject(HouseFields.Nsn, Vrc.NoSuchRecord, $"the MDN does not have this material; add it with {Add}");
        }
        else if (action == Withdraw && old!.Requisitioners == card.Get(Requisitioner))
        {
            card.Reject(
                Requisitioner,
                Vrc.Inconsistent,
                "is the only one, and a record with none allows any; add another first");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var old = McaFile.Find(centre.Db, card.Get(Mdn), card.Get(HouseFields.Nsn))
            ?? new McaRecord { Mdn = card.Get(Mdn), Nsn = card.Get(HouseFields.Nsn), Contract = card.Text(Contract) };
        if (card.Get(Action) == Delete)
        {
            McaChanges.Delete(centre, old, card);
            return;
        }

        var changed = old with
        {
            Quantity = card.Get(Quantity) ?? old.Quantity,
            Contractor = card.Get(Contractor) ?? old.Contractor,
            Requisitioners = Revised(old.Requisitioners, card.Text(Requisitioner)),
            Consignees = Revised(old.Consignees, card.Text(Consignee)),
            Cutoff = ContractFields.DateOf(card, Cutoff, centre.Date) ?? old.Cutoff,
        };
        McaChanges.Save(centre, changed, card);

        string Revised(string codes, string code) =>
            string.Join(
                    ' ',
                    card.Get(Action) == Withdraw ? codes.Split(' ').Except([code]) : codes.Split(' ').Union([code]))
                .Trim();
    }
}
