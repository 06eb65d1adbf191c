using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>
/// Merges a file's rows into the history. Rows may come in any order and in any number, so they are staged in a
/// temporary table and merged source by source.
/// </summary>
internal sealed class DemandLoad
{
    private readonly Database db;
    private readonly LoadFile file;
    private YearMonth first = new(int.MaxValue);
    private YearMonth last;

    public DemandLoad(Database db, LoadFile file)
    {
        (this.db, this.file) = (db, file);
        db.Script("""
            CREATE TEMP TABLE IF NOT EXISTS staged_demand (
                nsn, location, service, demand_code, zone, row, first_month, last_month, months,
                PRIMARY KEY (nsn, location, service, demand_code, zone, row)
            ) WITHOUT ROWID
            """);
    }

    /// <summary>Stages a row, which replaces every month from its first to its last.</summary>
    public void Add(DemandSource source, List<MonthOfDemand> months)
    {
        var (from, to) = (months[0].Month, months[^1].Month);
        (first, last) = (YearMonth.Min(first, from), YearMonth.Max(last, to));
        if (months.Count == to - from + 1)
        {
            months.RemoveAll(month => month.IsEmpty);
        }
        else
        {
            // Months are skipped between the columns, so the empty ones must be named and the rest left alone.
            (from, to) = (default, default);
        }

        db.Run(
            "INSERT INTO staged_demand VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)",
            source.Nsn, source.Location, source.Service, source.DemandCode, source.Zone, file.RowNumber, from.Index, to.Index, DemandSeries.Pack(months));
    }

    public void Merge()
    {
        var rows = new List<StagedRow>();
        var staged = db.Read(
            "SELECT * FROM staged_demand ORDER BY 1, 2, 3, 4, 5, 6",
            row => new StagedRow(
                new DemandSource(row.Nsn(), row.Text(), row.Text(), row.Text(), row.Text()), row.Int(), new(row.Int()), new(row.Int()), DemandSeries.Unpack(row.Blob())));
        foreach (var row in staged)
        {
            if (rows.Count > 0 && rows[0].Source != row.Source)
            {
                MergeSource(rows);
            }

            rows.Add(row);
        }

        if (rows.Count > 0)
        {
            MergeSource(rows);
        }

        db.Run("DELETE FROM staged_demand");
    }

    private void MergeSource(List<StagedRow> rows)
    {
        var source = rows[0].Source;
        var months = rows is [var only] ? only.Months : Combine(rows);
        var stream = new DemandStream(first, last, months);
        if (DemandHistory.Find(db, source) is { } old)
        {
            months.AddRange(old.Months.Where(month => !rows.Exists(row => row.Replaces(month.Month))).ToList());
            months.Sort((left, right) => left.Month.CompareTo(right.Month));
            stream = new DemandStream(YearMonth.Min(first, old.First), YearMonth.Max(last, old.LoadedThrough ?? last), months);
        }

        DemandHistory.Save(db, source, stream);
        ForecastRebuild.Mark(db, source.Nsn);
        ItemReview.Mark(db, source.Nsn);
        rows.Clear();
    }

    // A month may have two rows, as an export writes them: one for its demand and one for its returns.
    private List<MonthOfDemand> Combine(List<StagedRow> rows)
    {
        var seen = new Dictionary<(YearMonth, bool), int>();
        foreach (var row in rows)
        {
            var key = (row.From, row.From == row.To && row.Months is [{ Returned: > 0 }]);
            if (!seen.TryAdd(key, row.Number))
            {
                file.Reject(row.Number, "nsn", $"\"{row.Source.Nsn}\" has the same key as row {seen[key]}; add the two together, or keep one");
            }
        }

        return
        [
            .. rows.SelectMany(row => row.Months).GroupBy(month => month.Month).OrderBy(group => group.Key).Select(group => new MonthOfDemand(
                group.Key, group.Sum(each => each.Quantity), group.Sum(each => each.Frequency), group.Sum(each => each.Returned), group.Sum(each => each.ReturnFrequency))),
        ];
    }

    private sealed record StagedRow(DemandSource Source, int Number, YearMonth From, YearMonth To, List<MonthOfDemand> Months)
    {
        public bool Replaces(YearMonth month) => (month >= From && month <= To) || Months.Exists(each => each.Month == month);
    }
}
