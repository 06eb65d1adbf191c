using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>
/// Tells a log, which has a row for each issue or each month, from a list, which has one for each item. The same
/// heading, "Quantity", is demand in the one and stock in the other.
/// </summary>
internal sealed class SheetShape(List<SheetColumn> columns, Questions questions)
{
    private const string OtherDates = "expiry|expires?|exp|due|last|next|manufactured?|mfg|valid|before|birth";
    private const string Dealings = "invoice|customer|transaction|(order|sales?) (no|number|id)|(id|number) sales";
    private const string StockWords = "stock|inventory|hand|balance";
    private const string Amounts = @"\w*(quantity|qty|demand)\w*|units|volume|sold|used|issued|usage|consumption";
    private const string NoAmounts = @"id|no|\w*number|code|price\w*|cost|value|forecast|store|year|month|day";

    /// <summary>The column that might date a log's rows; null if none could.</summary>
    public static SheetColumn? DateAmong(IReadOnlyList<SheetColumn> columns) =>
        columns.Where(column => column.Gives(Target.Month))
            .MaxBy(column => (column.IsSettled, column.Cells.AreDates, column.Meaning!.Certainty))
        ?? columns.FirstOrDefault(column => column.IsFree && column.Cells.AreDates && !column.Mentions(OtherDates));

    /// <summary>Whether a heading, such as "Qty", leaves open what it counts.</summary>
    public static bool IsBareQuantity(SheetColumn column) =>
        UsualHeadings.Of(column.Heading)?.Target == Target.Quantity;

    /// <summary>
    /// Gives the columns of dates and quantities their meanings, and says whether the sheet is a log.
    /// </summary>
    public bool Settle()
    {
        var hasPeriods = columns.Exists(column => column.Period is not null);
        var date = hasPeriods ? null : DateAmong(columns);

        // Beside a quantity, "Sales" is money.
        var amount = columns.Where(column => column.Meaning?.Target is Target.Demand or Target.Quantity)
            .MaxBy(column => (column.IsSettled, Rank: RankOf(column)));
        if (date is not null && (amount is null || MayBeMoney(amount)))
        {
            AskForAmount(date, amount);
        }

        if (date is not null && amount is not null && IsLog(date, amount))
        {
            SettleLog(date, amount);
            return true;
        }

        if (!hasPeriods && amount is { IsSettled: false } && columns.Find(Movements.AreIn) is { } type)
        {
            questions.Doubt(
                $"\"{type.Heading}\" shows that the rows are movements, but no heading says which column dates them; "
                + $"add --map \"HEADING={Target.Month}\", or if they are stock, {amount.MapTo(Target.OnHand)}");
        }

        SettleList(hasPeriods);
        return false;

        static int RankOf(SheetColumn column) =>
            column.Gives(Target.Demand) ? (column.Mentions("^sales$") ? 0 : 2) : 1;
    }

    private static bool MayBeMoney(SheetColumn amount) => !amount.IsSettled && amount.Mentions("^sales$");

    private bool SaysWhatHappened(SheetColumn date) =>
        date.IsSettled
        || (date.Gives(Target.Month) && !date.Mentions("^(date|date ?time|timestamp|ts)$"))
        || columns.Exists(column => column.Mentions(Dealings) || Movements.AreIn(column));

    private bool ItemsRecurOn(SheetColumn date) =>
        KeyColumns.Claimed(columns).Any(key => key.Cells.Recur && key.Cells.VaryIn(date));

    // The sheet has the shape of a log, but no heading is plainly that of its units.
    private void AskForAmount(SheetColumn date, SheetColumn? sales)
    {
        var figures = columns.FindAll(column =>
            column.IsFree && column.Cells.AreFigures && !column.Mentions(NoAmounts));
        var likely = figures.FindAll(column => column.Mentions(Amounts));
        var hasStock = columns.Exists(column =>
            column.Gives(Target.OnHand) || (column.Meaning?.Target == Target.OnHand && column.Mentions(StockWords)));
        var offered = (sales, likely) switch
        {
            (null, _) when hasStock => [],
            (null, []) => ItemsRecurOn(date) ? figures : [],
            (null, _) => ItemsRecurOn(date) || SaysWhatHappened(date) ? likely : [],
            (_, []) when sales.Cells.Sample.All(IsWhole) => [],
            _ => likely.Append(sales).ToList(),
        };
        if (offered.Count > 0)
        {
            var options = offered.Select(column => column.MapTo(Target.Demand))
                .Append(string.Join(' ', offered.Select(column => column.MapTo(Target.Ignore))));
            questions.Doubt(
                $"the rows look like a log, dated by \"{date.Heading}\", but no heading plainly gives the units that "
                + $"were issued, as against money or orders; add {Wording.Either(options)}");
            likely.ForEach(column => column.Meaning = null);
        }

        static bool IsWhole(string cell) => SheetNumbers.Readings(cell) switch
        {
            ({ } withPoint, _) => decimal.IsInteger(withPoint),
            (_, var withComma) => decimal.IsInteger(withComma ?? 0),
        };
    }

