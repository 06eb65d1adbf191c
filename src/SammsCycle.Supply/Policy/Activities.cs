namespace SammsCycle.Supply.Policy;

/// <summary>A depot, Service, customer or contractor that the centre deals with.</summary>
internal sealed record Activity
{
    public const string Depot = "depot";
    public const string MilitaryService = "service";
    public const string Contractor = "contractor";

    public string Code { get; set; } = "";

    public string Role { get; set; } = "";

    public string Name { get; set; } = "";

    /// <summary>A, F, M, N, Z (Coast Guard), S (DLA) or O (other); empty if it is not recorded.</summary>
    public string Service { get; set; } = "";
}

/// <summary>The file of activities.</summary>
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
        "code", code => code.Length is 3 or 6 && code.All(char.IsAsciiLetterOrDigit), "a RIC of three characters or a DoDAAC of six")
            .Required();

    private static readonly RecordMap<Activity> Map = new RecordMap<Activity>("activity", "code")
        .Map(Code, each => each.Code, (each, code) => each.Code = code)
        .Map(LoadColumn.Word("role", Activity.Depot, Activity.MilitaryService, "customer", Activity.Contractor).Required(),
            each => each.Role, (each, role) => each.Role = role)
        .Map(LoadColumn.Text("name"), each => each.Name, (each, name) => each.Name = name)
        .Map(Service, each => each.Service, (each, service) => each.Service = service);

    public static MasterFile File { get; } = Map.File("activities", "Depots, Services, customers and contractors.", Load);

    public static Activity? Find(Database db, string code) => Map.Read(db, "WHERE code = ?1", code).FirstOrDefault();

    public static bool IsDepot(Centre centre, Ric location) =>
        centre.Remember(
            Map, () => centre.Db.Read("SELECT code FROM activity WHERE role = ?1", row => row.Ric(), Activity.Depot).ToHashSet())
            .Contains(location);

    /// <summary>Registers a new location as a depot. Returns false if the code already belongs to another kind of activity.</summary>
    public static bool EnsureDepot(Centre centre, Ric location)
    {
        if (!IsDepot(centre, location) && Find(centre.Db, location.Code) is null)
        {
            Map.Save(centre.Db, new Activity { Code = location.Code, Role = Activity.Depot });
            centre.Forget();
        }

        return IsDepot(centre, location);
    }

    /// <summary>Rejects a loaded row whose location is neither a depot nor new.</summary>
    public static void RequireDepot(Centre centre, LoadFile row, LoadColumn column, Ric location)
    {
        if (!IsDepot(centre, location) && OtherRics(centre).Contains(location))
        {
            row.Reject(column, "is an activity that is not a depot");
        }
    }

    private static HashSet<Ric> OtherRics(Centre centre) => centre.Remember(Code, () =>
        centre.Db.Read("SELECT code FROM activity WHERE role <> ?1 AND length(code) = 3", row => row.Ric(), Activity.Depot).ToHashSet());

    private static void Load(Centre centre, LoadFile file)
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
                Map.Save(centre.Db, activity);
            }
        }

        centre.Forget();
    }
}
