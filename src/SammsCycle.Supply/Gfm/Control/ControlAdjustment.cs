using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

/// <summary>ZNR: builds, corrects and closes a record of the GFM control file (appendix E-461 P).</summary>
internal sealed class ControlAdjustment() : CardType(GfmSubsystem.ControlCards, Formats)
{
    private const string ChangeValue = "01";
    private const string ChangeReservation = "03";
    private const string Reserve = "05";
    private const string Ship = "07";
    private const string Build = "08";
    private const string Charge = "09";
    private const string Accept = "10";
    private const string Compute = "20";
    private const string Close = "25";
    private const string Completion = "30";
    private const int DaysBeforeCheck = 60;

    private static readonly Field<string?> Mdn = Field.Alphanumeric("mdn", 8, 10).Optional();
    private static readonly Field<string> Action = Field.Digits("action", 14, 15).Else(Vrc.ActionInvalid);
    private static readonly Field<string?> Contract = ContractFields.Reference("contract", 64, 76).Optional();
    private static readonly Field<decimal> Value = Field.Factor("value_per_end_item", 16, 24, 4);
    private static readonly Field<int?> Section = Field.Count("reservation", 16, 18).Optional();
    private static readonly Field<long> NewQuantity = Field.Number("quantity", 21, 27).Else(Vrc.QuantityInvalid);
    private static readonly Field<Nsn> Material = Field.Nsn("nsn", 16);
    private static readonly Field<ReservationType> Kind = Field.Code("type", 29, "26").AsCode<ReservationType>();
    private static readonly Field<Ric?> Location = Field.Ric("location", 30).Optional();
    private static readonly Field<ConditionCode?> Condition = RequirementFields.Condition.At("condition", 33);
    private static readonly Field<long> Quantity = NewQuantity.At("quantity", 37).AtLeast(1);
    private static readonly Field<decimal?> Price = Field.Factor("price", 44, 52, 2).Optional();
    private static readonly Field<string> Document = StockFields.Document.At("document", 44);
    private static readonly Field<decimal> FirstValue = Value.At(Value.Name, 21);
    private static readonly Field<string> Pgc = Field.Digits("pgc", 16, 20);
    private static readonly Field<long> Ordered = Field.Number("quantity", 44, 52).Else(Vrc.QuantityInvalid);
    private static readonly Field<long> Accepted = Ordered.At("quantity", 16);
    private static readonly Field<bool> IsComplete = Field.YesNo("complete", 16);

    private static readonly Layout[] Formats =
    [
        Format(ChangeValue, "change the value of GFM in an end item", "Receipts after it take the new value.", Value),
        Format(
            ChangeReservation,
            "change a reservation",
            "So are 21-27: the whole quantity, with what is issued.",
            Section,
            NewQuantity),
        Format(Reserve, "add a reservation", "So are 37-43. Type 2 is a depot's stock, and 6 a direct delivery.",
            Material, Kind, Location, Condition, Quantity, Price),
        Format(
            Ship, "post a direct delivery", "It comes off the reservations of type 6.", Material, Quantity, Document),
        Format(
            Build,
            "build a record",
            "So are 44-52. It needs the contract; a blank MDN is assigned, and a value of zero follows the allowances.",
            Pgc,
            FirstValue,
            Ordered),
        Format(
            Charge,
            "charge an issue that is on no contract",
            "This action is ours. `samms export gfm-uncharged` lists such issues.",
            Material,
            Document),
        Format(Accept, "record the end items accepted", "So are 16-24.", Accepted),
        Format(Compute, "compute the amount due", "It prints the record."),
        Format(Close, "close the record", "It prints the record and deletes it."),
        Format(
            Completion, "record a contract completion statement, or its reversal", "This action is ours.", IsComplete),
    ];

    public override void EditFields(CardEdit card, CentreView centre)
    {
        if (Array.Exists(Formats, format => format.Matches(card.Card)))
        {
            base.EditFields(card, centre);
        }
        else
        {
            card.Reject(Action, $"enter {Wording.Either(Formats.Select(format => format.Name[3..]))}");
        }
    }

