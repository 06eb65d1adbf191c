using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

/// <summary>
/// Keeps the value of GFM in a contract's end items equal to their allowances. It is worked out afresh from the lines
/// that stand awarded, so the order in which they came makes no difference.
/// </summary>
internal static class ContractValue
{
    public static bool IsEndItem(Item item, GfmContract contract) => item.IsGfmSupported || item.Pgc == contract.Pgc;

    /// <summary>
    /// Follows a change to the awards or to the materials that are furnished. What was received at another value is
    /// adjusted (appendix E-461 P, 4f(1)(b)).
    /// </summary>
    public static void Revalue(Centre centre, string number)
    {
        var contract = Gfmcf.Find(centre.Db, number)!;
        if (contract.Valued is { } valued && Allowed(centre.Db, contract) is { } allowed)
        {
            var inReceipts = allowed.In(Gfmcf.AccountOf(centre.Db, contract).Received);
            contract = contract with { ValuePerItem = allowed.PerEndItem, Valued = new Money(inReceipts) };
            Gfmcf.Save(centre.Db, contract);
            FinancialAdjustment.ForEndItems(centre, contract, inReceipts - valued.Dollars);
        }
    }

    /// <summary>Credits the contractor with the GFM in the end items that have come in.</summary>
    public static void Receive(Centre centre, GfmContract contract, Movement receipt)
    {
        var value = (receipt.Quantity * contract.ValuePerItem).RoundedTo(2);
        if (contract.Valued is { } valued)
        {
            var received = Gfmcf.AccountOf(centre.Db, contract).Received + receipt.Quantity;
            value = Allowed(centre.Db, contract) is { } allowed ? allowed.In(received) - valued.Dollars : value;
            Gfmcf.Save(centre.Db, contract with { Valued = new Money(valued.Dollars + value) });
        }

        ContractEntries.Post(
            centre,
            contract,
            new Entry(EntryKind.Receipt, receipt.Account.Nsn, receipt.Document, receipt.Quantity, value));
    }

    /// <summary>The quantity of each end item that stands awarded, whether it has been delivered or not.</summary>
    public static Dictionary<Nsn, long> Awarded(DatabaseReader db, GfmContract contract) =>
        DueInFile.Under(db, contract.Number).Select(due => due.Nsn)
            .Concat(ContractTerms.Allowances(db, contract.Number).Select(each => each.EndItem))
            .Concat(Nir.InGroup(db, contract.Pgc).Select(item => item.Nsn))
            .Distinct()
            .Where(nsn => Nir.Find(db, nsn) is { } item && IsEndItem(item, contract))
            .Select(nsn => (nsn, Quantity: DueInFile.Under(db, nsn, contract.Number).Sum(Ordered)))
            .Where(each => each.Quantity > 0)
            .ToDictionary();

    private static long Ordered(DueIn due) => due.Quantity + due.Received - due.OverReceived;

    private static AllowedValue? Allowed(Database db, GfmContract contract)
    {
        var awarded = Awarded(db, contract);
        if (awarded.Count == 0)
        {
            return null;
        }

        foreach (var endItem in awarded.Keys)
        {
            ContractTerms.Adopt(db, contract.Number, endItem);
        }

        var needs = AllowedValue.Needs(ContractTerms.Allowances(db, contract.Number)
            .Select(allowance => (awarded.GetValueOrDefault(allowance.EndItem), allowance)));
        var reservations = Reservations.Of(db, contract.Number);
        var issued = Gfmcf.AccountOf(db, contract).Materials.ToHashSet();
        var dollars = needs.Sum(need => ValueOf(need.Key, need.Value));
        return new AllowedValue(awarded.Values.Sum(), dollars);

        decimal ValueOf(Nsn material, long need)
        {
            // An allowance says nothing of a cloth of another width, so there the reservations stand for it.
            var own = reservations.FindAll(each => each.Standard == material || each.Nsn == material);
            if (own.Exists(each => each.Nsn != material))
            {
                return own.GroupBy(each => each.Nsn)
                    .Sum(cloth => Priced(cloth.Key, cloth.Sum(each => each.Open + each.Issued)));
            }

            // What is neither reserved nor issued, the contractor furnishes.
            return own.Count > 0 || issued.Contains(material) ? Priced(material, need) : 0;
        }

        decimal Priced(Nsn nsn, long quantity) =>
            (quantity * ContractTerms.AgreePrice(db, contract.Number, nsn)).RoundedTo(2);
    }
}
