using System.Reflection;
using SammsCycle.Batch.Files;

namespace SammsCycle.Batch.Storage;

/// <summary>
/// The numbered .sql files, each kept beside the code that owns its tables. A database's version is the last one
/// applied.
/// </summary>
internal sealed class Migrations(params Assembly[] assemblies)
{
    private const string Folder = "migrations";

    private readonly List<(int Number, EmbeddedFile File)> scripts =
    [
        .. assemblies.SelectMany(assembly => EmbeddedFile.In(assembly, Folder))
            .Select(file => (Number: int.Parse(file.Name[..3]), File: file))
            .OrderBy(script => script.Number),
    ];

    public int Latest => scripts[^1].Number;

    public static int VersionOf(Database database) => database.Single<int>("PRAGMA user_version");

    /// <summary>Runs the scripts that the database has not had, in the caller's transaction.</summary>
    public void Apply(Database database)
    {
        var version = VersionOf(database);
        foreach (var (_, file) in scripts.Where(script => script.Number > version))
        {
            database.Script(file.ReadText());
        }

        database.Script($"PRAGMA user_version = {Latest}");
    }
}
