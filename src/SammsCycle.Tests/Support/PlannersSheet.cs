using SammsCycle.Supply.Common;

namespace SammsCycle.Tests.Support;

/// <summary>Makes a home as a planner does, by importing a sheet, and sends it cards as spreadsheets.</summary>
internal static class PlannersSheet
{
    /// <summary>The history ends here, so the first night is in January 2027.</summary>
    public static readonly YearMonth LastMonth = new(2026, 12);

    /// <param name="headings">Those before the months of demand.</param>
    /// <param name="rows">Each item's cells under those, and its demand up to the last month.</param>
    public static TestHome Import(string headings, params (string Cells, long[] Demand)[] rows)
    {
        var count = rows[0].Demand.Length;
        var months = Enumerable.Range(1, count).Select(month => LastMonth - count + month);
        var lines = rows.Select(row => $"{row.Cells},{string.Join(',', row.Demand)}")
            .Prepend($"{headings},{string.Join(',', months)}");
        var home = new TestHome(initialized: false);
        home.Must("import", home.Write("parts.csv", string.Join('\n', lines)));
        return home;
    }

    public static long[] Months(int count, long each = 0) => [.. Enumerable.Repeat(each, count)];

    /// <summary>Runs a cycle with a sheet of cards, all of which must be posted.</summary>
    public static TestHome PostSheet(this TestHome home, string date, params string[] lines)
    {
        File.WriteAllLines(Path.Combine(home.Inbox, $"sheet-{home.Runs.Count}.csv"), lines);
        return home.PostOn(date);
    }
}
