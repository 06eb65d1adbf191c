namespace SammsCycle.Supply.Catalog;

/// <summary>Someone whom items are bought from.</summary>
internal sealed record Supplier
{
    public const int CodeLength = 4;

    public string Name { get; set; } = "";

    /// <summary>What stands for it on cards, and in the numbers of its orders.</summary>
    public string Code { get; set; } = "";

    public string Address { get; set; } = "";

    public string Contact { get; set; } = "";

    /// <summary>The least value of an order that it will take.</summary>
    public Money MinimumOrder { get; set; }
}