    public override void Edit(CardEdit card, CentreView centre)
    {
        if (card.Card.Text(Action) == Build)
        {
            EditBuild(card, centre);
        }
        else if (card.FindContract(centre.Db, Contract, Mdn) is { } contract && !card.HasFaults)
        {
            EditAction(card, centre, contract);
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var db = centre.Db;
        var action = card.Get(Action);
        var contract = action == Build ? NewContract(card, centre) : Gfmcf.Named(db, card, Contract, Mdn)!;
        var nextCheck = contract.NextCheck ?? centre.Date.AddDays(DaysBeforeCheck + 1);
        if (action == ChangeValue)
        {
            FinancialAdjustment.ListIfOwed(centre, contract, new Money(card.Get(Value)));
        }

        contract = action switch
        {
            ChangeValue => contract with { ValuePerItem = new Money(card.Get(Value)), Valued = null },
            Accept => contract with { Accepted = card.Get(Accepted), NextCheck = nextCheck },
            Compute or Close =>
                contract with { Due = new Money(Gfmcf.AccountOf(db, contract).DueGovernment), NextCheck = nextCheck },
            Completion => contract with { IsComplete = card.Get(IsComplete) },
            _ => contract,
        };
        Gfmcf.Save(db, contract);
        switch (action)
        {
            case ChangeReservation or Reserve or Ship:
                PostReservation(card, centre, contract);
                ContractValue.Revalue(centre, contract.Number);
                break;
            case Charge:
                Charges.Late(centre, contract, OutsideIssues.Find(db, card.Get(Material), card.Get(Document))!);
                break;
            case Build:
                Nir.InGroup(db, contract.Pgc).ForEach(item => GfmNotices.Watch(db, item.Nsn));
                DueInFile.Under(db, contract.Number).ForEach(due => GfmNotices.Watch(db, due.Nsn));
                Charges.CatchUp(centre, contract.Number);
                ControlPrintout.Request(centre, contract, ControlPrintout.Built);
                break;
            case Compute:
                ControlPrintout.Request(centre, contract, ControlPrintout.ByContract);
                break;
            case Completion:
                ControlPrintout.Request(
                    centre, contract, contract.IsComplete ? ControlPrintout.Completed : ControlPrintout.Reopened);
                break;
            case Close:
                ContractClosing.Close(centre, contract);
                break;
        }
    }

    private static Layout Format(string action, string title, string source, params Field[] own) => new(
        "ZNR", $"GFM control file adjustment: {title}", Standing.Project,
        $"Columns 14-15 are appendix E-461 P's. {source} The MDN or the contract names the record.",
        [
            HouseFields.To,
            Mdn,
            Action.Where(code => code == action, action).Selecting(),
            Contract,
            HouseFields.Orc,
            .. own,
        ])
    {
        Name = $"ZNR{action}",
    };

    private static void EditBuild(CardEdit card, CentreView centre)
    {
        var number = card.Card.Text(Contract);
        var mdn = card.Card.Text(Mdn);
        card.RequireFilled(Contract);
        if (Gfmcf.Find(centre.Db, number) is not null)
        {
            card.Reject(Contract, Vrc.Duplicate, "this contract already has a record");
        }
        else if (mdn.Length > 0 && DirectiveNumbers.Objection(centre.Db, mdn, number) is { } clash)
        {
            card.Reject(Mdn, Vrc.Duplicate, $"{clash}; leave the MDN blank to have one assigned");
        }
        else if (mdn.Length == 0 && DirectiveNumbers.Assign(centre, number) is null)
        {
            card.Reject(Mdn, Vrc.LimitReached, "every MDN of this centre is in use");
        }
    }

    private static GfmContract NewContract(Card card, CentreView centre) => new(
        card.Text(Contract),
        card.Get(Mdn) ?? DirectiveNumbers.Assign(centre, card.Text(Contract))!,
        card.Get(Pgc),
        centre.Date,
        card.Get(Ordered),
        new Money(card.Get(FirstValue)))
    {
        IsMdnGiven = card.Has(Mdn),
        Valued = card.Get(FirstValue) == 0 ? new Money(0) : null,
    };

    private static void EditAction(CardEdit card, CentreView centre, GfmContract contract)
    {
        switch (card.Get(Action))
        {
            case ChangeReservation:
                card.EditChange(centre.Db, contract.Number, Section, NewQuantity);
                break;
            case Reserve when card.Get(Kind) == ReservationType.OnHand:
                card.FindItem(centre.Db, Material);
                card.RequireFilled(Location);
                card.RequireDepot(centre.Db, Location);
                if (!card.HasFaults)
                {
                    card.RequireSource(
                        centre.Db, NewReservation(card.Card, centre, contract), Quantity, takesSpare: true);
                }

                break;
            case Reserve when !Nir.Exists(centre.Db, card.Get(Material)):
                card.RequireFilled(Price);
                break;
            case Charge
                when OutsideIssues.Find(centre.Db, card.Get(Material), card.Get(Document))
                    is not { IsSettled: false, Quantity: > 0 }:
                card.Reject(Document, Vrc.NoSuchRecord, "no such issue waits; see `samms export gfm-uncharged`");
                break;
            case Close when ContractClosing.Objection(centre.Db, contract) is { } objection:
                card.Reject(Action, Vrc.Inconsistent, objection);
                break;
            case Ship when IsChargedAlready(card.Card, centre.Db, contract):
                card.Reject(Document, Vrc.Duplicate, "all that this requisition has shipped is already charged");
                break;
            case Ship
                when Direct(card.Card, centre.Db, contract).Sum(each => each.Open) is var open
                    && open < card.Get(Quantity):
                card.Reject(
                    Quantity,
                    Vrc.NoSuchRecord,
                    $"only {open} are reserved for direct delivery; add to them with action {Reserve}");
                break;
        }
    }

    private static void PostReservation(Card card, Centre centre, GfmContract contract)
    {
        if (card.Get(Action) == Ship)
        {
            Reservations.Draw(centre.Db, Direct(card, centre.Db, contract), card.Get(Quantity), asIssue: true, part =>
                ContractEntries.Post(
                    centre,
                    contract,
                    new Entry(EntryKind.Issue, part.Nsn, card.Get(Document), part.Open, part.Open * part.Cost)));
        }
        else if (card.Get(Action) == ChangeReservation)
        {
            var old = Reservations.Find(centre.Db, contract.Number, card.Get(Section))!;
            ReservedStock.Resize(centre, old, card.Get(NewQuantity) - old.Issued, givesBack: false);
        }
        else
        {
            var added = NewReservation(card, centre, contract);
            Reservations.Add(centre.Db, added);
            ReservedStock.Claim(
                centre, added.Account, added.Type == ReservationType.OnHand ? added.Open : 0, contract.Number);
        }
    }

    // Its shipment notice may have charged it, or this card may have come before.
    private static bool IsChargedAlready(Card card, DatabaseReader db, GfmContract contract)
    {
        var document = card.Get(Document);
        var charged = Gfmcf.AccountOf(db, contract).Issues
            .Where(each => each.Document == document && each.Nsn == card.Get(Material))
            .Sum(each => each.Quantity);
        return charged > 0
            && RequisitionFile.Find(db, new DocumentNumber(document)) is { } requisition
            && charged >= requisition.Lines.Sum(line => line.Shipped);
    }

    private static List<Reservation> Direct(Card card, DatabaseReader db, GfmContract contract) =>
        Reservations.Of(db, contract.Number)
            .FindAll(each => each.Type == ReservationType.Outside && each.Nsn == card.Get(Material));

    private static Reservation NewReservation(Card card, CentreView centre, GfmContract contract)
    {
        var nsn = card.Get(Material);
        var isStock = card.Get(Kind) == ReservationType.OnHand;
        var item = Nir.Find(centre.Db, nsn);
        return new Reservation(contract.Number, 0, item?.FamilyHead ?? nsn, nsn, card.Get(Kind))
        {
            Location = isStock ? card.Text(Location) : "",
            Condition = isStock ? card.Get(Condition) ?? ConditionCode.Serviceable : ConditionCode.None,
            Cost = card.Get(Price) is { } price ? new Money(price) : item!.Cost,
            Open = card.Get(Quantity),
            Date = centre.Date,
        };
    }
}
