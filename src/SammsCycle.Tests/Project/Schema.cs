using System.Reflection;
using System.Text.RegularExpressions;
using SammsCycle.Batch.Storage;
using SammsCycle.Supply;

namespace SammsCycle.Tests.Project;

/// <summary>A new home's tables and views, with the classes that own them and the migrations' comments.</summary>
internal static class Schema
{
    private static readonly Type[] Types =
    [
        .. typeof(Database).Assembly.GetTypes(),
        .. typeof(SupplySystem).Assembly.GetTypes(),
    ];

    private static readonly string Scripts = string.Join(
        '\n',
        Directory.GetFiles(Repository.PathOf("src"), "*.sql", SearchOption.AllDirectories)
            .OrderBy(Path.GetFileName, StringComparer.Ordinal)
            .Select(File.ReadAllText));

    private static readonly List<Relation> Relations = Read();

    public static List<Relation> Tables { get; } = Relations.FindAll(each => !each.IsView);

    public static List<Relation> Views { get; } = Relations.FindAll(each => each.IsView);

    public static List<Type> OwnersOf(string table) =>
        [.. Types.Where(type => type.GetCustomAttribute<OwnsAttribute>()?.Tables.Contains(table) == true)];

    private static List<Relation> Read()
    {
        using var home = TestHome.WithPolicyViews();
        return home.Select("name, type, sql FROM sqlite_schema WHERE type IN ('table', 'view') ORDER BY name")
            .FindAll(row => !row["name"].StartsWith("sqlite_", StringComparison.Ordinal))
            .ConvertAll(row => new Relation(
                row["name"],
                row["type"] == "view",
                CommentAbove(row["name"]),
                home.Select($"name, type FROM pragma_table_xinfo('{row["name"]}')")
                    .ConvertAll(column => new Column(
                        column["name"],
                        column["type"],
                        CommentBeside(column["name"], row["name"], row["sql"])))));
    }

    private static string CommentAbove(string name)
    {
        var comments = Regex.Matches(Scripts, $@"((?:^--.*\n)+)CREATE (?:TABLE|VIEW) {name}\b", RegexOptions.Multiline);
        return comments.LastOrDefault()?.Groups[1].Value.Replace("-- ", "").Replace('\n', ' ').Trim() ?? "";
    }

    // A table's column starts its line, or was added later. A view's may be named by AS.
    private static string CommentBeside(string column, string table, string definition)
    {
        var inPlace = Regex.Match(
            definition, $@"(?:^ +{column} +[A-Z][^\n]*?|(?:^ +|AS |\.){column},? +)-- (.*)", RegexOptions.Multiline);
        var added = Regex.Match(Scripts, $@"ALTER TABLE {table} ADD COLUMN {column} .*-- (.*)");
        return (inPlace.Success ? inPlace : added).Groups[1].Value;
    }

    public sealed record Relation(string Name, bool IsView, string Comment, List<Column> Columns);

    public sealed record Column(string Name, string Type, string Comment);
}
