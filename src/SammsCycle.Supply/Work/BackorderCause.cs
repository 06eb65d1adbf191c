using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Work;

/// <summary>Why an item's backorders are not filled, and what is coming for them.</summary>
internal sealed class BackorderCause
{
    private readonly CentreView centre;
    private readonly Item item;
    private readonly List<(Balance Balance, Freeze? Freeze)> stock;
    private readonly List<DueIn> dues;

    public BackorderCause(CentreView centre, Nsn nsn)
    {
        this.centre = centre;
        item = Nir.Get(centre.Db, nsn);
        List<Nsn> family = [item.FamilyHead, .. Nir.MembersOf(centre.Db, item.FamilyHead).Select(member => member.Nsn)];
        stock =
        [
            .. from member in family
               let freezes = NirFreezes.Of(centre.Db, member)
               from balance in NirBalances.Of(centre.Db, member)
               where balance.Quantity > 0
               select (balance, freezes.Find(freeze => (freeze.Location ?? balance.Location) == balance.Location)),
        ];
        dues =
        [
            .. family.SelectMany(member => DueInFile.Of(centre.Db, member))
                .Where(due => due.Type != DueInType.Return && due.Condition.IsIssuable)
                .OrderBy(due => due.DueDate),
        ];
    }

    public static string Late(DueIn due, DateOnly today) =>
        $"{due.Quantity:N0} on {due.Type.Code.Replace('-', ' ')} {due.Document} were due on {due.DueDate:O}, "
        + $"and are {Wording.Count(today.DayNumber - due.DueDate.DayNumber, "day")} late";

    /// <summary>The cause for one requisition, or with null for the item's backorders as a whole.</summary>
    public string For(Requisition? requisition) => requisition?.NotBefore is { } date
        ? $"Its extended delivery date holds it until {date:O}."
        : $"{WhyNotIssued(requisition)}. {Supply()}.";

    private string WhyNotIssued(Requisition? requisition)
    {
        var purpose = requisition?.Purpose ?? PurposeCode.GeneralIssue;
        var fit = stock.FindAll(each => each.Balance.Purpose == purpose && each.Balance.Condition.IsIssuable);
        if (fit.FindAll(each => each.Freeze is not null) is [{ Freeze: { } freeze }, ..] frozen)
        {
            return $"{Total(frozen):N0} on hand are frozen, by freeze code {freeze.Code} of {freeze.Date:O}; "
                + "a ZJK lifts the freeze";
        }
        if (fit.Count > 0)
        {
            return $"{Total(fit):N0} are on hand, but {WhyKept(requisition, fit.ConvertAll(each => each.Balance))}";
        }
        return stock.Count > 0
            ? $"The {Total(stock):N0} on hand are unserviceable, or are held for another purpose"
            : "There is no stock on hand";
    }

    private string WhyKept(Requisition? requisition, List<Balance> balances)
    {
        var isRoutine = requisition is not { Priority: <= RequisitionFile.LowestUrgentPriority };
        var hasOwn = balances.Exists(balance => balance.Nsn == item.Nsn);
        return requisition switch
        {
            not null when balances.Find(balance => WasDenied(requisition, balance)) is { } denied =>
                $"{denied.Location} has denied it, and has been asked for a count",
            null when balances.Find(balance => CountRequests.IsOpen(centre.Db, balance.Account)) is { } doubted =>
                $"{doubted.Location} has been asked for a count",
            { AllowsSubstitute: false } when !hasOwn =>
                $"they are substitutes, which advice {requisition.Advice} forbids",
            _ when !hasOwn && balances.TrueForAll(balance => Nir.Get(centre.Db, balance.Nsn).Unit != item.Unit) =>
                "they are substitutes in another unit of issue",
            _ when !hasOwn && AreConditionalSubstitutes(balances) =>
                "they are conditional substitutes, which only a manager may offer",
            { CanSplit: false } => "its suffixes are spent, so it waits for one whole shipment",
            not null when isRoutine && ProjectCode.On(requisition.Card) == ProjectCode.AboveReorderLevel =>
                "project 3AA is filled only from stock above the reorder level",
            _ when isRoutine && centre.Settings.Get(Allocation.UmmipsMonths) > 0 =>
                $"{Allocation.UmmipsMonths.Name} keeps them for priorities 01 to 03",
            _ => "they have come since the last allocation, or are kept for a requisition that is ahead",
        };
    }

    private bool AreConditionalSubstitutes(List<Balance> balances) =>
        ConditionalSubstitutes.Within(centre.Db, Nir.FamilyOf(centre.Db, item.FamilyHead))
            .IsSupersetOf(balances.Select(balance => balance.Nsn));

    private bool WasDenied(Requisition requisition, Balance balance) =>
        CountRequests.DeniedAt(centre.Db, balance.Account).Contains(requisition.Document);

    private string Supply() => dues switch
    {
        [var first, ..] when first.DueDate < centre.Date => Late(first, centre.Date),
        [var first, ..] => $"{first.Quantity:N0} are due on {first.DueDate:O}, under {first.Document}",
        _ when BuyFile.Latest(centre.Db, item.FamilyHead) is { IsUnapproved: true } buy =>
            $"Nothing is on order: a buy of {buy.Quantity:N0} has waited since {buy.Date:O}"
            + (buy.Status == BuyStatus.AwaitingFunds ? ", and lacks funds" : ""),
        _ when Nir.Get(centre.Db, item.FamilyHead) is { IsReplenished: false } head =>
            $"Nothing is on order or will be bought, since {BuyNeed.WhyNotBought(head)}",
        _ => "Nothing is on order",
    };

    private static long Total(List<(Balance Balance, Freeze? Freeze)> some) => some.Sum(each => each.Balance.Quantity);
}
