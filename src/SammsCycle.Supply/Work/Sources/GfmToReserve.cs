using SammsCycle.Supply.Gfm;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Work;

[Joins("gfm_requirement", "gfm_suspense")]
internal sealed class GfmToReserve()
    : WorkSource(
        WorkKind.Gfm, "GFM requirements to reserve", "approve each in the work list, or return its ZSG; see F-469A")
{
    // The G keeps a spreadsheet from taking the reference for a number.
    public override string Sql =>
        $"""
        SELECT nsn, 'G' || suspense AS reference, NULL AS orc, date AS since, recommended AS quantity,
            {Urgency.Supply:D} AS urgency, pgc AS detail
        FROM gfm_requirement CROSS JOIN gfm_suspense ON identification = suspense WHERE NOT answered
        """;

    public override IReadOnlyList<WorkVerb> Verbs { get; } =
    [
        new(WorkAction.Approve, "Reserve", rows => $"Reserve {rows.Goods}, worth {rows.Dollars}")
        {
            Effect = "Reserved stock is held for the maker, and no other customer can have it.",
        },
        new(WorkAction.Cancel, "Reserve none", rows => $"Reserve no more for {rows.Called("need")}")
        {
            Effect = "The buy goes on with only the material that is reserved already.",
        },
    ];

    public override bool TakesQuantity => true;

    public override string IfLower => "The buy goes on with that much material, and you are not asked for the rest.";

    public override string Reason(CentreView centre, WorkRow row, Levels? levels) =>
        $"Reserve {row.Quantity:N0} from stock: the buy of group {row.Detail} cannot go out until its maker's "
        + "material is set aside.";

    public override string? Objection(CentreView centre, WorkRow row, Decision decision)
    {
        var wanted = StillWanted(centre.Db, row, decision);
        var free = FreeStock(centre.Db, row).Sum(balance => balance.Quantity);
        return wanted > free
            ? $"only {free} are on hand to reserve; lower the quantity, or reserve dues-in with ZSG details"
            : null;
    }

    public override IReadOnlyList<Card> Answer(CentreView centre, WorkRow row, Decision decision)
    {
        var (record, need) = Find(centre.Db, row);
        var control = RequirementCard.ControlFor(centre, record, need);
        var left = StillWanted(centre.Db, row, decision);
        var posted = ReservationDetail.Under(centre.Db, need);
        var total = left + posted.Sum(each => each.Open);
        var details = new List<Card>();
        foreach (var balance in FreeStock(centre.Db, row).TakeWhile(_ => left > 0))
        {
            var part = Math.Min(left, balance.Quantity);
            left -= part;
            details.Add(RequirementCard.DetailFor(control, balance.Account, part));
        }
        return [.. details, RequirementCard.Answering(control, total, posted.Count + details.Count)];
    }

    private static (SuspenseRecord Record, MaterialRequirement Need) Find(DatabaseReader db, WorkRow row)
    {
        var record = SuspenseFile.Find(db, row.Reference[1..])!;
        return (record, SuspenseFile.RequirementsOf(db, record.Identification).Single(need => need.Nsn == row.Nsn));
    }

    private static long StillWanted(DatabaseReader db, WorkRow row, Decision decision)
    {
        var approved = decision.Approves
            ? BuyRules.Approved(decision.Quantity, decision.SeenQuantity, row.Quantity)
            : 0;
        return Math.Max(0, approved - ReservationDetail.Under(db, Find(db, row).Need).Sum(each => each.Open));
    }

    private static IEnumerable<Balance> FreeStock(DatabaseReader db, WorkRow row) =>
        NirBalances.Of(db, row.Nsn!.Value)
            .Where(
                balance =>
                    balance.Purpose == PurposeCode.GeneralIssue && balance.Condition == ConditionCode.Serviceable)
            .Where(balance => balance.Quantity > 0)
            .OrderByDescending(balance => balance.Quantity);
}
