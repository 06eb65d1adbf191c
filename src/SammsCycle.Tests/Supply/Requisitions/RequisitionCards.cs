namespace SammsCycle.Tests.Supply.Requisitions;

internal static class RequisitionCards
{
    public const string NextNight = "2026-12-10";

    /// <summary>The document number of an Army requisition of 8 December 2026.</summary>
    public static string Doc(int serial) => $"W81ABC6342{serial:0000}";

    /// <summary>A MILSTRIP card for screws, at priority 12.</summary>
    public static string Strip(string dic, int serial, long quantity, params (int Column, string Text)[] entries) =>
        Punched($"{dic}S9TS5305010000001  EA{quantity:00000}{Doc(serial)}", [(51, "AXP"), (60, "12"), .. entries]);

    public static string Award(string nsn, long quantity, string request, string contract) =>
        ItemCard("YPA", nsn, (25, $"{quantity:000000000}{request}{contract}"));

    /// <summary>The serial, suffix, quantity and status of each line.</summary>
    public static string[] Lines(this TestHome home) =>
        [.. home.Export("requisitions")
            .Select(row => $"{int.Parse(row["document"][10..])}{row["suffix"]} {row["quantity"]} {row["status"]}")];

    public static long Demand(this TestHome home) => home.Export("demand").Sum(row => long.Parse(row["quantity"]));
}
