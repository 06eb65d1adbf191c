using System.Text.Json;

namespace SammsCycle.Supply.Stratification;

/// <summary>The layers of an item's requirements, in the order in which assets fill them.</summary>
internal enum Stratum
{
    ProtectableWarReserve,
    Backorders,
    SafetyLevel,
    StockageObjective,
    ProductionLeadTime,
    AdministrativeLeadTime,
    ProcurementCycle,
    OtherWarReserve,
    EconomicRetention,
    ContingencyRetention,
    MinimumDisposal,
    PotentialExcess,
}

/// <summary>Quantities of the four kinds of asset, in the order in which they are applied.</summary>
internal readonly record struct Assets(long Serviceable, long Unserviceable, long OnContract, long OnPurchaseRequest)
{
    public long OnHand => Serviceable + Unserviceable;

    public long OnOrder => OnContract + OnPurchaseRequest;

    public long Total => OnHand + OnOrder;

    /// <summary>What can meet demand, now or when it arrives.</summary>
    public long Issuable => Serviceable + OnOrder;

    public static Assets operator -(Assets all, Assets part) => new(
        all.Serviceable - part.Serviceable,
        all.Unserviceable - part.Unserviceable,
        all.OnContract - part.OnContract,
        all.OnPurchaseRequest - part.OnPurchaseRequest);

    /// <summary>The assets that meet the first so many units of requirements.</summary>
    public Assets First(long quantity) => new(
        Math.Min(quantity, Serviceable),
        Math.Clamp(quantity - Serviceable, 0, Unserviceable),
        Math.Clamp(quantity - OnHand, 0, OnContract),
        Math.Clamp(quantity - OnHand - OnContract, 0, OnPurchaseRequest));
}

/// <summary>An item's assets set against the requirement of each stratum.</summary>
internal sealed record OpeningPosition(Assets Assets, long[] Required)
{
    public static readonly Stratum[] Strata = Enum.GetValues<Stratum>();

    private static readonly string[] Names =
        [.. Strata.Select(stratum => JsonNamingPolicy.KebabCaseLower.ConvertName(stratum.ToString()))];

    public long this[Stratum stratum] => Required[(int)stratum];

    public static string NameOf(Stratum stratum) => Names[(int)stratum];

    public Assets AppliedTo(Stratum stratum) =>
        Assets.First(Through(stratum)) - Assets.First(Through(stratum) - this[stratum]);

    public long DeficitOf(Stratum stratum) => Math.Clamp(Through(stratum) - Assets.Total, 0, this[stratum]);

    public Assets Beyond(Stratum stratum) => Assets - Assets.First(Through(stratum));

    /// <summary>The requirements of a stratum and of all before it.</summary>
    public long Through(Stratum stratum)
    {
        var sum = 0L;
        foreach (var required in Required.AsSpan(0, (int)stratum + 1))
        {
            sum += required;
        }

        return sum;
    }
}
