using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Work;

/// <summary>
/// ZWK: a manager's answer to a row of the work list. It sets the row aside, or becomes the cards that decide it.
/// </summary>
internal sealed class WorkDecision() : CardType(WorkSubsystem.Decisions, Layout)
{
    private const int DaysPutOff = 7;
    private const int ListNumbers = 10_000;
    private const decimal MostCost = 9_999_999;

    public static readonly Field<WorkKind> Kind = Field
        .Code("kind", 7, string.Concat(WorkKind.All.Select(LetterOf)))
        .As(letter => WorkKind.All[letter[0] - 'A'], LetterOf) with
    {
        Expected = Wording.Either(WorkKind.All.Select(kind => $"{LetterOf(kind)} ({kind})")),
        FromTyped = typed => new WorkKind(typed.ToLowerInvariant()) is var kind && WorkKind.All.Contains(kind)
            ? LetterOf(kind)
            : typed,
        ToTyped = letter => WorkKind.All[letter[0] - 'A'].Code,
    };

    public static readonly Field<WorkAction> Action = HouseFields
        .Action([.. WorkAction.All.Select(action => action.Code)])
        .AsCode<WorkAction>() with
    {
        Expected = Wording.Either(WorkAction.All.Select(action => $"{action.Word} ({action})")),
        FromTyped = WorkAction.CodeOf,
    };

    public static readonly Field<Nsn?> Item = HouseFields.Nsn.Optional();
    private static readonly Field<string?> Reference = Field.Text("reference", 21, 40).Optional() with
    {
        FromTyped = Punchable,
    };
    public static readonly Field<long?> Quantity =
        Field.Number("quantity", 41, 49).Else(Vrc.QuantityInvalid).Optional();
    private static readonly Field<long?> SeenQuantity = Field.Number("listed_quantity", 50, 58).Optional();
    private static readonly Field<decimal?> SeenCost = Field.Factor("unit_cost", 59, 67, 2).Optional();
    private static readonly Field<string?> Until = ContractFields.Date("until", 68) with
    {
        FromTyped = typed => new TypedDates().ReadDate(typed, out var date) is null ? JulianDates.Yyddd(date) : typed,
        Expected = "a date as yyyy-MM-dd, or on a card as YYDDD",
    };
    private static readonly Field<int?> List = Field.Count("list", 73, 76).Optional();

    public static Layout Layout { get; } = new(
        "ZWK",
        "Work list decision",
        Standing.Project,
        "A row of `samms work --csv` that has an action is read as this card. Of a long reference it has the end.",
        [
            HouseFields.To, Kind, Item, Reference, Quantity, SeenQuantity, SeenCost, Until, List, HouseFields.Orc,
            Action,
        ]);

    public static int ListAfter(int run) => run % ListNumbers;

    public static string ChoicesOf(WorkSource source) =>
        Wording.Either(source.Actions.Append(WorkAction.Later).Select(action => action.Word));

    public static Card For(Ric thisCentre, WorkRow row, Decision decision, int lastRun) =>
        Layout.NewCard()
            .With(HouseFields.To, thisCentre)
            .With(Kind, row.Kind)
            .With(Item, row.Nsn)
            .WithText(Reference, Punchable(row.Reference))
            .With(Quantity, decision.Quantity)
            .With(SeenQuantity, decision.SeenQuantity)
            .With(SeenCost, row.Cost.Dollars <= MostCost ? row.Cost.Dollars : null)
            .With(Until, decision.Until is { } date ? JulianDates.Yyddd(date) : null)
            .With(List, ListAfter(lastRun))
            .With(HouseFields.Orc, row.Orc)
            .With(Action, decision.Action);

    /// <summary>Null unless the card is a well-formed ZWK.</summary>
    public static WorkAnswer? AnswerOn(Card card, CentreView centre)
    {
        if (!Layout.Matches(card) || !Layout.Fields.All(field => field.Accepts(card)))
        {
            return null;
        }
        var item = card.Get(Item) is { } nsn ? Nir.Find(centre.Db, nsn) : null;
        var decision = DecisionOn(card, centre, listed: 0);
        return new WorkAnswer(card.Get(Kind), card.Get(Item), card.Text(Reference), decision, item);
    }

    /// <summary>What a card and the row that it answers have in common.</summary>
    public static string KeyOf(Card card) => card.Columns(Kind.First, Reference.Last).TrimEnd().ToString();

