namespace SammsCycle.Supply.Catalog;

/// <summary>
/// The part of an <see cref="Item"/> that admitting and filling a requisition needs. It is read for each card, so
/// <see cref="Nir.Requested"/> reads only these columns.
/// </summary>
internal interface IRequestedItem
{
    Nsn Nsn { get; }

    string Unit { get; }

    Money Price { get; }

    SupplyStatusCode SupplyStatus { get; }

    string Orc { get; }

    string KeyCode { get; }

    Nsn FamilyHead { get; }

    int AltDays { get; }

    int PltDays { get; }

    string StorageMissionCode { get; }

    bool IsFamilyHead { get; }

    bool IsStocked { get; }

    bool IsDeleted { get; }

    bool IsLogisticsLoss { get; }
}
