namespace SammsCycle.Supply.Stratification;

/// <summary>
/// The approved acquisition objective, which is the requirements objective and two more years of demand, and the
/// retention and excess above it. What is above it is never required, so it has no deficit.
/// </summary>
internal sealed class ObjectiveMatrix() : Matrix(
    "acquisition-objective",
    lines:
    [
        "requirements-objective", "two-years-demand", WholeObjective, "economic-retention", "contingency-retention",
        "minimum-disposal", Excess, AllAssets,
    ],
    figures: ["required", OnHand, OnOrder, "deficit"])
{
    public const string WholeObjective = "acquisition-objective";
    public const string Excess = "potential-excess";
    public const string AllAssets = "all-assets";
    public const string OnHand = "on_hand";
    public const string OnOrder = "on_order";

    private const int ObjectiveLine = 2;
    private const int AssetsLine = 7;

    public override string Number => "AAO";

    public override string Title => "Acquisition objective, retention and excess";

    public override string Claim => "the acquisition objective, retention and excess hold each item's assets once";

    public override void Fill(ItemMatrices item, Span<long> cells)
    {
        var opening = item.Opening;
        var requirements = opening.Through(Stratum.OtherWarReserve);
        var objective = requirements + item.TwoYears;
        var economic = opening.Through(Stratum.EconomicRetention);
        SetRequired(cells, 0, Between(0, requirements), requirements);
        SetRequired(cells, 1, Between(requirements, objective), item.TwoYears);
        SetRequired(cells, ObjectiveLine, Between(0, objective), objective);
        SetHeld(cells, 3, Between(objective, economic));
        SetHeld(cells, 4, opening.AppliedTo(Stratum.ContingencyRetention));
        SetHeld(cells, 5, opening.AppliedTo(Stratum.MinimumDisposal));
        SetHeld(cells, 6, opening.AppliedTo(Stratum.PotentialExcess));
        SetHeld(cells, AssetsLine, opening.Assets);

        Assets Between(long from, long to) => opening.Assets.First(to) - opening.Assets.First(from);
    }

    public override string? Imbalance(ItemMatrices item, long[][] cells)
    {
        var held = cells[ObjectiveLine..AssetsLine].Sum(line => line[1] + line[2]);
        return held == item.Opening.Assets.Total && cells.All(line => line.Min() >= 0)
            ? null
            : $"it has {item.Opening.Assets.Total} in assets, and its lines hold {held}";
    }

    private void SetRequired(Span<long> cells, int line, Assets applied, long required) =>
        Set(cells, line, required, applied.OnHand, applied.OnOrder, required - applied.Total);

    private void SetHeld(Span<long> cells, int line, Assets held) => Set(cells, line, 0, held.OnHand, held.OnOrder, 0);
}
