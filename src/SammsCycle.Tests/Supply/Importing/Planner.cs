namespace SammsCycle.Tests.Supply.Importing;

/// <summary>What a planner does with a home.</summary>
internal static class Planner
{
    /// <summary>The headings of the months of 2026.</summary>
    public static readonly string Months = string.Join(',', Enumerable.Range(1, 12).Select(each => $"2026-{each:00}"));

    /// <summary>The same demand under each of <see cref="Months"/>.</summary>
    public static string Each(int demand) => string.Join(',', Enumerable.Repeat(demand, 12));

    /// <summary>Puts typed cards, or answers to the work list, in the inbox.</summary>
    public static TestHome HandInSheet(this TestHome home, params string[] lines)
    {
        File.WriteAllLines(Path.Combine(home.Inbox, $"typed-{Directory.GetFiles(home.Inbox).Length}.csv"), lines);
        return home;
    }

    /// <summary>Imports a sheet, which may be refused.</summary>
    public static Result Try(this TestHome home, string sheet, params string[] options) =>
        home.Run(["import", home.Write("sheet.csv", sheet), .. options]);

    /// <summary>Imports a sheet that must be taken, and gives all that was said.</summary>
    public static string Import(this TestHome home, string sheet, params string[] options)
    {
        var result = home.Try(sheet, options);
        Assert.True(result.Code == 0, result.Error);
        return result.Out + result.Error;
    }

    /// <summary>Imports a sheet that must be refused, and gives the reason.</summary>
    public static string ImportRefusal(this TestHome home, string sheet, params string[] options)
    {
        var result = home.Try(sheet, options);
        Assert.True(result.Code == 2, result.Out);
        return result.Error;
    }

    public static string[] Stock(this TestHome home) => home.Export("assets").Cells("part_number", "quantity");

    /// <summary>An item's months that had demand, each with its quantity.</summary>
    public static string[] DemandOf(this TestHome home, string part) =>
    [
        .. home.Export("demand").Where("part_number", part)
            .Where(row => row["quantity"] != "0")
            .Select(row => $"{row["month"]} {row["quantity"]}"),
    ];
}
