namespace SammsCycle.Supply.Policy.Tables;

/// <summary>Table 008: the smoothing constants of double exponential smoothing.</summary>
internal sealed class AlphaFactors(PolicyFields card) : PolicyRecord
{
    public static readonly RecordFormat<AlphaFactors> Records = new("008", [RecordFormat.Class], card => new(card));

    public static readonly PolicyTable Table = new("Alpha factor table", "F-262", Records)
    {
        ReadBy = "`forecast`, and `load demand`: the normal and correcting alphas",
    };

    public decimal NormalVip { get; } = card.Factor("normal_vip", 23, 25, 2, 0.01m, 1);

    public decimal NormalNonVip { get; } = card.Factor("normal_non_vip", 26, 28, 2, 0.01m, 1);

    public decimal CorrectingVip { get; } = card.Factor("correcting_vip", 32, 34, 2, 0.01m, 1);

    public decimal CorrectingNonVip { get; } = card.Factor("correcting_non_vip", 35, 37, 2, 0.01m, 1);
}
