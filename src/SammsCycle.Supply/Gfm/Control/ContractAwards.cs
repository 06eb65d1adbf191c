using SammsCycle.Batch.Output;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

/// <summary>Moves a buy's reservations from the suspense file to the control file as it is awarded (213802b).</summary>
internal static class ContractAwards
{
    public static readonly CppMessage NoMdnLeft = new(
        "USRG40", 3, "NO MDN IS FREE FOR CONTRACT {0}",
        "Close finished contracts with a ZNR and delete their MCA records. "
        + "Then build this one with ZNR actions 08 and 05.");

    public static void Award(Centre centre, Nsn nsn, string request, string number, long quantity)
    {
        var db = centre.Db;
        var buy = GfmBuys.Find(db, nsn, request);
        if ((Gfmcf.Find(db, number) ?? Build(centre, number, nsn, buy)) is { } contract)
        {
            if (buy is not null)
            {
                Migrate(db, buy, Math.Min(quantity, buy.Unawarded), number);
            }

            Requantify(centre, contract, contract.Quantity + quantity);
            var isNew = contract.Built == centre.Date;
            ControlPrintout.Request(centre, contract, isNew ? ControlPrintout.Built : ControlPrintout.Modified);
            centre.AtEndOfStep((nameof(Charges), number), () => Charges.CatchUp(centre, number));
        }

        if (buy is not null)
        {
            GfmBuys.Save(db, buy with { Awarded = buy.Awarded + quantity });
            SuspenseCycle.FollowAward(centre, buy.Suspense!);
        }
    }

    /// <summary>Follows a change to the quantity of a purchase request or a contract.</summary>
    public static void Amend(Centre centre, Nsn nsn, string document, long more)
    {
        if (GfmBuys.Find(centre.Db, nsn, document) is { } buy)
        {
            var before = BuyNeeds.Of(centre.Db, buy.Suspense!);
            GfmBuys.Save(centre.Db, buy with { Quantity = buy.Quantity + more });
            BuyNeeds.Follow(centre, buy.Suspense!, before);
            TellMaterialManagers(centre, buy, before);
            SuspenseCycle.FollowAward(centre, buy.Suspense!);
        }
        else if (Gfmcf.Find(centre.Db, document) is { } contract
            && ContractValue.IsEndItem(Nir.Get(centre.Db, nsn), contract))
        {
            // A contract that is converted to GFM is built with no quantity, and takes the whole from its first
            // modification.
            var quantity = contract.Quantity > 0
                ? Math.Max(0, contract.Quantity + more)
                : DueInFile.Under(centre.Db, document).Sum(due => due.Quantity + due.Received);
            Requantify(centre, contract, quantity);
            ControlPrintout.Request(centre, contract, ControlPrintout.Modified);
        }
    }

    // A contract that follows its allowances also follows its lines, which may have come before its record did.
    private static void Requantify(Centre centre, GfmContract contract, long counted)
    {
        var quantity = contract.Valued is null ? counted : ContractValue.Awarded(centre.Db, contract).Values.Sum();
        Gfmcf.Save(centre.Db, contract with { Quantity = quantity });
        ContractValue.Revalue(centre, contract.Number);
    }

    // With no buy in suspense, as for a purchase request that was loaded, only an MDN says that there will be GFM.
    private static GfmContract? Build(Centre centre, string number, Nsn nsn, EndItemBuy? buy)
    {
        var given = GfmNotices.MdnsGiven(centre.Db).GetValueOrDefault(number);
        if (buy is null && given is null)
        {
            return null;
        }

        if ((given ?? DirectiveNumbers.Assign(centre, number)) is not { } mdn)
        {
            centre.Output.Tell(NoMdnLeft, number);
            return null;
        }

        var pgc = buy is null ? Nir.Get(centre.Db, nsn).Pgc : SuspenseFile.Find(centre.Db, buy.Suspense!)!.Pgc;
        var contract = new GfmContract(number, mdn, pgc is "" ? SuspenseFile.NoGroup : pgc, centre.Date, 0, default)
        {
            IsMdnGiven = given is not null,
            Valued = new Money(0),
        };
        Gfmcf.Save(centre.Db, contract);
        foreach (var endItem in ContractValue.Awarded(centre.Db, contract).Keys)
        {
            GfmNotices.Watch(centre.Db, endItem);
        }

        return contract;
    }

    // Each reservation gives the award's share of what the unawarded end items need of it, so the last award takes all
    // that is left.
    private static void Migrate(Database db, EndItemBuy buy, long quantity, string contract)
    {
        var buys = GfmBuys.Under(db, buy.Suspense!);
        foreach (var each in Reservations.Of(db, buy.Suspense!).Where(_ => quantity > 0))
        {
            var needed = buys.Sum(other => other.Unawarded * AllowanceOf(other));
            var share = needed > 0
                ? each.Open * quantity * AllowanceOf(buy) / needed
                : (decimal)each.Open * quantity / buys.Sum(other => other.Unawarded);
            Reservations.Draw(
                db, [each], share.RoundedUp(), asIssue: false, part =>
                    Reservations.Merge(db, part with { Owner = contract }));

            decimal AllowanceOf(EndItemBuy item) => CrossReferenceFile.Find(db, item.Nsn, each.Standard)?.Specific ?? 0;
        }
    }

    // 213301a(6)(c): the requirements that a buy took off the forecast are not put back when it is cancelled.
    private static void TellMaterialManagers(Centre centre, EndItemBuy buy, Dictionary<Nsn, long> before)
    {
        var needs = BuyNeeds.Of(centre.Db, buy.Suspense!);
        foreach (var (material, was) in before.Where(each => Nir.Exists(centre.Db, each.Key)))
        {
            if (was - needs.GetValueOrDefault(material) is > 0 and var less)
            {
                var reason = $"Purchase request {buy.Document} for {buy.Nsn} has been cut, and needs {less:N0} less of "
                    + "this material. Restore its requirements with a ZRS, or leave that to the next GFM forecast.";
                Notices.Save(centre.Db, new Notice(WorkKind.Gfm, material, buy.Document, centre.Date, less, reason));
            }
        }
    }
}
