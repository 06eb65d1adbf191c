using SammsCycle.Batch.Configuration;

namespace SammsCycle.Supply.Common;

/// <summary>A value that stands in for a setting, and the home's own value that it has replaced.</summary>
internal sealed record AdoptedSetting(string Name, string Value, string Replaced);

/// <summary>
/// The settings of an adopted policy. They are kept in the database and not in appsettings.json, so that a rerun or a
/// restore has them from the run that adopted them on, and no earlier.
/// </summary>
[Owns("adopted_setting")]
internal static class AdoptedSettings
{
    public static List<AdoptedSetting> In(DatabaseReader db) =>
    [
        .. db.HotRead(
            "SELECT name, value, replaced FROM adopted_setting ORDER BY name",
            row => new AdoptedSetting(Name: row.Text(), Value: row.Text(), Replaced: row.Text())),
    ];

    /// <summary>The settings in force. Whoever has changed one that the policy replaced has the last word.</summary>
    public static Settings Over(DatabaseReader db, Settings own)
    {
        var adopted = In(db);
        if (adopted.Count == 0 || adopted.Exists(each => IsOverruled(each, own)))
        {
            return own;
        }

        var values = new Dictionary<string, string>(own.Values);
        adopted.ForEach(each => values[each.Name] = each.Value);
        return new Settings(values) { Later = own.Later };
    }

    public static void Replace(Database db, IEnumerable<AdoptedSetting> settings)
    {
        db.Execute("DELETE FROM adopted_setting");
        foreach (var each in settings)
        {
            db.Execute("INSERT INTO adopted_setting (name, value, replaced) VALUES (@Name, @Value, @Replaced)", each);
        }
    }

    /// <summary>The setting whose change has ended the policy; null if there is no policy, or it stands.</summary>
    public static string? OverruledBy(CentreView centre) =>
        In(centre.Db).Find(each => IsOverruled(each, centre.OwnSettings))?.Name;

    // A program that rewrites the file may write 85 as 85.0, or true as True.
    private static bool IsOverruled(AdoptedSetting adopted, Settings own)
    {
        var now = own.Values.GetValueOrDefault(adopted.Name, adopted.Replaced);
        return decimal.TryParse(now, out var number) && decimal.TryParse(adopted.Replaced, out var was)
            ? number != was
            : !now.Equals(adopted.Replaced, StringComparison.OrdinalIgnoreCase);
    }
}
