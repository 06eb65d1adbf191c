using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Purchasing;

/// <summary>
/// Keeps the rows that ask to hurry an order, to cut one, or to move stock. Each night it studies the items that have
/// changed, and all that have such a row.
/// </summary>
[Joins("notice", "watch_item")]
internal static class Watch
{
    private static readonly WorkKind[] Kinds = [WorkKind.Expedite, WorkKind.Cutback, WorkKind.Transfer];

    private static readonly string WithRows =
        $"SELECT nsn FROM notice WHERE kind IN ({string.Join(", ", Kinds.Select(kind => kind.Sql))})";

    public static void Run(Centre centre)
    {
        var db = centre.Db;
        var scope = ItemScope.In($"{ItemsToWatch.Sql} UNION {WithRows}");
        var fresh = centre.ReadInBlocks(scope.Blocks(db), RowsOf).ToList();
        foreach (var kind in Kinds)
        {
            // A row keeps its date, so that one which was put off does not come back unless it grows.
            var old = Notices.Of(db, kind, ItemScope.All).ToDictionary(each => (each.Nsn, each.Reference));
            foreach (var row in fresh.Where(each => each.Kind == kind))
            {
                var isNew = !old.Remove((row.Nsn, row.Reference), out var before);
                var now = row with { Since = before?.Since ?? row.Since };
                if (now != before)
                {
                    Notices.Save(db, now);
                }

                centre.Output.Count($"new {kind} rows", isNew ? 1 : 0);
            }

            foreach (var gone in old.Values)
            {
                Notices.Delete(db, kind, gone.Nsn, gone.Reference);
            }
        }

        ItemsToWatch.Clear(db);
    }

    /// <summary>Describes each row that the last night should have changed, and did not.</summary>
    public static IEnumerable<string> Stale(CentreView centre)
    {
        if (LastReview.IsOutdated(centre))
        {
            return [];
        }

        var fresh = RowsOf(centre, ItemScope.In(WithRows))
            .ToDictionary(row => (row.Kind, row.Nsn, row.Reference), row => row.Quantity);
        return from row in Kinds.SelectMany(kind => Notices.Of(centre.Db, kind, ItemScope.All))
               let now = fresh.GetValueOrDefault((row.Kind, row.Nsn, row.Reference))
               where now != row.Quantity && !ItemReview.IsPending(centre.Db, Nir.Get(centre.Db, row.Nsn))
               select $"{row.Nsn} has a row to {row.Kind} {row.Quantity}, and a fresh study gives {now}";
    }

    /// <summary>The rows that a study calls for.</summary>
    public static IEnumerable<Notice> RowsOf(CentreView centre, OrderStudy study)
    {
        if (study.Expedite is { Due: var due })
        {
            yield return Row(WorkKind.Expedite, due.Document, due.Quantity, StudyWords.ToHurry(centre, study));
        }

        if (study is { Cutback: { } cutback, HurriesAndCuts: false })
        {
            var first = cutback.Cuts[0].Due.Document;
            yield return Row(WorkKind.Cutback, first, cutback.Quantity, StudyWords.ToCut(centre, study));
        }

        foreach (var move in study.Transfers)
        {
            yield return Row(WorkKind.Transfer, move.Reference, move.Quantity, StudyWords.ToMove(centre.Db, move));
        }

        Notice Row(WorkKind kind, string reference, long quantity, string reason) =>
            new(kind, study.Levels.Item.Nsn, reference, centre.Date, quantity, reason);
    }

    private static IEnumerable<Notice> RowsOf(CentreView centre, ItemScope scope) =>
        OrderStudy.Of(centre, scope).SelectMany(study => RowsOf(centre, study));
}
