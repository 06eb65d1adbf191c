namespace SammsCycle.Supply.Policy;

/// <summary>ZTA: adds, replaces, deletes or lists the records of any management policy table.</summary>
internal sealed class PolicyChange(IReadOnlyList<PolicyTable> tables)
    : CardType(PolicySubsystem.Update, [Frame, .. tables.SelectMany(table => table.Layouts)])
{
    private static readonly Layout Frame = new(
        "ZTA", "Management policy table transaction", Standing.Manual,
        "Appendix B-70. Columns 11-76 differ by table. GK adds, GL deletes, GM replaces and GN lists.",
        [HouseFields.To, PolicyTable.NumberField, PolicyTable.Orc, PolicyTable.Action])
    {
        IgnoresOtherColumns = true,
    };

    public override Layout LayoutOf(Card card) => TableOf(card)?.LayoutOf(card) ?? Frame;

    public override bool IsInquiry(Card card) => card.Text(PolicyTable.Action) == PolicyTable.Inquire;

    public override void EditFields(CardEdit card, CentreView centre)
    {
        var table = TableOf(card.Card);
        var action = card.Card.Text(PolicyTable.Action);
        if (table is null || action is not (PolicyTable.Delete or PolicyTable.Inquire))
        {
            base.EditFields(card, centre);
            return;
        }

        // A deletion needs only its key, and an inquiry not even that.
        var format = table.FormatOf(card.Card);
        var layout = table.LayoutOf(card.Card);
        var identifying = format.Key.Append(format.Indicator).ToList();
        card.Require(layout.Fields.Where(field =>
            card.Has(field)
            || !(format.Data.Contains(field) || (action == PolicyTable.Inquire && identifying.Contains(field)))));
        RequireAddressedHere(card, centre.Ric);
        foreach (var (first, last) in layout.Gaps())
        {
            card.RequireBlank(first, last);
        }

        if (!(action == PolicyTable.Delete ? table.DeleteMayCarryData : table.InquiryMayCarryData)
            && format.Data.Any(card.Has))
        {
            var stray = format.Data.Where(card.Has).ToList();
            card.RequireBlank(
                stray.Min(field => field.First), stray.Max(field => field.Last), $"action {action} takes no data");
        }
    }

    public override void Edit(CardEdit card, CentreView centre)
    {
        if (TableOf(card.Card) is not { } table)
        {
            card.Reject(
                PolicyTable.NumberField,
                $"there is no such table; the tables are {string.Join(", ", tables.Select(each => each.Number))}");
            return;
        }

        var format = table.FormatOf(card.Card);
        var action = card.Card.Text(PolicyTable.Action);
        var keyIsSound = format.Key.Append(format.Indicator).All(field => field.Accepts(card.Card));
        var actionIsSound = table.LayoutOf(card.Card).Fields[^1].Accepts(card.Card);
        if (action == PolicyTable.Inquire || !keyIsSound)
        {
            return;
        }

        if (action != PolicyTable.Delete && format.Data.All(field => field.Accepts(card.Card)))
        {
            format.Read(new PolicyFields(card.Card)).Check(new PolicyCheck(centre, card, table.LayoutOf(card.Card)));
        }

        if (actionIsSound)
        {
            EditAction(card, centre, table, action);
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var table = TableOf(card)!;
        if (!IsInquiry(card))
        {
            Action<Card, Centre> change =
                card.Text(PolicyTable.Action) == PolicyTable.Delete ? table.Remove : table.Save;
            change(card, centre);
            if (table.AffectsLevels)
            {
                var isByClass = table.FormatOf(card).Key.Contains(RecordFormat.Class);
                ClassReview.Mark(
                    centre.Db, isByClass ? int.Parse(card.Get(RecordFormat.Class)) : ClassReview.EveryClass);
            }
        }

        centre.PrintAtEndOfStep(
            table.Listing,
            table.KeyToList(card),
            () => PolicyFile.Records(centre.Db, table.Number),
            record => table.KeyOf(record).Key);
    }

    private static void EditAction(CardEdit card, CentreView centre, PolicyTable table, string action)
    {
        var at = action == PolicyTable.Delete ? table.KeyToDelete(card.Card) : table.KeyOf(card.Card);
        var exists = PolicyFile.Find(centre.Db, at) is not null;
        if (action is PolicyTable.Replace or PolicyTable.Delete)
        {
            if (!exists)
            {
                card.Reject(
                    PolicyTable.Action,
                    Vrc.NoSuchRecord,
                    $"table {table.Number} does not have {at}; add it with {PolicyTable.Add}");
            }
            else if (action == PolicyTable.Delete)
            {
                table.EditDeletion(card, centre);
            }
        }
        else if (exists)
        {
            if (!(table.IsShippedAsStandIn && PolicyFile.IsAsShipped(centre.Db, at)))
            {
                card.Reject(
                    PolicyTable.Action,
                    Vrc.Duplicate,
                    $"table {table.Number} already has {at}; change it with {PolicyTable.Replace}");
            }
        }
        else if (PolicyFile.Count(centre.Db, table.Number) >= table.Limit)
        {
            card.Reject(
                PolicyTable.Action,
                Vrc.LimitReached,
                $"table {table.Number} holds at most {table.Limit} records; delete one first");
        }
        else if (table.IsSeries)
        {
            RequireNoGap(card, centre.Db, table, at);
        }
    }

    private static void RequireNoGap(CardEdit card, DatabaseReader db, PolicyTable table, RecordKey at)
    {
        var indicator = table.FormatOf(card.Card).Indicator;
        var last = PolicyFile.Records(db, at.Table, at.Key)
            .Select(record => (int?)int.Parse(table.KeyOf(record).Record))
            .Max();
        var first = table.Formats.Count > 1 ? 0 : 1;
        var next = last + 1 ?? first;
        if (int.Parse(at.Record) > next)
        {
            card.Reject(
                indicator,
                Vrc.Inconsistent,
                $"records are added in order, and the next for {at.Key} is "
                + $"{next.ToString().PadLeft(indicator.Width, '0')}");
        }
    }

    private PolicyTable? TableOf(Card card) =>
        tables.FirstOrDefault(table => card.Columns(7, 9).SequenceEqual(table.Number));
}
