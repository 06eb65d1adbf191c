using System.Text.RegularExpressions;

namespace SammsCycle.Supply.Importing;

/// <summary>Asks about sheets whose headings make sense, but whose other columns or cells tell against that.</summary>
internal static partial class Misreadings
{
    private const string Purchases = "po( (no|number|id))?$|purchase order|due date|promised";
    private const string PriceUnits = "(price|pricing|cost) (uom|u ?m|unit of measure|units?)";

    public static void Ask(SheetReading reading)
    {
        AskIfMoney(reading);
        AskAboutPriceUnits(reading);
        NameQuarters(reading);
        if (reading.Giving(Target.Demand) is { IsSettled: false } amount && SheetShape.IsBareQuantity(amount))
        {
            AskIfLog(reading, amount);
        }
    }

    private static void AskIfMoney(SheetReading reading)
    {
        if (reading.Periods.FirstOrDefault(IsMoney) is { } month && reading.Options.PeriodsFrom is null)
        {
            reading.Questions.Doubt(
                $"\"{month.Heading}\" holds money, and demand is counted in units; to leave the months out, add "
                + $"--periods-from {ImportOptions.NoPeriods}. If they are units all the same, add --periods-from "
                + reading.Periods.MinBy(column => column.Index)!.Letter);
        }

        foreach (var column in reading.Columns.Where(each => each is { IsSettled: false, IsFree: false, Period: null }))
        {
            if (Target.IsCount(column.Meaning!.Target) && IsMoney(column))
            {
                reading.Questions.Doubt(
                    $"\"{column.Heading}\" holds money, and not units; add {column.MapTo(Target.Ignore)}, or if they "
                    + $"are units all the same, {column.MapTo(column.Meaning.Target)}");
            }
        }

        static bool IsMoney(SheetColumn column) => column.Cells.Mostly(cell => Currency().IsMatch(cell));
    }

    // In some trades a price is for a hundred (C) or a thousand (M), and a column says which.
    private static void AskAboutPriceUnits(SheetReading reading)
    {
        var units = reading.Columns.FirstOrDefault(column => column.IsFree && column.Mentions(PriceUnits)
            && column.Cells.Filled.Any(cell => cell.ToUpperInvariant() is "C" or "M"));
        if (units is not null && reading.Options.PricePer is null)
        {
            reading.Questions.Doubt(
                $"\"{units.Heading}\" has C or M, which would make a price that of 100 or 1,000; if so, add "
                + $"{units.MapTo(Target.PricePer)}. If each price is for one unit, add {units.MapTo(Target.Ignore)}");
        }
    }

    private static void NameQuarters(SheetReading reading)
    {
        var quarters = reading.Columns.Where(column => column.IsFree && column.Mentions("q[1-4]")).ToList();
        if (reading.Periods.Count == 0 && quarters is [var first, .., var last] && last.Cells.AreFigures)
        {
            reading.Questions.Warn(
                $"\"{first.Heading}\" to \"{last.Heading}\" look like quarters, and are not used, since history is "
                + $"kept by months; to take one of them as the quarterly forecast, add {last.MapTo(Target.Qfd)}");
        }
    }

    // Orders and lots have an item, a date and a quantity too.
    private static void AskIfLog(SheetReading reading, SheetColumn amount)
    {
        var date = reading.Giving(Target.Month)!;
        var isOfDealings = reading.Giving(Target.MovementType) is not null
            || reading.Columns.Any(column => column.Mentions("customer|invoice|sales?|issued?"));
        var (sign, what, target) = (With(Purchases), With("lot|batch|expiry")) switch
        {
            ({ } order, _) => (order, "orders that are open", Target.OnOrder),
            (_, { } lot) when date.Mentions("^date$") => (lot, "lots of stock", Target.OnHand),
            _ => default,
        };
        if (sign is not null && !isOfDealings && !date.IsSettled)
        {
            reading.Questions.Doubt(
                $"\"{sign.Heading}\" suggests that the rows are {what}; if so, add {amount.MapTo(target)} "
                + $"{date.MapTo(Target.Ignore)} --add-repeats. If they are issues, add {amount.MapTo(Target.Demand)}");
        }

        SheetColumn? With(string words) => reading.Columns.FirstOrDefault(column => column.Mentions(words));
    }

    [GeneratedRegex(@"\p{Sc}")]
    private static partial Regex Currency();
}
