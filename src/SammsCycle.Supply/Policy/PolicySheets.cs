using SammsCycle.Cards.Decks;

namespace SammsCycle.Supply.Policy;

/// <summary>
/// A policy table as a spreadsheet. Its export is a deck of typed GM cards, so it can be put in the inbox as it is.
/// Loading it instead adds or replaces each row, and takes all of them or none.
/// </summary>
internal static class PolicySheets
{
    public static MasterFile Of(PolicyTable table, PolicyChange change)
    {
        var fields =
            table.Layouts.SelectMany(layout => layout.Fields).OrderBy(field => field.First > 76 ? field.First : 0);
        return MasterFile.Of(
            $"policy-{table.Number}",
            $"{table.Title}.",
            table.ColumnsOf(fields),
            centre => PolicyFile.Records(centre.Db, table.Number)
                .Select(card =>
                    card.With(HouseFields.To, centre.Ric).With(PolicyTable.Action, PolicyTable.Replace))) with
        {
            Load = (centre, path, request) => Load(centre, path, table, change, request),
            Key =
            [
                .. table.Layouts.SelectMany(layout => layout.Fields)
                    .Where(field => field.First is > 6 and <= 22)
                    .Select(field => field.Name),
            ],
        };
    }

    private static void Load(Centre centre, string path, PolicyTable table, PolicyChange change, LoadRequest request)
    {
        var options = new DeckOptions
        {
            Warn = centre.Output.Warn,
            Notation = request.Notation,
            Aliases = new Aliases("part_number", "nsn", typed => request.FindItem(centre.Db, typed)?.Digits),
        };
        var faults = new List<string>();
        var seen = new Dictionary<RecordKey, int>();
        foreach (var (row, typed, flaw) in Deck.Read(path, table.Layouts, options))
        {
            var causes = FaultBeforeEdit(table, row, typed, flaw, seen) is { } fault
                ? [fault]
                : Apply(centre, table, change, request.IsUpdate ? Completed(centre, table, typed) : typed);
            faults.AddRange(causes.Select(cause => $"{Path.GetFileName(path)} row {row}, {cause}"));
        }

        // An empty deck is sound, but here it is what a failed export leaves. A table with no records still has its
        // heading.
        if (new FileInfo(path).Length == 0)
        {
            faults.Add($"{Path.GetFileName(path)} is empty; start from `samms export policy-{table.Number}`");
        }

        if (faults.Count > 0)
        {
            throw new BadFileException(string.Join('\n', faults));
        }

        centre.Output.Count("rows loaded", seen.Count);
    }

    private static string? FaultBeforeEdit(
        PolicyTable table, int row, Card typed, Flaw? flaw, Dictionary<RecordKey, int> seen)
    {
        if (flaw is not null)
        {
            return flaw.Cause;
        }

        if (!table.Layouts[0].Covers(typed.Dic) || typed.Text(PolicyTable.NumberField) != table.Number)
        {
            return $"columns dic and table must hold ZTA and {table.Number}";
        }

        var key = table.KeyOf(typed);
        return seen.TryAdd(key, row) ? null : $"has the same key as row {seen[key]}; keep one of the two";
    }

    // In an update, what is left blank stays as it is on file.
    private static Card Completed(CentreView centre, PolicyTable table, Card typed)
    {
        var old = (PolicyFile.Find(centre.Db, table.KeyOf(typed)) ?? typed).With(HouseFields.To, centre.Ric);
        return table.LayoutOf(typed).Fields
            .Where(field => !typed.Has(field) && field.Name != PolicyTable.Action.Name)
            .Aggregate(typed, (card, field) => card.WithColumnsOf(old, field.First, field.Last));
    }

    private static List<string> Apply(Centre centre, PolicyTable table, PolicyChange change, Card typed)
    {
        var addsOrReplaces = typed.Text(PolicyTable.Action) is "" or PolicyTable.Add or PolicyTable.Replace;
        var action = PolicyFile.Find(centre.Db, table.KeyOf(typed)) is null ? PolicyTable.Add : PolicyTable.Replace;
        var card = new CardEdit(addsOrReplaces ? typed.With(PolicyTable.Action, action) : typed, Vrc.FieldInvalid);
        change.EditFields(card, centre);
        change.Edit(card, centre);
        if (!card.HasFaults)
        {
            change.Post(card.Card, centre);
        }

        var fields = table.LayoutOf(typed).Fields;
        return
        [
            .. card.Faults.Select(fault =>
                $"column {fields.Last(field => field.First <= fault.First).Name} ({fault.Message})"),
        ];
    }
}
