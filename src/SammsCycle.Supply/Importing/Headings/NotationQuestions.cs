using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>Asks how numbers and dates are written, where a column that is read could go either way.</summary>
internal static class NotationQuestions
{
    public static void Ask(TableLayout table, Questions questions)
    {
        AskDecimalMark(table, questions);
        var profile = table.Profile;
        var undecided = table.Columns
            .Where(column => column.Gives(Target.Month) || column.Gives(Target.DueDate))
            .FirstOrDefault(each => profile[each.Index].OpenDate is not null && profile.DayFirstIn(each.Index) is null);
        if (undecided is not null && profile[undecided.Index].OpenDate is var (row, cell))
        {
            questions.Ask(
                $"the dates under \"{undecided.Heading}\", such as {cell} in row {row}, do not show whether the day "
                + $"or the month comes first; {Notation.HowToGiveOrder}");
        }
    }

    private static void AskDecimalMark(TableLayout table, Questions questions)
    {
        var profile = table.Profile;
        var unproven = table.Columns.Where(column => column.IsOfNumbers)
            .Where(each => profile[each.Index].OpenNumber is not null && profile.ProvenMarkIn(each.Index) is null)
            .ToList();
        if (unproven.Find(column => profile.DecimalMarkIn(column.Index) is null || IsOddCount(column)) is { } open)
        {
            questions.Doubt($"{Readings(open)}, and no other number shows which; {Notation.HowToGiveMark}");
        }
        else if (unproven is [var presumed, ..])
        {
            questions.Warn($"{Readings(presumed)}. The first is taken; for the second, add --decimal comma");
        }

        // A point is presumed between commas, but a count of 1.500 is as likely to be fifteen hundred.
        bool IsOddCount(SheetColumn column) =>
            (column.Period is not null || Target.IsCount(column.Meaning!.Target))
            && profile[column.Index].OpenNumber!.Value.Cell.Contains('.');

        string Readings(SheetColumn column)
        {
            var (row, cell) = profile[column.Index].OpenNumber!.Value;
            var (withPoint, withComma) = SheetNumbers.Readings(cell);
            return $"\"{cell}\" under \"{column.Heading}\" in row {row} is {withPoint:0.###} with a decimal point and "
                + $"{withComma:0.###} with a decimal comma";
        }
    }
}
