using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Work;

/// <summary>The buys that are in one status. Each is answered with its ZSJ.</summary>
[Joins("buy")]
internal abstract class BuyWork(WorkKind kind, BuyStatus status, string name, string advice)
    : WorkSource(kind, name, advice)
{
    protected static readonly WorkVerb Cancel =
        new(WorkAction.Cancel, "Do not buy", rows => $"Cancel {rows.Called("buy")}, worth {rows.Dollars}")
        {
            Effect = "Nothing is ordered. An item that is still short is listed as a shortage.",
        };

    public override string Sql =>
        $"""
        SELECT nsn, printf('P%09d%04d', nsn % {Nsn.ItemsInAClass}, serial) AS reference, NULL AS orc, date AS since,
            quantity, reason AS detail, {ByBackorders("buy.nsn")} AS urgency
        FROM buy WHERE status = {status.Sql}
        """;

    public override bool TakesQuantity => true;

    public override string IfLower =>
        "If that leaves the item at or under its reorder point, the rest comes back as a new buy.";

    /// <summary>How a row's buy stands for funds; null if it is no buy, or no fund limits it.</summary>
    public static BuyRank? RankOf(DatabaseReader db, WorkRow row) =>
        row.Source is BuyWork && FundFile.All(db).Count > 0
            ? BuyRank.Find(db, BuyFile.Latest(db, row.Nsn!.Value)!)
            : null;

    public override bool Takes(WorkAction action) => action == WorkAction.Override || base.Takes(action);

    public override IReadOnlyList<Card> Answer(CentreView centre, WorkRow row, Decision decision)
    {
        var nsn = row.Nsn!.Value;
        var card = BuyDecision.For(centre.Ric, Nir.Get(centre.Db, nsn), BuyFile.Latest(centre.Db, nsn)!);
        if (!decision.Approves)
        {
            return [BuyDecision.Cancelling(card)];
        }

        var approval = BuyDecision.Approving(card, decision.Quantity, decision.SeenQuantity, decision.SeenCost);
        return [decision.Action == WorkAction.Override ? BuyDecision.Overriding(approval) : approval];
    }

    public override string? Doubt(CentreView centre, WorkRow row, Decision decision)
    {
        var item = Nir.Get(centre.Db, row.Nsn!.Value);
        return decision.Approves && BuyRules.DoubtAbout(item, decision.Quantity, decision.SeenQuantity) is { } doubt
            ? $"{char.ToUpperInvariant(doubt[0])}{doubt[1..]}."
            : base.Doubt(centre, row, decision);
    }

    public override string? FateOf(DatabaseReader db, Nsn nsn, string reference) =>
        BuyFile.Of(db, nsn).FindLast(buy => reference.Length == 0 || buy.Document == reference) switch
        {
            null => null,
            { Withdrawn: { } why } => $"it was withdrawn, since {why}",
            var buy => $"it was decided on {buy.Decided:O}{By(buy)}, and is {buy.Status}",
        };

    public override Sequel? SequelOf(CentreView centre, WorkAnswer answer)
    {
        var buys = BuyFile.Of(centre.Db, answer.Nsn!.Value);
        if (!answer.Decision.Approves || buys.Find(each => each.Document == answer.Reference) is not { } buy)
        {
            return null;
        }

        var next = buys.Find(each => each.Serial > buy.Serial && each.Status != BuyStatus.Cancelled);
        string?[] sentences =
        [
            StandingOf(buy),
            OrderFile.OfBuy(centre.Db, buy.Nsn, buy.Document) is [var line, ..] ? $"It is on {line.Number}." : null,
            BuyRank.Find(centre.Db, buy)?.Outcome,
            next is null
                ? null
                : $"That left the item at or under its reorder point, so there is a new buy of {next.Quantity:N0}, "
                    + (next.Status == BuyStatus.Recommended ? "which waits for you." : "which is approved."),
        ];
        var isAsAsked = buy.Status == BuyStatus.Approved && buy.Quantity == answer.Decision.Quantity && next is null;
        return new Sequel(string.Join(' ', sentences.Where(each => each is { Length: > 0 })), !isAsAsked);
    }

    private static string StandingOf(Buy buy) => buy.Status switch
    {
        _ when buy.Withdrawn is { } why => $"The buy was then withdrawn, since {why}.",
        var status when status == BuyStatus.Approved => $"{buy.Quantity:N0} are ordered, as buy {buy.Document}.",
        var status when status == BuyStatus.AwaitingGfm => "It is approved, and waits for its material to be reserved.",
        _ => "It has not gone out yet.",
    };

    private static string By(Buy buy) => buy.DecidedBy.Length > 0 ? $" by {buy.DecidedBy}" : "";
}
