using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Explanation;

/// <summary>From an item's record, and what the catalogue has taught, to its optimised point and quantity.</summary>
internal static class OptimisedExplanation
{
    public static void Write(Levels levels, OptimisedChoice choice, Narrative text)
    {
        var (record, pattern, point) = choice;
        var fit = levels.Policy.Fit!;
        var lessons = fit.Lessons;
        var counted = fit.CountsDollars ? "dollars" : "lines";
        text.Line("Chance of demand", $"{pattern.Chance:0.00}", record.Demands == 0
            ? "a month, as for other items that have had none"
            : $"a month: it had demand in {record.Demands} of {record.Months}, or {record.Rate:0.00}, and lately "
              + $"{record.RecentRate:0.00}; the catalogue's past weighs those {lessons.ChanceOfRecord:0.00} and "
              + $"{lessons.ChanceOfRecent:0.00}, and adds {lessons.ChanceBase:0.00}");
        var basis = record.Demands == 0 ? "as for items of its cost" : $"its own median is {Math.Exp(record.Size):0.#}";
        text.Line(
            "Size of that demand",
            $"{Math.Exp(pattern.LogSize):0.#}",
            $"{basis}; one in ten is over {Math.Exp(pattern.LogSize + (1.28 * pattern.Spread)):0.#}"
            + (choice.IsAtManagersQfd ? "; scaled to the manager's QFD" : ""));
        text.Line(
            "Optimised point",
            point.ReorderPoint,
            $"should fill {point.Availability:0.0%} of {counted}, holding {point.Stock:0.0} on average");
        text.Line("Order quantity", point.Quantity, $"about {12 * point.MonthlyBuys:0.0} buys a year");
        text.Say(choice.Options.IsIdle
            ? $"It has had no demand for {record.QuietMonths} months, so it is bought only for backorders."
            : WhyThisPair(levels, fit, counted));
        text.Line(
            "Safety level", levels.SafetyLevel, "the point less forecast lead time demand, and not below zero");
    }

    private static string WhyThisPair(Levels levels, StockingFit fit, string counted)
    {
        var item = levels.Item;
        var (worth, price) = fit.MultipliersFor(item);
        var line = fit.CountsDollars ? $"${fit.Typical.Line:N2} of demand" : "line";
        var weight = item.Criticality.Weight;
        var weighed = weight == 1 ? "" : $" At {item.Criticality} criticality, its lines count {weight} times.";
        var source = fit.Given is null
            ? $"Those rates filled {fit.Calibration.Reached:0.0%} of {counted} when the catalogue's past was replayed."
            : "Those rates are set by the policy in force.";
        return $"This pair has the least stock value, less ${worth:N0} for each {line} that it fills in a month, plus "
            + $"${price:N0} for each buy. {source}{weighed} Its floor is "
            + $"{Math.Max(item.AvailabilityFloor, levels.Policy.WeaponSystemPercent)}%.";
    }
}
