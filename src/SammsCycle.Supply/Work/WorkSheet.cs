using System.Text.RegularExpressions;
using SammsCycle.Cards.Decks;
using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Work;

/// <summary>The work list as a sheet, which goes out with no actions and comes back to the inbox with some.</summary>
internal static partial class WorkSheet
{
    public static SheetForm Form { get; } = new([WorkDecision.Kind.Name, WorkDecision.Action.Name], CardsOf);

    /// <summary>The columns. The list's number tells two sheets with the same answers from one sent twice.</summary>
    public static Columns<WorkLine> Columns(int lastRun) => new Columns<WorkLine>()
        .Text("kind", line => line.Row.Kind)
        .Text("nsn", line => line.Row.Nsn)
        .Text("part_number", line => line.Row.PartNumber)
        .Text("name", line => line.Row.Name)
        .Date("since", line => line.Row.Since)
        .Number("value", line => line.Row.Value, 2)
        .Number("quantity", line => line.Row.Quantity)
        .Text("action", _ => "")
        .Text("until", _ => "")
        .Text("reason", line => line.Reason)
        .Text("ui", line => line.Levels?.Item.Unit)
        .Number("unit_cost", line => line.Row.Cost.Dollars, 2)
        .Number("on_hand", line => line.Levels?.Position.OnHand)
        .Number("due_in", line => line.Levels?.Position.DueIn)
        .Number("backorders", line => line.Levels?.Position.Backorders)
        .Number("reorder_point", line => line.Levels?.ReorderPoint)
        .Number("qfd", line => line.Levels?.Position.Schedule.Qfd, 2)
        .Number("lead_time_days", line => line.Levels?.LeadTimeDays)
        .Text("choices", line => WorkDecision.ChoicesOf(line.Row.Source))
        .Text("orc", line => line.Row.Orc)
        .Text("reference", line => line.Row.Reference)
        .Number("listed_quantity", line => line.Row.Quantity)
        .Number("list", _ => WorkDecision.ListAfter(lastRun))
        .Text("criticality", line => line.Row.Criticality)
        .Number("rank", line => line.Rank)
        .Text("supplier", line => line.Levels?.Item.Supplier)
        .Text("manager", line => line.Manager)
        .Text(DeckCard.AuthorHeading, _ => "");

    private static IEnumerable<DeckCard> CardsOf(Sheet sheet, DeckOptions options)
    {
        var cards = new TypedCards(sheet, options);
        var answered = 0;
        foreach (var row in sheet.Rows())
        {
            if (row.Cell(WorkDecision.Action.Name).Length > 0)
            {
                answered++;
                yield return cards.Punch(row.Number, WorkDecision.Layout.Fields, field => Typed(row, field))
                    .By(row.Cell(DeckCard.AuthorHeading));
            }
            else if (IsChanged(row))
            {
                options.Warn($"{sheet.Name} row {row.Number}: the quantity is changed, but it has no action");
            }
            else if (row.Cell("until").Length > 0)
            {
                options.Warn($"{sheet.Name} row {row.Number}: it has a date, but no action");
            }
        }
        if (answered == 0)
        {
            options.Warn($"{sheet.Name}: no row has an action, so nothing is decided");
        }

        string Typed(SheetRow row, Field field)
        {
            var dated = DatedAction().Match(row.Cell(WorkDecision.Action.Name));
            return field.Name switch
            {
                "dic" => WorkDecision.Layout.Dic,
                "ric" => options.Centre ?? "",
                "action" when dated.Success => dated.Groups["action"].Value,
                "until" when dated.Success => dated.Groups["date"].Value,
                _ => cards.CellFor(row, field),
            };
        }
    }

    private static bool IsChanged(SheetRow row) =>
        row.NumberUnder("quantity") is { } now && row.NumberUnder("listed_quantity") is { } listed && now != listed;

    // "keep until 2028-01-31", or "later 2027-02-01".
    [GeneratedRegex(@"^(?<action>[a-z -]+?)(\s+until)?:?\s+(?<date>[0-9].*)$", RegexOptions.IgnoreCase)]
    private static partial Regex DatedAction();
}
