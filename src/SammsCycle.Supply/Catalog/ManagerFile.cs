namespace SammsCycle.Supply.Catalog;

/// <summary>The names of the item managers, beside their output routing codes (ORC). This is ours.</summary>
[Owns("manager")]
internal static class ManagerFile
{
    private static readonly LoadColumn<string> Orc = Nir.Orc.Required();

    private static readonly RecordMap<Manager> Map = new RecordMap<Manager>("manager", "orc")
        .Map(Orc, each => each.Orc, (each, orc) => each.Orc = orc)
        .Map(LoadColumn.Text("name").Required(), each => each.Name, (each, name) => each.Name = name);

    private static readonly Remembered<Dictionary<string, string>> Names =
        new(db => Map.InKeyOrder(db).ToDictionary(each => each.Orc, each => each.Name));

    public static MasterFile File { get; } = Map.File("managers", "The item manager's name for each ORC.", Load);

    /// <summary>Empty if none has been loaded.</summary>
    public static string NameOf(DatabaseReader db, string orc) => Names.In(db).GetValueOrDefault(orc, "");

    /// <summary>The code, after the manager's name if there is one.</summary>
    public static string Describe(DatabaseReader db, string orc) =>
        NameOf(db, orc) is { Length: > 0 } name ? $"{name} ({orc})" : orc;

    private static void Load(Database db, LoadFile file)
    {
        var seen = new SeenKeys<string>();
        foreach (var row in file.Rows())
        {
            var manager = Map.Parse(row);
            if (row.RowIsSound && row.IsFirstWith(manager.Orc, seen, Orc))
            {
                Map.Save(db, manager);
            }
        }
    }

    private sealed class Manager
    {
        public string Orc { get; set; } = "";

        public string Name { get; set; } = "";
    }
}
