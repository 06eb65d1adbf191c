using SammsCycle.Cards.Sheets;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Catalog;

/// <summary>
/// The national inventory record (NIR), with the header of the supply control file (SCF): a row for each item.
/// </summary>
[Owns("item")]
internal static class Nir
{
    public const string Kind = "items";

    private const int MostDays = 9999;
    private const int MostMonths = 999;

    public static readonly LoadColumn<Nsn> Key = LoadColumn.Nsn().Required();
    public static readonly LoadColumn<Money> Cost = LoadColumn.Price("cost");
    public static readonly LoadColumn<Nsn> FamilyHead = LoadColumn.Nsn("family_head");
    public static readonly LoadColumn<int> AltDays = LoadColumn.Count("alt_days", MostDays);
    public static readonly LoadColumn<int> PltDays = LoadColumn.Count("plt_days", MostDays);
    public static readonly LoadColumn<long> Owrmrp = LoadColumn.Quantity("owrmrp");
    public static readonly LoadColumn<long> Owrmr = LoadColumn.Quantity("owrmr");
    public static readonly LoadColumn<long> OrderMultiple = LoadColumn.Quantity("order_multiple");
    public static readonly LoadColumn<long?> Min = LoadColumn.Quantity("min").Optional();
    public static readonly LoadColumn<long?> Max = LoadColumn.Quantity("max").Optional();
    public static readonly LoadColumn<YearMonth?> StartMonth = LoadColumn.Month("start_month").Optional();

    public static readonly LoadColumn<Criticality> Criticality =
        LoadColumn.Word("criticality", Common.Criticality.Words).AsCode<Criticality>();

    public static readonly LoadColumn<string> Orc =
        LoadColumn.ZeroFilled("orc", 2, HouseFields.IsOrc, "two letters or digits other than I and O");

    public static readonly LoadColumn<string> PartNumber = LoadColumn.Text("part_number").Where(
        text => !text.Any(char.IsControl) && !(text is [_, '.' or ',', ..] && ExponentForm.Of(text) is not null),
        "a part number on one line, and not one that a spreadsheet has rounded");