    public static string KeyOf(WorkRow row) =>
        $"{LetterOf(row.Kind)}{row.Nsn?.Digits,-13}{Punchable(row.Reference)}".TrimEnd();

    public override void Edit(CardEdit card, CentreView centre)
    {
        if (card.HasFaults)
        {
            return;
        }
        switch (RowsOf(card.Card, centre))
        {
            case []:
                card.Reject(Reference, Restudy.Overtaken, WhyNotListed(card.Card, centre.Db));
                break;
            case [var row]:
                EditDecision(card, centre, row, DecisionOn(card.Card, centre, row.Quantity));
                break;
            default:
                card.Reject(Reference, $"several {card.Get(Kind)} rows fit; enter the reference of one");
                break;
        }
    }

    public override void Record(Card card, Centre centre)
    {
        var row = RowsOf(card, centre).Single();
        DecisionFile.Add(centre.Db, centre.Date, centre.Author, row, DecisionOn(card, centre, row.Quantity));
    }

    public override IReadOnlyList<Card> StandsFor(Card card, CentreView centre)
    {
        var row = RowsOf(card, centre).Single();
        var decision = DecisionOn(card, centre, row.Quantity);
        return row.Source.SetsAside(decision) ? [] : row.Source.Answer(centre, row, decision);
    }

    public override void Post(Card card, Centre centre)
    {
        var row = RowsOf(card, centre).Single();
        var decision = DecisionOn(card, centre, row.Quantity);
        if (!row.Source.SetsAside(decision))
        {
            row.Source.CarryOut(centre, row, decision);
            return;
        }
        if (decision.Action == WorkAction.BringBack)
        {
            SetAside.Delete(centre.Db, row);
            centre.Output.Count("rows brought back");
            return;
        }
        var isPutOff = decision.Action != WorkAction.Dismiss;
        SetAside.Save(centre, row, isPutOff ? decision.Until ?? centre.Date.AddDays(DaysPutOff) : null);
        centre.Output.Count(isPutOff ? "rows put off" : "notices dismissed");
    }

    private static string LetterOf(WorkKind kind) => $"{(char)('A' + WorkKind.All.ToList().IndexOf(kind))}";

    private static string Punchable(string reference) =>
        reference[Math.Max(0, reference.Length - 20)..].Trim().ToUpperInvariant();

    private static List<WorkRow> RowsOf(Card card, CentreView centre) =>
    [
        .. WorkList.Rows(centre, new WorkFilter(card.Get(Kind), Nsn: card.Get(Item)) { WithSetAside = true })
            .Where(
                row => card.Has(Reference)
                    ? Punchable(row.Reference) == card.Text(Reference)
                    : row.Nsn == card.Get(Item)),
    ];

    private static Decision DecisionOn(Card card, CentreView centre, long listed)
    {
        var seen = card.Get(SeenQuantity) ?? listed;
        var until = ContractFields.DateOf(card, Until, centre.Date);
        return new Decision(card.Get(Action), card.Get(Quantity) ?? seen, seen, card.Get(SeenCost), until);
    }

    private static string WhyNotListed(Card card, DatabaseReader db)
    {
        var kind = card.Get(Kind);
        var fate = card.Get(Item) is { } nsn
            ? WorkList.Sources.First(source => source.Kind == kind).FateOf(db, nsn, card.Text(Reference))
            : null;
        return $"this {kind} row is no longer on the work list: {fate ?? "it has been decided, or its cause has gone"}";
    }

    private static void EditDecision(CardEdit card, CentreView centre, WorkRow row, Decision decision)
    {
        var source = row.Source;
        if (!source.Takes(decision.Action))
        {
            card.Reject(Action, $"this {row.Kind} row takes {ChoicesOf(source)}; {source.Advice}");
        }
        else if (decision.Until < centre.Date)
        {
            card.Reject(Until, ContractFields.HasPassed(decision.Until.Value, centre.Date));
        }
        else if (decision is { Approves: true, Quantity: 0 } && source.TakesQuantity)
        {
            card.Reject(Quantity, "is zero; enter a quantity, or the action cancel");
        }
        else if (decision.Approves && decision.Quantity != decision.SeenQuantity && !source.TakesQuantity)
        {
            card.Reject(Quantity, $"this {row.Kind} row can be approved only as it stands, for {row.Quantity}");
        }
        else if (!source.SetsAside(decision) && source.Objection(centre, row, decision) is { } objection)
        {
            card.Reject(Quantity, Vrc.Inconsistent, objection);
        }
    }
}
