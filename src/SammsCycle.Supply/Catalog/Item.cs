namespace SammsCycle.Supply.Catalog;

/// <summary>
/// An item's national inventory record (NIR) and the header of its supply control record (SCF). A new one holds the
/// defaults.
/// </summary>
internal sealed record Item : IRequestedItem, IForecastItem
{
    /// <summary>The two key codes of an item that has gone to another manager.</summary>
    public const string LostKey = "DX";
    public const string OtherLostKey = "DZ";

    public Nsn Nsn { get; set; }

    public string Name { get; set; } = "";

    public string Unit { get; set; } = "";

    /// <summary>The standard price, which customers pay.</summary>
    public Money Price { get; set; }

    /// <summary>The acquisition cost, at which requirements and buys are valued.</summary>
    public Money Cost { get; set; }

    public SupplyStatusCode SupplyStatus { get; set; } = SupplyStatusCode.Stocked;

    public CategoryCode Category { get; set; } = CategoryCode.Replenishment;

    /// <summary>The item manager's output routing code.</summary>
    public string Orc { get; set; } = "AA";

    public string KeyCode { get; set; } = "";

    public Nsn FamilyHead { get; set; }

    public int ShelfLifeMonths { get; set; }

    public int AltDays { get; set; }

    public int PltDays { get; set; }

    /// <summary>
    /// A manager's quarterly forecast. It stands until the next forecast, or for as long as it is inhibited.
    /// </summary>
    public decimal? Qfd { get; set; }

    public InhibitCode QfdInhibit { get; set; } = InhibitCode.None;

    public ItemAge AgeCode { get; set; } = ItemAge.Established;

    /// <summary>A very important program item, which is forecast monthly.</summary>
    public bool IsVip { get; set; }

    public SafetyLevelKind SafetyLevelCode { get; set; } = SafetyLevelKind.Variable;

    public long SafetyLevel { get; set; }

    public decimal SafetyLevelMonths { get; set; }

    public long NsoQuantity { get; set; }

    public CycleKind CycleCode { get; set; } = CycleKind.Economic;

    public int CycleMonths { get; set; }

    public int OperatingLevelMonths { get; set; }

    /// <summary>The other war reserve materiel requirement, protectable.</summary>
    public long Owrmrp { get; set; }

    /// <summary>The whole other war reserve materiel requirement, funded or not.</summary>
    public long Owrmr { get; set; }

    /// <summary>Stock that is kept against a contingency (CRGF), though no demand is foreseen for it.</summary>
    public long ContingencyQuantity { get; set; }

    /// <summary>The additional economic retention quantity (AERQ).</summary>
    public long AdditionalRetention { get; set; }

    /// <summary>The part of the safety level that is there to raise the fill rate.</summary>
    public long FillIncrement { get; set; }

    /// <summary>The least that a maker will supply (MPQ).</summary>
    public long MinimumProcurement { get; set; }

    public string EssentialItemCode { get; set; } = "";

    public string PeculiarManagementCode { get; set; } = "";

    public string FundClassificationCode { get; set; } = "";

    public ComputationMethod Mcc { get; set; } = ComputationMethod.None;

    /// <summary>The procurement group code.</summary>
    public string Pgc { get; set; } = "";

    public string StorageMissionCode { get; set; } = "AA";

    /// <summary>The forecast that applies for as long as the age code is N.</summary>
    public decimal? NewItemQfd { get; set; }

    /// <summary>A manager's demand value code. It stands until the next forecast.</summary>
    public string DemandValueCode { get; set; } = "";

    /// <summary>The selective management category code, a key of table 028.</summary>
    public string Smcc { get; set; } = "";

    /// <summary>The management information code, a key of table 028.</summary>
    public string Mig { get; set; } = "";

    /// <summary>A method's code, to be used in place of table 028's.</summary>
    public string ForecastMethod { get; set; } = "";

    /// <summary>
    /// The program change factor applicability code: the program of table 010 that the item belongs to.
    /// </summary>
    public string Program { get; set; } = "";

    /// <summary>The weapon system indicator code.</summary>
    public string Wsic { get; set; } = "";

    /// <summary>The designator codes of the weapon systems that the item supports, with blanks between them.</summary>
    public string Wsdc { get; set; } = "";

    /// <summary>R or B sends every excess offer to the item manager.</summary>
    public string ManagerReviewCode { get; set; } = "";

    /// <summary>
    /// For a consumable transfer project item, the activity code of the centre that it came from: a key of table 004.
    /// </summary>
    public string LosingManager { get; set; } = "";

    /// <summary>The physical characteristics code.</summary>
    public string Pcc { get; set; } = "";

    public ReorderMethod ReorderMethod { get; set; } = ReorderMethod.BySetting;

    /// <summary>The availability, in percent, under which an optimised reorder point may not go.</summary>
    public int AvailabilityFloor { get; set; }

    public InhibitCode AltInhibit { get; set; } = InhibitCode.None;

    public InhibitCode PltInhibit { get; set; } = InhibitCode.None;

    /// <summary>The acceptable condition code indicator: a segment of table 015.</summary>
    public string Acci { get; set; } = "";

    public bool HasSupplyControlRecord { get; set; } = true;

    /// <summary>The planner's own number for the item; empty if it is known only by its stock number.</summary>
    public string PartNumber { get; set; } = "";

    /// <summary>The planner's own reorder point.</summary>
    public long? Min { get; set; }

    /// <summary>The planner's own level to order up to.</summary>
    public long? Max { get; set; }

    /// <summary>The month in which the item came to exist. Demand before it is unknown, not zero.</summary>
    public YearMonth? StartMonth { get; set; }

    /// <summary>The size of the pack in which it is bought; zero if there is none.</summary>
    public long OrderMultiple { get; set; }

    public Criticality Criticality { get; set; } = Criticality.NotGiven;

    /// <summary>The name of whoever it is bought from; empty if that is left to contracting.</summary>
    public string Supplier { get; set; } = "";

    public string SupplierPartNumber { get; set; } = "";

    /// <summary>A critical spare: one whose criticality is high.</summary>
    public bool IsCritical => Criticality == Criticality.High;

    public OrderSize OrderSize => new(MinimumProcurement, OrderMultiple);

    /// <summary>It is bought for stock. An item that is being phased out is stocked, and is not.</summary>
    public bool IsReplenished => SupplyStatus.IsReplenished && CarriesRequirements;

    public bool IsFamilyHead => FamilyHead == Nsn;

    public bool IsStocked => SupplyStatus.IsStocked;

    /// <summary>The item is stocked to a numeric stockage objective, not to demand.</summary>
    public bool IsNso => Category.IsNso;

    public bool SupportsWeaponSystem => Wsic is not ("" or "N");

    public bool IsNew => AgeCode == ItemAge.New;

    public bool HasFixedSafetyLevel => SafetyLevelCode == SafetyLevelKind.Fixed;

    public bool HasFixedCycle => CycleCode == CycleKind.Fixed && CycleMonths > 0;

    public bool IsDeleted => KeyCode is ['D', ..];

    /// <summary>The item has gone to another manager.</summary>
    public bool IsLogisticsLoss => KeyCode is LostKey or OtherLostKey;

    /// <summary>Government furnished materiel: the cloth rather than the coat.</summary>
    public bool IsGfm => Mcc.IsMateriel;

    /// <summary>An end item, whose maker is given government furnished materiel.</summary>
    public bool IsGfmSupported => Mcc.IsEndItem;

    /// <summary>Requirements are computed for the head of each family, and cover its members.</summary>
    public bool CarriesRequirements => IsFamilyHead && HasSupplyControlRecord && !IsDeleted;
}
