using SammsCycle.Batch.Output;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

/// <summary>The one way by which material that leaves, or comes back, reaches a contract's account.</summary>
internal static class Charges
{
    public static readonly CppMessage Uncharged = new(
        "USRG40", 5, "GFM ISSUE {0} OF NSN {1} IS ON NO CONTRACT",
        "It was shipped off-line under an MDN that no file has. It is charged when a contract for that material takes "
        + "the MDN. Otherwise charge it with ZNR 09, or have the depot stop it.");

    public static readonly CppMessage ReversedAfterClosing = new(
        "USRG40", 6, "GFM ISSUE {0} OF NSN {1} REVERSED BY {2} AFTER ITS CONTRACT CLOSED",
        "The final F-461A charged the contractor for material that never left. Tell the comptroller.");

    public static readonly CppMessage PostDirectDelivery = new(
        "USRG40", 7, "{0} OF NSN {1} DELIVERED DIRECT UNDER {2} FOR CONTRACT {3}",
        "The contract has a reservation of type 6 for it. Post the delivery with ZNR 07 (213501c).");

    /// <summary>Charges an issue or credits its reversal, and returns the open contract that bears it.</summary>
    public static GfmContract? Issue(Centre centre, Movement issue, string mdn)
    {
        var db = centre.Db;
        var nsn = issue.Account.Nsn;
        var standing = ContractStanding.Of(centre, mdn);
        var earlier = issue.Quantity > 0 ? OutsideIssues.Find(db, nsn, issue.Document) : null;
        if (standing.Open is { } contract && earlier is not { Quantity: > 0 })
        {
            Post(centre, contract, EntryKind.Issue, nsn, issue.Document, -issue.Quantity);
            if (issue.Account.Purpose != PurposeCode.Gfm)
            {
                ReservedStock.Relieve(centre, contract, nsn);
            }

            return contract;
        }

        if (issue.Kind.IsGfmIssue)
        {
            var isSettled = !standing.IsOurs || issue.Quantity > 0;
            OutsideIssues.Add(db, new OutsideIssue(nsn, issue.Document, mdn, -issue.Quantity, centre.Date, isSettled));
            if (!isSettled)
            {
                centre.Output.Tell(Uncharged, issue.Document, nsn.Digits);
            }
            else if (standing.IsOurs && earlier is { IsSettled: true })
            {
                centre.Output.Tell(ReversedAfterClosing, issue.Document, nsn.Digits, issue.Quantity);
            }
        }

        return null;
    }

    /// <summary>
    /// The manual has the monitor reserve a direct delivery and then post it. One that was not reserved would never be
    /// posted, so it is charged as it ships.
    /// </summary>
    public static void DirectDelivery(Centre centre, Movement shipment, string mdn)
    {
        var nsn = shipment.Account.Nsn;
        if (Gfmcf.WithMdn(centre.Db, mdn) is not { } contract)
        {
            return;
        }

        var isReserved = Reservations.Of(centre.Db, contract.Number)
            .Exists(each => each.Type == ReservationType.Outside && each.Nsn == nsn);
        if (!isReserved)
        {
            Post(centre, contract, EntryKind.Issue, nsn, shipment.Document, -shipment.Quantity);
        }
        else if (!Gfmcf.AccountOf(centre.Db, contract).Issues.Any(each => each.Document == shipment.Document))
        {
            centre.Output.Tell(PostDirectDelivery, -shipment.Quantity, nsn.Digits, shipment.Document, contract.Number);
        }
    }

    /// <summary>Charges a contract with what was shipped under its MDN before it had one.</summary>
    public static void CatchUp(Centre centre, string number)
    {
        if (Gfmcf.Find(centre.Db, number) is { } contract)
        {
            OutsideIssues.Uncharged(centre.Db)
                .FindAll(each => each.Mdn == contract.Mdn && Fits(centre.Db, contract, each))
                .ForEach(each => Late(centre, contract, each));
        }
    }

    /// <summary>Whether the contract is one for the issue's material. If not, the MDN was a slip.</summary>
    public static bool Fits(DatabaseReader db, GfmContract contract, OutsideIssue issue) =>
        ContractTerms.Allowances(db, contract.Number).Exists(each => each.Material == issue.Nsn)
        || Reservations.Of(db, contract.Number).Exists(each => each.Nsn == issue.Nsn)
        || McaFile.Find(db, contract.Mdn, issue.Nsn) is not null;

    public static void Late(Centre centre, GfmContract contract, OutsideIssue issue)
    {
        OutsideIssues.Add(centre.Db, issue with { Quantity = -issue.Quantity });
        Post(centre, contract, EntryKind.Issue, issue.Nsn, issue.Document, issue.Quantity);
        ReservedStock.Relieve(centre, contract, issue.Nsn);
    }

    /// <summary>213701c: the entry is at today's cost, and an adjustment brings it to the contract's.</summary>
    public static void Post(
        Centre centre, GfmContract contract, EntryKind kind, Nsn nsn, string document, long quantity)
    {
        var cost = Nir.Get(centre.Db, nsn).Cost;
        var agreed = ContractTerms.AgreePrice(centre.Db, contract.Number, nsn);
        var sign = kind == EntryKind.Issue ? 1 : -1;

        // Rounding the running total, and not each posting, keeps odd cents from adding up.
        var kept = Gfmcf.AccountOf(centre.Db, contract).KeptOf(nsn);
        var owed = ((kept + (sign * quantity)) * agreed).RoundedTo(2) - (kept * agreed).RoundedTo(2);
        var value = cost == agreed ? sign * owed : (quantity * cost).RoundedTo(2);
        ContractEntries.Post(centre, contract, new Entry(kind, nsn, document, quantity, value));
        FinancialAdjustment.ForPriceDifference(centre, contract, nsn, document, owed - (sign * value));
        ContractValue.Revalue(centre, contract.Number);
    }
}
