using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>Rows of the work list as a form: tick some, change quantities, and give them an action.</summary>
internal static class WorkTable
{
    private static readonly string[] Sorts = ["kind", "item", "manager", "since", "quantity", "value"];

    private static readonly Dictionary<WorkAction, string> Keys = new()
    {
        [WorkAction.Approve] = "a",
        [WorkAction.Override] = "v",
        [WorkAction.Cancel] = "c",
        [WorkAction.Keep] = "p",
        [WorkAction.Dismiss] = "d",
        [WorkAction.Later] = "o",
        [WorkAction.BringBack] = "b",
    };

    /// <summary>The page that a form's rows were on: Today, or an item's own.</summary>
    public static string PathOf(Visit visit) => visit["nsn"] is "" ? "/" : "/item";

    /// <summary>The item of that page, or else its filter, sort and page number.</summary>
    public static (string Name, object? Value)[] PlaceOf(Visit visit) =>
        visit["nsn"] is "" ? WorkQuery.Of(visit).Values : [("nsn", visit["nsn"])];

    /// <param name="visit">If it is a form that was refused, its ticks and quantities are kept.</param>
    /// <param name="files">The home.</param>
    /// <param name="rows">The rows to show.</param>
    /// <param name="query">The part of the list that they are; null on an item's own page.</param>
    public static string Of(Visit visit, HomeFiles files, IEnumerable<WorkRow> rows, WorkQuery? query)
    {
        var ticked = visit.All("row").ToHashSet();
        var lines = WorkLine.Of(files.Centre, rows).ToList();
        var views = lines.Select((line, at) => ViewOf(visit, files, line, ticked, GroupAt(at))).ToList();
        var table = new
        {
            Rows = views,
            Headings = Sorts.ToDictionary(name => name, name => (object)HeadingFor(visit, name, query)),
            Action = visit.Link("/decide", PlaceOf(visit)),
            Review = visit.Link("/review"),
            Scope = $"{visit.Key} {visit["nsn"]}",
            WasRefused = visit.Form.Count > 0,
            Token = PendingDecks.NewToken(),
            Buttons = WorkAction.All.OrderBy(action => action == WorkAction.Later).Select(action => new
            {
                action.Code,
                Word = Part.Sentence(action.Word),
                Key = Keys.GetValueOrDefault(action, ""),
            }),
        };
        return views.Count == 0 ? "" : Templates.Fill("work", table);

        object? GroupAt(int at) =>
            SupplierGroups.HeadingOver(visit, files.Centre, lines[at].Row, at > 0 ? lines[at - 1].Row : null, query);
    }

    private static Cell HeadingFor(Visit visit, string name, WorkQuery? query)
    {
        var arrow = query?.Sort.TrimStart('-') == name ? " ↕" : "";
        var sort = query?.Sort == name ? $"-{name}" : name;
        var link = query is null ? null : visit.Link("/", (query with { Sort = sort, Page = 1 }).Values);
        return new Cell(Part.Sentence(name) + arrow, link);
    }

    private static object ViewOf(Visit visit, HomeFiles files, WorkLine line, HashSet<string> ticked, object? group)
    {
        var (row, levels, reason) = line;
        var id = RowId.Of(line);
        var item = row.Head is null ? null : row.Nsn;
        var verbs = row.Source.Verbs.Append(row.IsSetAside ? WorkVerb.BringBack : WorkVerb.PutOff).ToList();
        return new
        {
            Group = group,
            Id = $"{id}",
            Key = WorkDecision.KeyOf(row),
            id.Box,
            IsTicked = ticked.Contains($"{id}"),
            IsUrgent = row.Urgency == Urgency.Now,
            Kind = row.Kind.Title,
            Name = row.Label.Title,
            row.Label.Number,
            Criticality = row.Criticality.Code,
            ItemLink = visit.LinkTo(item),
            Reason = reason,
            Aside = row.IsSetAside ? WhySetAside(files.Centre, row) : null,
            Steps = RowSteps.Of(visit, files, row),
            row.Orc,
            Since = $"{row.Since:O}",
            Figures = (Cell[])
            [
                Cell.Number(levels?.Position.OnHand, visit.LinkTo(item, "#stock")),
                Cell.Number(levels?.Position.DueIn, visit.LinkTo(item, "#dues")),
                Cell.Number(levels?.ReorderPoint, visit.LinkTo(item, "#reorder")),
            ],
            Listed = $"{line.Proposed}",
            Quantity = visit[id.Box] is { Length: > 0 } typed ? typed : $"{line.Proposed}",
            Shown = row.Quantity == 0 ? "" : $"{line.Proposed:N0}",
            row.Source.TakesQuantity,
            row.Source.IfLower,
            Cost = $"{row.Cost.Dollars}",
            Value = row.Quantity == 0 ? "" : Cell.Dollars(line.Proposed * row.Cost).Text,
            ValueLink = visit.LinkTo(item, row.Kind == WorkKind.Disposal ? "#strata" : "#buy"),
            Verbs = string.Join('|', verbs.Select(verb => $"{verb.Action}:{verb.Button}")),
            Pending = PendingOf(visit, files, row),
        };
    }

    private static string WhySetAside(CentreView centre, WorkRow row) =>
        SetAside.ReturnOf(centre.Db, row) is { } date ? $"Put off until {date:O}." : "Dismissed.";

    private static object? PendingOf(Visit visit, HomeFiles files, WorkRow row)
    {
        if (files.Pending.AnswerTo(row) is not var (deck, card)
            || WorkDecision.AnswerOn(card, files.Centre) is not { Decision: var decision } answer)
        {
            return null;
        }
        var quantity = decision is { Approves: true, Quantity: > 0 } ? $" {decision.Quantity:N0}" : "";
        return new
        {
            Words = answer.Verb.Button.ToLowerInvariant() + quantity,
            deck.IsTaken,
            TakeBack = visit.Link(
                "/take-back",
                [("deck", deck.Name), ("answer", WorkDecision.KeyOf(card)), ("from", "today"), .. PlaceOf(visit)]),
        };
    }
}
