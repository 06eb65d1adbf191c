using SammsCycle.Batch.Output;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requirements;

/// <summary>
/// Ranks the buys that have yet to go out, and releases the approved ones that the funds allow. Every approval of the
/// night waits for this step, so the order in which they came does not decide who gets the money.
/// </summary>
internal static class Funding
{
    public static readonly CppMessage Overridden = new(
        "USRR31", 1, "FUNDS OVERRIDDEN FOR {0}, BUY {1}: {2}",
        "A manager has let the buy past the funds. `samms export funds` shows what is left, which may be negative.");

    public static readonly Listing<Entry> Listing = new(
        "FUNDING",
        "Buys funded, cut and held for funds",
        new Columns<Entry>()
            .Number("rank", entry => entry.Rank.Rank)
            .Text("orc", entry => entry.Item.Orc)
            .Text("nsn", entry => entry.Item.Nsn)
            .Text("name", entry => entry.Item.Name)
            .Text("document", entry => entry.Buy.Document)
            .Number("approved", entry => entry.Buy.Quantity)
            .Number("funded", entry => entry.Funded)
            .Number("value", entry => entry.Funded * entry.Item.Cost, 2).Totalled()
            .Number("backorders_saved", entry => (decimal)entry.Rank.Saves, 4).Captioned("SAVES")
            .Text("outcome", entry => entry.Rank.Outcome).OnNewLine())
    {
        SortBy = entry => $"{entry.Rank.Rank:000000000}",
    };

    public static void Run(Centre centre)
    {
        if (FundFile.All(centre.Db).Count == 0 && BuyFile.AwaitingFunds(centre.Db).Count == 0)
        {
            return;
        }

        Commitments.FollowCosts(centre.Db);
        var buys = Claims.Read(centre, Claims.Purses(centre)).ToDictionary(each => each.Claim.Nsn);
        var ranked = FundingRules.Ranked(buys.Values.Select(each => each.Claim)).ToList();
        var approved = ranked.FindAll(claim => buys[claim.Nsn].Buy.Status == BuyStatus.AwaitingFunds);
        var grants =
            approved.Zip(FundingRules.Share(approved)).ToDictionary(each => each.First.Nsn, each => each.Second);
        foreach (var (index, claim) in ranked.Index())
        {
            var buy = buys[claim.Nsn].Buy;
            var rank = BuyRank.Of(claim.Risk, buy.Quantity, index + 1, ranked.Count, outcome: "");
            if (grants.TryGetValue(claim.Nsn, out var grant))
            {
                Apply(centre, buy, claim, grant, rank);
            }
            else
            {
                rank.Save(centre.Db, buy);
            }
        }
    }

    /// <summary>Records that a manager has let a buy go whatever the funds have left.</summary>
    public static void NoteOverride(Centre centre, Levels levels, Buy buy, string orc)
    {
        var left = FundFile.LeftFor(centre, levels.Item);
        var outcome = $"Manager {orc} overrode the funds on {centre.Date:O}, for ${buy.Value:N2} with ${left:N2} left.";
        var earlier = BuyRank.Find(centre.Db, buy);
        var rank = BuyRank.Of(Claims.RiskOf(centre, levels), buy.Quantity, earlier?.Rank, earlier?.OutOf ?? 0, outcome);
        rank.Save(centre.Db, buy);
        centre.Output.Print(Listing, new Entry(levels.Item, buy, buy.Quantity, rank));
        centre.Output.Tell(Overridden, buy.Nsn, buy.Document, outcome);
        centre.Output.Count("funds overridden");
    }

    private static void Apply(Centre centre, Buy buy, Claim claim, Grant grant, BuyRank rank)
    {
        var item = Nir.Get(centre.Db, buy.Nsn);

        // The fund that held it may have been removed, or the item given to a manager who has none.
        var funded = FundFile.Limits(centre, item) ? grant.Quantity : buy.Quantity;
        var why = WhyStopped(centre.Date, grant, buy.Quantity - funded, claim);
        var waits = rank with { Outcome = $"It waits for funds: {why}." };
        if (funded == 0)
        {
            waits.Save(centre.Db, buy);
            centre.Output.Count("buys waiting for funds");
        }
        else if (funded == buy.Quantity)
        {
            Release(centre, buy with { Cost = item.Cost }, rank);
        }
        else
        {
            rank = BuyRank.Of(claim.Risk, funded, rank.Rank, rank.OutOf, $"It was cut from {buy.Quantity:N0}: {why}.");
            Release(centre, buy with { Quantity = funded, Cost = item.Cost }, rank);
            KeepTheRest(centre, buy, buy.Quantity - funded, waits);
            centre.Output.Count("buys cut for funds");
        }

        // A buy that merely goes on waiting was listed on the night of its approval.
        if (funded > 0 || buy.Decided == centre.Date)
        {
            centre.Output.Print(Listing, new Entry(item, buy, funded, funded == 0 ? waits : rank));
        }
    }

    private static void Release(Centre centre, Buy buy, BuyRank rank)
    {
        rank.Save(centre.Db, buy);
        Buying.Proceed(centre, Levels.Of(centre, Positions.Of(centre, buy.Nsn)), buy);

        // The need may have grown while the buy waited.
        ItemReview.Mark(centre.Db, buy.Nsn);
    }

    // What is still needed of the part that was cut keeps its approval, as a buy of its own.
    private static void KeepTheRest(Centre centre, Buy buy, long quantity, BuyRank waits)
    {
        var need = BuyNeed.Of(centre, buy);
        var added = Math.Clamp(buy.Added, 0, quantity);
        var rest = buy with
        {
            Serial = buy.Serial + 1,
            Quantity = BuyRules.Approved(asked: quantity, seen: quantity - added, need.Quantity),
            Basis = BuyBasis.Of(need.Levels),
            Added = added,
        };
        rest = RequestNumbers.Numbered(centre, rest);
        if (rest.Quantity > 0 && rest.Quantity >= need.Levels.Item.OrderSize.Minimum)
        {
            BuyFile.Save(centre.Db, rest);
            BuyRank.Of(Claims.RiskOf(centre, need.Levels), rest.Quantity, waits.Rank, waits.OutOf, waits.Outcome)
                .Save(centre.Db, rest);
            centre.Output.Count("buys waiting for funds");
        }
    }

    private static string WhyStopped(DateOnly today, Grant grant, long unfunded, Claim claim) => grant.StoppedBy switch
    {
        null => $"no fund that covers the item is open on {today:O}",
        var purse when !grant.IsPaced =>
            $"${Math.Max(0, purse.Left):N2} is left in {purse.Fund}, and ${unfunded * claim.Cost:N2} is needed",
        var purse =>
            $"the ${purse.Left:N2} that is left in {purse.Fund} is being kept for later buys that save more backorders "
            + "for their cost",
    };

    public sealed record Entry(Item Item, Buy Buy, long Funded, BuyRank Rank);
}
