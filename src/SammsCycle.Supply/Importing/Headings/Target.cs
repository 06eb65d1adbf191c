using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Importing;

/// <summary>What a column of a planner's sheet can be read as: any column of the items file, or one of these.</summary>
internal static class Target
{
    public const string Ignore = "ignore";

    public const string Nsn = "nsn";
    public const string PartNumber = "part_number";
    public const string Name = "name";
    public const string Unit = "ui";
    public const string Price = "price";
    public const string Cost = "cost";
    public const string Criticality = "criticality";
    public const string Supplier = "supplier";
    public const string SupplierPartNumber = "supplier_part_number";
    public const string Min = "min";
    public const string Max = "max";
    public const string MinimumOrder = "minimum_procurement";
    public const string OrderMultiple = "order_multiple";
    public const string Qfd = "qfd";
    public const string AltDays = "alt_days";
    public const string PltDays = "plt_days";

    /// <summary>How many units the row's price and cost are for.</summary>
    public const string PricePer = "price_per";

    /// <summary>A lead time whose cells each give their own unit.</summary>
    public const string LeadTime = "lead_time";
    public const string LeadTimeDays = "lead_time_days";
    public const string LeadTimeWeeks = "lead_time_weeks";
    public const string LeadTimeMonths = "lead_time_months";

    public const string OnHand = "on_hand";
    public const string Location = "location";
    public const string Purpose = "purpose";
    public const string Condition = "condition";
    public const string OnOrder = "on_order";
    public const string DueDate = "due_date";

    /// <summary>With <see cref="Demand"/>, in a sheet that has a row for each month or each issue.</summary>
    public const string Month = "month";
    public const string Demand = "demand";

    /// <summary>Beside a <see cref="Month"/> whose cells name no year.</summary>
    public const string Year = "year";

    /// <summary>In a log, what tells issues from receipts.</summary>
    public const string MovementType = "movement_type";
    public const string AnnualDemand = "annual_demand";
    public const string MonthlyDemand = "monthly_demand";

    /// <summary>As in the master files: demand beside a <see cref="Month"/>, and otherwise stock on hand.</summary>
    public const string Quantity = "quantity";

    public static IReadOnlyList<string> OfItems { get; } = [.. ItemLoad.Columns.Select(column => column.Name)];

    public static IReadOnlyList<string> All { get; } =
    [
        .. OfItems,
        LeadTime,
        LeadTimeDays,
        LeadTimeWeeks,
        LeadTimeMonths,
        OnHand,
        Location,
        Purpose,
        Condition,
        OnOrder,
        DueDate,
        Month,
        Demand,
        AnnualDemand,
        MonthlyDemand,
        Quantity,
        PricePer,
        Year,
        MovementType,
        Ignore,
    ];

    public static bool IsKey(string? target) => target is PartNumber or Nsn;

    /// <summary>Whether its cells count units of the item.</summary>
    public static bool IsCount(string target) => target is OnHand or OnOrder or Demand or Quantity;

    public static bool IsNumber(string target) =>
        IsCount(target)
        || target is PricePer
        || FactOf(target) is LeadTime or Qfd
        || ItemLoad.Columns.Any(column => column.Name == target && column.IsNumber);

    /// <summary>The fact that a target gives. Only one column of a sheet may give each.</summary>
    public static string FactOf(string target) => target switch
    {
        LeadTimeDays or LeadTimeWeeks or LeadTimeMonths or PltDays => LeadTime,
        AnnualDemand or MonthlyDemand => Qfd,
        _ => target,
    };
}