    private bool IsLog(SheetColumn date, SheetColumn amount)
    {
        var isHeadedAsDate = date.Gives(Target.Month);
        var saysWhatHappened = SaysWhatHappened(date);
        var recurs = ItemsRecurOn(date);
        if (amount.Gives(Target.Demand))
        {
            return isHeadedAsDate || saysWhatHappened || recurs || amount.IsSettled;
        }

        if (saysWhatHappened || (isHeadedAsDate && (recurs || amount.IsSettled || Has(Target.OnHand))))
        {
            return true;
        }

        if (isHeadedAsDate || recurs)
        {
            var (stock, demand) = (amount.MapTo(Target.OnHand), amount.MapTo(Target.Demand));
            questions.Doubt(
                $"\"{amount.Heading}\" may be the stock on hand, or what was issued on the dates in "
                + $"\"{date.Heading}\"; add {(recurs ? $"{demand} or {stock}" : $"{stock} or {demand}")}");
            amount.Meaning = new Meaning(isHeadedAsDate ? Target.Demand : Target.OnHand, Certainty.Usual);
        }

        return isHeadedAsDate;
    }

    private void SettleLog(SheetColumn date, SheetColumn amount)
    {
        var rank = amount.Meaning!.Certainty;
        foreach (var column in columns.Where(column => column != amount && column != date))
        {
            var isSecondBest = column.Meaning?.Target switch
            {
                Target.Quantity => true,
                Target.Demand => !amount.Gives(Target.Demand) || column.Mentions("^sales$"),
                Target.Month => column.Meaning.Certainty > date.Meaning?.Certainty || !column.Cells.AreDates,
                Target.Year => date.Cells.AreDates,
                Target.OnHand => column.IsFree && !column.Mentions(StockWords),
                Target.MovementType => !IsBareQuantity(amount) && !Movements.AreIn(column),
                _ => false,
            };
            column.Meaning = isSecondBest && !column.IsSettled ? null : column.Meaning;
        }

        amount.Meaning = new Meaning(Target.Demand, rank == Certainty.Doubtful ? Certainty.Usual : rank);
        date.Meaning = date.Gives(Target.Month) ? date.Meaning : new Meaning(Target.Month, Certainty.Usual);
        if (!Has(Target.MovementType) && columns.Find(each => each.IsFree && Movements.AreIn(each)) is { } type)
        {
            type.Meaning = new Meaning(Target.MovementType, Certainty.Usual);
        }

        Drop(Certainty.Exact, Target.AnnualDemand, Target.MonthlyDemand);
    }

    private void SettleList(bool hasPeriods)
    {
        foreach (var column in columns.Where(column => column.Meaning?.Target == Target.Quantity))
        {
            var certainty = column.Meaning!.Certainty switch
            {
                >= Certainty.Remembered => column.Meaning.Certainty,
                _ when !hasPeriods && columns.Exists(each => each.Mentions(Dealings)) => Certainty.Doubtful,
                > Certainty.Doubtful => Certainty.Usual,
                _ => Certainty.Doubtful,
            };
            column.Meaning = new Meaning(Target.OnHand, certainty);
        }

        var hasOtherDemand = hasPeriods || Has(Target.AnnualDemand) || Has(Target.MonthlyDemand);
        if (!hasOtherDemand && columns.Find(column => column.Gives(Target.Demand)) is { } demand)
        {
            string[] targets = [Target.AnnualDemand, Target.MonthlyDemand, Target.Ignore];
            questions.Doubt(
                $"\"{demand.Heading}\" is demand, but nothing says over how long; add "
                + Wording.Either(targets.Select(demand.MapTo)));
        }

        // A date that the planner has named in a list says which of an item's counts is the latest.
        Drop(hasPeriods ? Certainty.Given : Certainty.Exact, Target.Month);
        Drop(Certainty.Given, Target.Demand, Target.Year, Target.MovementType);
        if (hasPeriods)
        {
            Drop(Certainty.Exact, Target.AnnualDemand, Target.MonthlyDemand);
        }
    }

    private bool Has(string target) => columns.Exists(column => column.Gives(target));

    private void Drop(Certainty upTo, params string[] targets)
    {
        foreach (var column in columns.Where(each => targets.Contains(each.Meaning?.Target)))
        {
            column.Meaning = column.Meaning!.Certainty <= upTo ? null : column.Meaning;
        }
    }
}
