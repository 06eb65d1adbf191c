using SammsCycle.Batch.Files;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Policy;

/// <summary>
/// What a new home starts with: one depot, the mandatory policy records, and a view of each table for analysts.
/// </summary>
[Joins("policy_record")]
internal static class DefaultPolicy
{
    public static IEnumerable<Card> Deck(CentreView centre) =>
        from file in EmbeddedFile.In(typeof(DefaultPolicy).Assembly, "policy")
        from line in file.ReadText().Split('\n', StringSplitOptions.RemoveEmptyEntries)
        let card = new Card(line).With(HouseFields.To, centre.Ric)
        select card.Text(PolicyTable.NumberField) == TransferDefaults.Table.Number
            ? TransferDefaults.ForThisCentre(card, centre.Settings)
            : card;

    /// <summary>Adds whatever is missing, so that it also serves a home that an earlier version made.</summary>
    public static void Install(Centre centre, IReadOnlyList<PolicyTable> tables)
    {
        Activities.EnsureDepot(centre.Db, Activities.FirstDepot);
        foreach (var card in Deck(centre))
        {
            var at = tables.Single(table => table.Number == card.Text(PolicyTable.NumberField)).KeyOf(card);
            if (PolicyFile.Find(centre.Db, at) is null)
            {
                PolicyFile.Save(centre.Db, at, card, shipped: true);
            }
        }

        centre.Db.Script(
            string.Concat(tables.SelectMany(table => table.Layouts.Select(layout => View(table, layout)))));
    }

    private static string View(PolicyTable table, Layout layout)
    {
        var name = $"policy_{layout.Name[3..].Replace('-', '_').ToLowerInvariant()}";
        var format = table.Formats[table.Layouts.ToList().IndexOf(layout)];
        var columns = layout.Fields.Where(field =>
            field.First > PolicyTable.NumberField.Last && field.Name != PolicyTable.Action.Name)
            .Select(field => $"{ValueOf(field)} AS \"{field.Name}\"");
        return $"""
            DROP VIEW IF EXISTS {name};
            CREATE VIEW {name} AS SELECT {string.Join(", ", columns)} FROM policy_record WHERE number = '{table.Number}'
            AND {format.SqlFilter};

            """;
    }

    private static string ValueOf(Field field)
    {
        var text = $"nullif(rtrim(substr(image, {field.First}, {field.Width})), '')";
        return field.IsNumber ? $"{text} * {field.ToTyped("1".PadLeft(field.Width, '0'))}" : text;
    }
}
