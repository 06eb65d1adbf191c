namespace SammsCycle.Supply.Stratification;

/// <summary>Readiness: the serviceable stock on hand against what is needed at once. Orders do not count.</summary>
internal sealed class ReadinessMatrix() : Matrix(
    "readiness",
    lines: ["protectable-war-reserve", "backorders", "month-of-demand", "safety-level", "all-needs", "beyond-needs"],
    figures: ["required", "on_hand", "deficit"])
{
    private const int AllNeeds = 4;
    private const int BeyondNeeds = 5;
    private const int OnHand = 1;

    public override string Number => "READINESS";

    public override string Title => "Readiness";

    public override string Claim => "readiness applies each item's serviceable stock once";

    public override void Fill(ItemMatrices item, Span<long> cells)
    {
        var opening = item.Opening;
        ReadOnlySpan<long> needs =
        [
            opening[Stratum.ProtectableWarReserve],
            opening[Stratum.Backorders],
            item.MonthOfDemand,
            opening[Stratum.SafetyLevel] + opening[Stratum.StockageObjective],
        ];
        var (left, required) = (opening.Assets.Serviceable, 0L);
        for (var line = 0; line < needs.Length; line++)
        {
            var applied = Math.Min(left, needs[line]);
            Set(cells, line, needs[line], applied, needs[line] - applied);
            left -= applied;
            required += needs[line];
        }

        var met = opening.Assets.Serviceable - left;
        Set(cells, AllNeeds, required, met, required - met);
        Set(cells, BeyondNeeds, 0, left, 0);
    }

    public override string? Imbalance(ItemMatrices item, long[][] cells)
    {
        var applied = cells[..AllNeeds].Sum(line => line[OnHand]) + cells[BeyondNeeds][OnHand];
        return applied == item.Opening.Assets.Serviceable && cells.All(line => line.Min() >= 0)
            ? null
            : $"it has {item.Opening.Assets.Serviceable} serviceable, which its lines do not account for";
    }
}
