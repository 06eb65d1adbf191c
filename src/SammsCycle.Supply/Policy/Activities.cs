namespace SammsCycle.Supply.Policy;

/// <summary>The file of activities.</summary>
[Owns("activity")]
internal static class Activities
{
    public static readonly Ric FirstDepot = new("SMC");

    private static readonly Dictionary<string, string> ServiceWords = new()
    {
        ["ARMY"] = "A",
        ["AIR FORCE"] = "F",
        ["USAF"] = "F",
        ["MARINE CORPS"] = "M",
        ["MARINES"] = "M",
        ["USMC"] = "M",
        ["NAVY"] = "N",
        ["COAST GUARD"] = "Z",
        ["DLA"] = "S",
        ["OTHER"] = "O",
    };

    /// <summary>Any code; a Service's name stands for its letter.</summary>
    public static readonly LoadColumn<string> ServiceOrCode = LoadColumn.Code("service", _ => true, "")
        .As(word => ServiceWords.GetValueOrDefault(word.Replace('-', ' ').Replace('_', ' '), word), code => code);

    /// <summary>A Service's code letter, or its name.</summary>
    public static readonly LoadColumn<string> Service =
        ServiceOrCode.Where(code => code is [>= 'A' and <= 'Z'], "a Service's letter, such as A, F, M or N");

    private static readonly LoadColumn<string> Code = LoadColumn.Code(
        "code",
        code => code.Length is 3 or 6 && code.All(char.IsAsciiLetterOrDigit),
        "a RIC of three characters or a DoDAAC of six")
            .Required();

    private static readonly RecordMap<Activity> Map = new RecordMap<Activity>("activity", "code")
        .Map(Code, each => each.Code, (each, code) => each.Code = code)
        .Map(
            LoadColumn.Word("role", Activity.Depot, Activity.MilitaryService, "customer", Activity.Contractor)
                .Required(),
            each => each.Role,
            (each, role) => each.Role = role)
        .Map(LoadColumn.Text("name"), each => each.Name, (each, name) => each.Name = name)
        .Map(Service, each => each.Service, (each, service) => each.Service = service);

    private static readonly Remembered<List<Activity>> WithRics =
        new(db => db.Query<Activity>(
            "SELECT code, role, name, service FROM activity WHERE length(code) = 3 OR role = @Depot",
            new { Activity.Depot }));

    private static readonly Remembered<HashSet<Ric>> Depots = Rics(each => each.Role == Activity.Depot);
    private static readonly Remembered<HashSet<Ric>> OtherRics = Rics(each => each.Role != Activity.Depot);
    private static readonly Remembered<HashSet<Ric>> NavyDepots =
        Rics(each => each is { Role: Activity.Depot, Service: "N" });

    public static PortableTable Portable { get; } = new("activity");

    public static MasterFile File { get; } =
        Map.File("activities", "Depots, Services, customers and contractors.", Load);

    public static Activity? Find(DatabaseReader db, string code) =>
        Map.Read(db, "WHERE code = ?1", code).FirstOrDefault();

    public static List<Activity> InRole(DatabaseReader db, string role) =>
        db.Query<Activity>(
            "SELECT code, role, name, service FROM activity WHERE role = @role ORDER BY code", new { role });

    /// <summary>The Navy's specialised support points: depots whose Service is N.</summary>
    public static IReadOnlySet<Ric> StockPoints(DatabaseReader db) => NavyDepots.In(db);

    public static bool IsDepot(DatabaseReader db, Ric location) => Depots.In(db).Contains(location);

    /// <summary>
    /// Registers a new location as a depot. Returns false if the code already belongs to another kind of activity.
    /// </summary>
    public static bool EnsureDepot(Database db, Ric location)
    {
        if (!IsDepot(db, location) && Find(db, location.Code) is null)
        {
            Map.Save(db, new Activity { Code = location.Code, Role = Activity.Depot });
        }

        return IsDepot(db, location);
    }

    /// <summary>Rejects a loaded row whose location is neither a depot nor new.</summary>
    public static void RequireDepot(DatabaseReader db, LoadFile row, LoadColumn column, Ric location)
    {
        if (!IsDepot(db, location) && OtherRics.In(db).Contains(location))
        {
            row.Reject(column, "is an activity that is not a depot");
        }
    }

    private static Remembered<HashSet<Ric>> Rics(Func<Activity, bool> wanted) =>
        new(db => [.. WithRics.In(db).Where(wanted).Select(each => new Ric(each.Code))]);

    private static void Load(Database db, LoadFile file)
    {
        var seen = new SeenKeys<string>();
        foreach (var row in file.Rows())
        {
            var activity = Map.Parse(row);
            if (row.RowIsSound && activity is { Role: Activity.Depot, Code.Length: not 3 })
            {
                row.Reject(Code, "is not a RIC; cards address a depot by three characters");
            }

            if (row.RowIsSound && row.IsFirstWith(activity.Code, seen, Code))
            {
                Map.Save(db, activity);
            }
        }
    }
}