    /// <summary>A name is the same whatever kind of spaces it has between its words.</summary>
    public static readonly LoadColumn<string> Supplier = LoadColumn.Text("supplier").As(
        name => name is "" ? name : string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)),
        name => name);

    private static readonly LoadColumn<string> Designators = LoadColumn.Code(
        "wsdc",
        codes => codes.Split(' ').All(Ric.IsWellFormed),
        "codes of three letters or digits, with a blank between them");

    public static PortableTable Portable { get; } = new("item");

    public static RecordMap<Item> Map { get; } = new RecordMap<Item>("item", "nsn")
        .Map(Key, item => item.Nsn, (item, nsn) => item.Nsn = nsn)
        .Map(LoadColumn.Text("name"), item => item.Name, (item, name) => item.Name = name)
        .Map(LoadColumn.Unit("ui").Required(), item => item.Unit, (item, unit) => item.Unit = unit)
        .Map(LoadColumn.Price("price").Required(), item => item.Price, (item, price) => item.Price = price)
        .Map(Cost, item => item.Cost, (item, cost) => item.Cost = cost)
        .Map(
            LoadColumn.Code("ssc", SupplyStatusCode.Characters).AsCode<SupplyStatusCode>(),
            item => item.SupplyStatus,
            (item, code) => item.SupplyStatus = code)
        .Map(
            LoadColumn.Code("icc", CategoryCode.Characters).AsCode<CategoryCode>(),
            item => item.Category,
            (item, code) => item.Category = code)
        .Map(Orc, item => item.Orc, (item, code) => item.Orc = code)
        .Map(LoadColumn.Alphanumeric("key_code", 2), item => item.KeyCode, (item, code) => item.KeyCode = code)
        .Map(FamilyHead, item => item.FamilyHead, (item, head) => item.FamilyHead = head)
        .Map(
            LoadColumn.Count("shelf_life_months", MostMonths),
            item => item.ShelfLifeMonths,
            (item, months) => item.ShelfLifeMonths = months)
        .Map(AltDays, item => item.AltDays, (item, days) => item.AltDays = days)
        .Map(PltDays, item => item.PltDays, (item, days) => item.PltDays = days)
        .Map(QuarterlyFigure("qfd"), item => item.Qfd, (item, qfd) => item.Qfd = qfd)
        .Map(
            LoadColumn.Code("qfd_inhibit", InhibitCode.Characters).AsCode<InhibitCode>(),
            item => item.QfdInhibit,
            (item, code) => item.QfdInhibit = code)
        .Map(
            LoadColumn.Code("age_code", ItemAge.Characters).AsCode<ItemAge>(),
            item => item.AgeCode,
            (item, code) => item.AgeCode = code)
        .Map(LoadColumn.YesNo("vip"), item => item.IsVip, (item, vip) => item.IsVip = vip)
        .Map(
            LoadColumn.Code("safety_level_code", SafetyLevelKind.Characters).AsCode<SafetyLevelKind>(),
            item => item.SafetyLevelCode,
            (item, code) => item.SafetyLevelCode = code)
        .Map(
            LoadColumn.Quantity("safety_level"),
            item => item.SafetyLevel,
            (item, quantity) => item.SafetyLevel = quantity)
        .Map(
            Months("safety_level_months"),
            item => item.SafetyLevelMonths,
            (item, months) => item.SafetyLevelMonths = months)
        .Map(
            LoadColumn.Quantity("nso_quantity"),
            item => item.NsoQuantity,
            (item, quantity) => item.NsoQuantity = quantity)
        .Map(
            LoadColumn.Code("procurement_cycle_code", CycleKind.Characters).AsCode<CycleKind>(),
            item => item.CycleCode,
            (item, code) => item.CycleCode = code)
        .Map(
            LoadColumn.Count("procurement_cycle_months", MostMonths),
            item => item.CycleMonths,
            (item, months) => item.CycleMonths = months)
        .Map(
            LoadColumn.Count("operating_level_months", MostMonths),
            item => item.OperatingLevelMonths,
            (item, months) => item.OperatingLevelMonths = months)
        .Map(Owrmrp, item => item.Owrmrp, (item, quantity) => item.Owrmrp = quantity)
        .Map(Owrmr, item => item.Owrmr, (item, units) => item.Owrmr = units)
        .Map(
            LoadColumn.Quantity("contingency_quantity"),
            item => item.ContingencyQuantity,
            (item, units) => item.ContingencyQuantity = units)
        .Map(
            LoadColumn.Quantity("additional_retention"),
            item => item.AdditionalRetention,
            (item, units) => item.AdditionalRetention = units)
        .Map(
            LoadColumn.Quantity("fill_increment"),
            item => item.FillIncrement,
            (item, units) => item.FillIncrement = units)
        .Map(
            LoadColumn.Quantity("minimum_procurement"),
            item => item.MinimumProcurement,
            (item, units) => item.MinimumProcurement = units)
        .Map(
            SortCode("essential_item_code"),
            item => item.EssentialItemCode,
            (item, code) => item.EssentialItemCode = code)
        .Map(
            SortCode("peculiar_management_code"),
            item => item.PeculiarManagementCode,
            (item, code) => item.PeculiarManagementCode = code)
        .Map(
            SortCode("fund_classification_code"),
            item => item.FundClassificationCode,
            (item, code) => item.FundClassificationCode = code)
        .Map(
            LoadColumn.Alphanumeric("mcc", 1).AsCode<ComputationMethod>(),
            item => item.Mcc,
            (item, code) => item.Mcc = code)
        .Map(LoadColumn.Pgc("pgc"), item => item.Pgc, (item, code) => item.Pgc = code)
        .Map(
            LoadColumn.Alphanumeric("storage_mission_code", 2),
            item => item.StorageMissionCode,
            (item, code) => item.StorageMissionCode = code)
        .Map(QuarterlyFigure("new_item_qfd"), item => item.NewItemQfd, (item, qfd) => item.NewItemQfd = qfd)
        .Map(
            LoadColumn.Code("demand_value_code", "HML"),
            item => item.DemandValueCode,
            (item, code) => item.DemandValueCode = code)
        .Map(LoadColumn.Alphanumeric("smcc", 1), item => item.Smcc, (item, code) => item.Smcc = code)
        .Map(LoadColumn.Alphanumeric("mig", 2), item => item.Mig, (item, code) => item.Mig = code)
        .Map(
            LoadColumn.Code("forecast_method", ForecastMethods.Codes),
            item => item.ForecastMethod,
            (item, code) => item.ForecastMethod = code)
        .Map(LoadColumn.Code("pcfac", "1234"), item => item.Program, (item, code) => item.Program = code)
        .Map(LoadColumn.Alphanumeric("wsic", 1), item => item.Wsic, (item, code) => item.Wsic = code)
        .Map(Designators, item => item.Wsdc, (item, codes) => item.Wsdc = codes)
        .Map(
            LoadColumn.Alphanumeric("manager_review_code", 1),
            item => item.ManagerReviewCode,
            (item, code) => item.ManagerReviewCode = code)
        .Map(
            LoadColumn.Alphanumeric("losing_manager", 2),
            item => item.LosingManager,
            (item, code) => item.LosingManager = code)
        .Map(
            LoadColumn.Code("pcc", code => code.Length <= 3, "up to 3 characters"),
            item => item.Pcc,
            (item, code) => item.Pcc = code)
        .Map(
            LoadColumn.Code("reorder_method", ReorderMethod.Characters).AsCode<ReorderMethod>(),
            item => item.ReorderMethod,
            (item, code) => item.ReorderMethod = code)
        .Map(
            LoadColumn.Count("availability_floor", 99),
            item => item.AvailabilityFloor,
            (item, floor) => item.AvailabilityFloor = floor)
        .Map(
            LoadColumn.Code("alt_inhibit", InhibitCode.Characters).AsCode<InhibitCode>(),
            item => item.AltInhibit,
            (item, code) => item.AltInhibit = code)
        .Map(
            LoadColumn.Code("plt_inhibit", InhibitCode.Characters).AsCode<InhibitCode>(),
            item => item.PltInhibit,
            (item, code) => item.PltInhibit = code)
        .Map(
            LoadColumn.Code("acci", AcceptableConditions.Segments), item => item.Acci, (item, code) => item.Acci = code)
        .Map(
            LoadColumn.YesNo("supply_control"),
            item => item.HasSupplyControlRecord,
            (item, has) => item.HasSupplyControlRecord = has)
        .Map(PartNumber, item => item.PartNumber, (item, number) => item.PartNumber = number)
        .Map(Min, item => item.Min, (item, quantity) => item.Min = quantity)
        .Map(Max, item => item.Max, (item, quantity) => item.Max = quantity)
        .Map(StartMonth, item => item.StartMonth, (item, month) => item.StartMonth = month)
        .Map(OrderMultiple, item => item.OrderMultiple, (item, units) => item.OrderMultiple = units)
        .Map(Criticality, item => item.Criticality, (item, criticality) => item.Criticality = criticality)
        .Map(Supplier, item => item.Supplier, (item, name) => item.Supplier = name)
        .Map(
            LoadColumn.Text("supplier_part_number"),
            item => item.SupplierPartNumber,
            (item, number) => item.SupplierPartNumber = number);

    /// <summary>The columns that go with an item to another centre. A planner's own figures stay behind.</summary>
    public static IEnumerable<string> PortableColumns =>
        Map.Loaded.TakeWhile(column => column.Name != PartNumber.Name).Select(column => column.Name);

    public static RecordPart<IRequestedItem> Requested { get; } = Map.Only<IRequestedItem>(
        item => item,
        "nsn", "ui", "price", "ssc", "orc", "key_code", "family_head", "alt_days", "plt_days", "storage_mission_code");

    public static RecordPart<IForecastItem> Forecast { get; } = Map.Only<IForecastItem>(
        item => item,
        "nsn", "family_head", "key_code", "supply_control", "vip", "icc", "age_code", "qfd", "new_item_qfd",
        "qfd_inhibit", "demand_value_code", "smcc", "mig", "forecast_method", "pcfac", "start_month", "cost", "ssc",
        "safety_level_code", "alt_days", "plt_days", "mcc");

    public static Item? Find(DatabaseReader db, Nsn nsn) => Map.Find(db, nsn);

    /// <summary>An item that an edit has already found.</summary>
    public static Item Get(DatabaseReader db, Nsn nsn) =>
        Find(db, nsn) ?? throw new InvalidOperationException($"{nsn} is not in the NIR");

    /// <summary>The head of the family of an item that an edit has already found.</summary>
    public static Item HeadOf(DatabaseReader db, Nsn nsn) => Get(db, Get(db, nsn).FamilyHead);

    /// <summary>The items of any class that have the same item number (NIIN). It looks once in each class.</summary>
    public static List<Nsn> WithNiinOf(DatabaseReader db, Nsn nsn) =>
    [
        .. db.HotRead(
            """
            WITH RECURSIVE class (start) AS (
                SELECT min(nsn) / ?2 * ?2 FROM item
                UNION ALL
                SELECT (SELECT min(nsn) FROM item WHERE nsn >= start + ?2) / ?2 * ?2 FROM class WHERE start NOT NULL)
            SELECT nsn FROM class CROSS JOIN item ON nsn = start + ?1 % ?2
            """,
            row => row.Nsn(),
            nsn,
            Nsn.ItemsInAClass),
    ];

    public static bool Exists(DatabaseReader db, Nsn nsn) => db.HotAny("SELECT 1 FROM item WHERE nsn = ?1", nsn);

    public static bool HasItems(DatabaseReader db) => db.Any("SELECT 1 FROM item");

    /// <summary>Whether any item has a manager and a fund code. One that is empty asks for any.</summary>
    public static bool HasAnyOf(DatabaseReader db, string orc, string fundCode) => db.Any(
        "SELECT 1 FROM item WHERE @orc IN ('', orc) AND @fundCode IN ('', fund_classification_code)",
        new { orc, fundCode });

    public static bool HasMoreThan(DatabaseReader db, int items) =>
        db.Any("SELECT 1 FROM item LIMIT 1 OFFSET @items", new { items });

    public static long Count(DatabaseReader db) => db.Single<long>("SELECT count(*) FROM item");

    /// <summary>For another owner's SQL: the list, to follow IN, of a family's head and its members.</summary>
    public static string FamilySql(string head) =>
        $"(SELECT {head} UNION ALL SELECT nsn FROM item WHERE family_head = {head} AND family_head <> nsn)";

    /// <summary>
    /// For another owner's SQL: a query of the family heads of those items in its table that are only members.
    /// </summary>
    public static string HeadsOfMembersSql(string table) =>
        $"SELECT family_head FROM {table} CROSS JOIN item USING (nsn) WHERE family_head <> nsn";

    public static IEnumerable<Item> Read(DatabaseReader db, ItemScope scope) =>
        Map.Read(db, $"WHERE {scope.Where("nsn")} ORDER BY nsn", scope.Value);

    public static IEnumerable<IForecastItem> ReadToForecast(DatabaseReader db, ItemScope scope) =>
        Forecast.Read(db, $"WHERE {scope.Where("nsn")} ORDER BY nsn", scope.Value);

    /// <summary>The head, and then its members.</summary>
    public static List<Item> FamilyOf(DatabaseReader db, Nsn head) => [Get(db, head), .. MembersOf(db, head)];

    /// <summary>The members of a family other than its head.</summary>
    public static List<Item> MembersOf(DatabaseReader db, Nsn head) =>
        [.. Map.Read(db, "WHERE family_head = ?1 AND family_head <> nsn ORDER BY nsn", head)];

    /// <summary>The items whose names, or part numbers, have all of these words in them.</summary>
    public static List<Item> Named(DatabaseReader db, string[] words, int most)
    {
        var found = Names(db)
            .Where(item =>
                Array.TrueForAll(words, word => item.Name.Contains(word, StringComparison.OrdinalIgnoreCase)));
        return found.Take(most).ToList().ConvertAll(item => Get(db, item.Nsn));
    }

    /// <summary>Each item's name, with its part number.</summary>
    public static IEnumerable<(Nsn Nsn, string Name)> Names(DatabaseReader db) =>
        db.HotRead("SELECT nsn, name || ' ' || part_number FROM item", row => (row.Nsn(), row.Text()));

    public static HashSet<Nsn> LogisticsLosses(DatabaseReader db) =>
        [.. db.Stream<Nsn>($"SELECT nsn FROM item WHERE key_code IN ('{Item.LostKey}', '{Item.OtherLostKey}')")];

    public static HashSet<Nsn> NewItems(DatabaseReader db) =>
        [.. db.Stream<Nsn>("SELECT nsn FROM item WHERE age_code = @New", new { ItemAge.New })];

    public static List<Item> InGroup(DatabaseReader db, string pgc) =>
        [.. Map.Read(db, "WHERE pgc = ?1 AND pgc <> '' ORDER BY nsn", pgc)];

    /// <summary>The items that have a protectable war reserve.</summary>
    public static IEnumerable<Item> WithWarReserve(DatabaseReader db) => Map.Read(db, "WHERE owrmrp > 0 ORDER BY nsn");

    /// <summary>Adds or changes an item, and marks it for review.</summary>
    public static void Save(Database db, Item item)
    {
        Map.Save(db, item);
        ItemReview.Mark(db, item.Nsn);
    }

    /// <summary>Reads the stock number of a row of another master file, which must be an item's.</summary>
    public static bool Require(DatabaseReader db, LoadFile row, LoadColumn column, Nsn nsn)
    {
        if (row.RowIsSound && !Exists(db, nsn))
        {
            row.Reject(column, "is not in the catalogue; load it with `samms load items` first");
        }

        return row.RowIsSound;
    }

    /// <summary>
    /// A manager's demand value code lasts until the next forecast, and so does a QFD that is not inhibited.
    /// </summary>
    public static void EndManagersFigures(Database db, IForecastItem item)
    {
        var endsQfd = item.Qfd is not null && !item.QfdInhibit.Inhibits;
        if (endsQfd || item.DemandValueCode.Length > 0)
        {
            db.HotExecute(
                "UPDATE item SET qfd = iif(?2, NULL, qfd), demand_value_code = '' WHERE nsn = ?1", item.Nsn, endsQfd);
        }
    }

    /// <summary>The item as <see cref="EndManagersFigures"/> leaves it.</summary>
    public static Item WithoutManagersFigures(Item item) => item is { Qfd: null, DemandValueCode: "" }
        ? item
        : item with { Qfd = item.QfdInhibit.Inhibits ? item.Qfd : null, DemandValueCode = "" };

    public static IEnumerable<BrokenFamily> BrokenFamilies(DatabaseReader db) => db.Stream<BrokenFamily>(
        """
        SELECT member.nsn AS member, member.family_head AS head, head.nsn IS NULL AS head_is_missing
        FROM item member LEFT JOIN item head ON head.nsn = member.family_head
        WHERE member.family_head <> member.nsn AND head.family_head IS NOT member.family_head
        """);

    public static LoadColumn<string> SortCode(string name) =>
        LoadColumn.Code(
            name, code => code.Length <= 10 && code.All(char.IsAsciiLetterOrDigit), "up to 10 letters or digits");

    private static LoadColumn<decimal?> QuarterlyFigure(string name) =>
        LoadColumn.Figure(name, 2, LoadColumn.MostQuantity).Optional();

    private static LoadColumn<decimal> Months(string name) =>
        LoadColumn.Figure(name, 2, MostMonths) with { Format = months => months.ToString("0.##") };
}
