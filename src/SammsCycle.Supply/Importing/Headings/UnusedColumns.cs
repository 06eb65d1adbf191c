namespace SammsCycle.Supply.Importing;

/// <summary>Names the columns that are not read although they look like stock, orders, prices or demand.</summary>
internal static class UnusedColumns
{
    private const int MostNamed = 8;

    private const string NotAmounts =
        "date|days|id|no|number|code|point|min|max|minimum|maximum|safety|re ?order|back|cent(re|er)|forecast"
        + "|turnover|tax|discount|opening";

    private const string OtherScales = "000 ?s?|thousands?|millions?|cents?|pence|per (pack|box|case|carton)";
    private const string Prices = "price|cost|rate|mrp";
    private const string Money = "value|total|amount|revenue";

    public static IEnumerable<string> Warnings(IReadOnlyList<SheetColumn> columns)
    {
        var unused = columns.Where(column => column is { Meaning: null, Period: null } && column.Cells.AreFigures)
            .ToList();
        var named = unused.Select(column => WarningOf(column, columns)).OfType<string>().Take(MostNamed).ToList();
        var givesNoAmounts = !columns.Any(column =>
            column.Period is not null || column.Meaning?.Target is Target.OnHand or Target.Demand);
        if (named.Count == 0 && givesNoAmounts && unused.Count > 0)
        {
            var options = unused.Take(MostNamed).Select(column => column.MapTo(Target.OnHand));
            named.Add($"no heading says which column is the stock on hand; if one is, add {Wording.Either(options)}");
        }

        return named;
    }

    private static string? WarningOf(SheetColumn column, IReadOnlyList<SheetColumn> columns)
    {
        if (Likeness(column, columns) is not var (what, targets))
        {
            return null;
        }

        if (column.Mentions(OtherScales))
        {
            return $"\"{column.Heading}\" looks like {what}, but is not counted in single units and whole dollars, "
                + "so it is not used; add a column that is";
        }

        var options = Wording.Either(targets.Select(column.MapTo));
        return columns.FirstOrDefault(other => targets.Any(other.Gives)) is { } used
            ? $"\"{column.Heading}\" looks like {what}, but \"{used.Heading}\" is read as that; to use it instead, "
                + $"add {options}"
            : $"\"{column.Heading}\" looks like {what}, but is not used; if it is that, add {options}";
    }

    private static (string What, string[] Targets)? Likeness(SheetColumn column, IReadOnlyList<SheetColumn> columns)
    {
        if (column.Mentions(NotAmounts))
        {
            return null;
        }

        var isLog = columns.Any(each => each.Gives(Target.Demand));
        var hasPrice = columns.Any(each => each.Mentions(Prices));
        if (column.Mentions(Prices) || (column.Mentions("^value$") && !isLog && !hasPrice))
        {
            var target = column.Mentions("cost") ? Target.Cost : Target.Price;
            return column.Mentions("total|fixed|holding|inventory") ? null : ("a price", [target]);
        }

        if (column.Mentions("demand|usage|sales|consumption|issues|issued|sold|used") && !column.Mentions(Money))
        {
            return columns switch
            {
                _ when columns.Any(each => each.Period is not null) =>
                    PeriodText.IsNotHistory(column.WholeHeading) ? null : ("a month's demand", ["yyyy-MM"]),
                _ when isLog => ("demand", [Target.Demand]),
                _ => ("demand", [Target.AnnualDemand, Target.MonthlyDemand]),
            };
        }

        return column switch
        {
            _ when column.Mentions("value|revenue") => null,
            _ when column.Mentions("(on)?order(s|ed)?|pos?|pending|incoming|inbound|transit|outstanding|due") =>
                ("what is on order", [Target.OnOrder]),
            _ when column.Mentions("stock|inventory|on ?hand|qty|quantity|units|balance|available|count|remaining") =>
                ("stock on hand", [Target.OnHand]),
            _ => null,
        };
    }
}
