namespace SammsCycle.Supply.Availability;

/// <summary>Lines 43 to 55, which count items and stock. It follows the count of requisitions, which says what items are owed.</summary>
internal static class ItemCount
{
    /// <summary>The age band of stock that was already in condition L when it was loaded.</summary>
    public const string AgeUnknown = "X";

    private const string Kinds = "ssc, coalesce(lr_code, ''), effective_date";

    public static void Take(Database db, Period period, Classifier classifier, Tally tally)
    {
        CountOwedItems(db, tally);
        foreach (var (counts, items, value) in db.Read(
            $"""
            SELECT {Kinds}, sum(key_code NOT LIKE 'D%'), total(cost * (SELECT total(quantity) FROM balance WHERE nsn = item.nsn))
            FROM item LEFT JOIN {Transfers.Known} USING (nsn) GROUP BY 1, 2, 3
            """,
            row => (CountsOf(row), row.Long(), row.Double())))
        {
            counts.Add(Measure.Items, items);
            counts.Add(Measure.InventoryValue, (long)Math.Round(value));
        }

        Nsn? previous = null;
        foreach (var (counts, nsn, dollars, since, backorders) in db.Read(
            $"""
            SELECT {Kinds}, nsn, quantity, cost,
                   (SELECT max(date) FROM stock_transaction entry WHERE entry.nsn = lot.nsn AND entry.quantity > 0
                    AND (entry.location, entry.purpose, entry.condition) = (lot.location, lot.purpose, 'L')),
                   (SELECT count(DISTINCT requisition) FROM requisition_line line WHERE line.nsn = lot.nsn AND status = 'BB')
            FROM balance lot CROSS JOIN item USING (nsn) LEFT JOIN {Transfers.Known} USING (nsn)
            WHERE condition = 'L' AND quantity > 0 ORDER BY nsn
            """,
            row => (CountsOf(row), row.Nsn(), row.Long() * row.Money(), row.DateOrNull(), row.Long())))
        {
            counts.Count(Measure.ConditionLItems, nsn != previous);
            counts.Add(Measure.ConditionLBackorders, nsn != previous ? backorders : 0);
            counts.AddDollars(Measure.ConditionLValue, dollars);
            counts.Add(Measure.ConditionLLines, 1, since is { } date ? period.AgeOf(date) : AgeUnknown);
            previous = nsn;
        }

        Counts CountsOf(Row row) => tally[classifier.OfItem(Classifier.ClassOf(row.Text()), row.Text(), row.DateOrNull())];
    }

    private static void CountOwedItems(Database db, Tally tally)
    {
        var facts = tally.Facts.Where(fact => fact.Measure is Measure.ItemEstablished or Measure.ItemOwed or Measure.ItemOwedAtStart)
            .ToLookup(fact => fact.Measure);
        var owedAtStart = facts[Measure.ItemOwedAtStart].Select(fact => fact.Detail).ToHashSet();
        foreach (var fact in facts[Measure.ItemEstablished].Where(fact => !owedAtStart.Contains(fact.Detail)))
        {
            tally.Add(fact with { Measure = Measure.ItemFirstEstablished });
        }

        using var stock =
            new OrderedRows<Nsn, bool>(db.Read("SELECT nsn FROM balance WHERE quantity > 0 ORDER BY nsn", row => (row.Nsn(), true)));
        foreach (var item in facts[Measure.ItemOwed].GroupBy(fact => new Nsn(long.Parse(fact.Detail))).OrderBy(item => item.Key))
        {
            foreach (var fact in stock.TakeOne(item.Key) ? [] : item.AsEnumerable())
            {
                tally.Add(fact with { Measure = Measure.ItemOwedWithNoStock });
            }
        }
    }
}
