namespace SammsCycle.Supply.Policy.Tables;

/// <summary>Table 009: how far assets may run past requirements before the dues-in are reviewed.</summary>
internal sealed class DueInReview(PolicyFields card) : PolicyRecord
{
    public static readonly RecordFormat<DueInReview> Records = new("009", [RecordFormat.Class], card => new(card));

    public static readonly PolicyTable Table = new("System due-in review level table", "F-260", Records)
    {
        ReadBy = "`month-end-review`: study DI",
    };

    public DueInLimit Low { get; } = Limit(card, "low", 23);

    public DueInLimit Medium { get; } = Limit(card, "medium", 33);

    public DueInLimit High1 { get; } = Limit(card, "high_1", 43);

    public DueInLimit High2 { get; } = Limit(card, "high_2", 53);

    public DueInLimit Nso { get; } = Limit(card, "nso", 63);

    private static DueInLimit Limit(PolicyFields card, string name, int first) =>
        new(card.Factor($"{name}_factor", first, first + 2, 2), card.Number($"{name}_dollars", first + 3, first + 9));
}

/// <param name="Factor">The share of a procurement cycle that is allowed; for an NSO item, of a year's demand.</param>
/// <param name="Dollars">The value that the excess must pass.</param>
internal sealed record DueInLimit(decimal Factor, int Dollars);
