using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requisitions;

/// <summary>What a requisition asked for, as the item stood when it arrived.</summary>
internal readonly record struct ItemClass(string Code) : ICode<ItemClass>
{
    public static readonly ItemClass Stocked = new("stocked");
    public static readonly ItemClass Nonstocked = new("nonstocked");
    public static readonly ItemClass NonNsn = new("non-nsn");

    /// <summary>A stock number that is not in the catalogue counts as nonstocked.</summary>
    public static ItemClass Of(Nsn? nsn, IRequestedItem? item) => (nsn, item) switch
    {
        (null, _) => NonNsn,
        (_, { IsStocked: true }) => Stocked,
        _ => Nonstocked,
    };

    public static implicit operator SqlValue(ItemClass value) => value.Code;

    public static ItemClass FromCode(string code) => new(code);

    public override string ToString() => Code;
}
