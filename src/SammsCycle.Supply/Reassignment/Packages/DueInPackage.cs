using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Violations;

namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// DLV: an item's dues-in by depot, date and type, in a numbered package whose first card has the total (MILSTRAP
/// AP3.25).
/// </summary>
[Owns("due_in_extract")]
internal sealed class DueInPackage() : PackageCard(ReassignmentSubsystem.DueInData, First, Later)
{
    public const string Dic = "DLV";

    private const int MostEntries = 197;

    // We do not hold appendix AP2.22, so these indicators are ours. Any other is taken as a transfer.
    private static readonly (string Code, DueInType Type)[] Types =
        [
            ("C", DueInType.Contract),
            ("P", DueInType.PurchaseRequest),
            ("R", DueInType.Return),
            ("T", DueInType.Transfer),
        ];

    private static readonly Field<string> Sequence = Field.Text("sequence", 21, 23)
        .Where(
            text => text is ['A' or 'Z', >= '0' and <= '9', >= '0' and <= '9'],
            "A, or Z on the last card, then two digits");

    private static readonly Field<string> Period = Field.Code("review_period", 7, "12");
    private static readonly Field<Ric> Losing = Field.Ric("ric_from", 24);
    private static readonly Field<string> Extracted = Field.Digits("date_extracted", 27, 31).Else(Vrc.DateInvalid);
    private static readonly Field<long?> Total =
        Field.Number("total_quantity", 32, 41).Optional().Else(Vrc.QuantityInvalid);
    private static readonly Slot Left = new("_1", 32);
    private static readonly Slot Right = new("", 50);

    private static readonly Layout First = new(
        Dic, "Logistics reassignment due-in asset data, record 1", Standing.Manual,
        "MILSTRAP appendix AP3.25. The type indicators C, P, R and T are ours.",
        [
            HouseFields.To,
            Period,
            HouseFields.Nsn,
            Sequence.Where(text => text[1..] == "01", "A01 or Z01").Selecting(),
            Losing,
            Extracted,
            Total,
            .. Right.Fields,
        ]);

    private static readonly Layout Later = new(
        Dic, "Logistics reassignment due-in asset data, record 2", Standing.Manual, "MILSTRAP appendix AP3.25.",
        [
            HouseFields.To,
            HouseFields.Nsn,
            Sequence.Where(text => text[1..] != "01", "A02 to Z99").Selecting(),
            .. Left.Fields,
            .. Right.Fields,
        ])
    {
        Name = "DLV-2",
    };

    public static List<Card> Write(CentreView centre, Move move, Nsn nsn)
    {
        var dues = DueInFile.Of(centre.Db, nsn);
        var entries = Merged(dues, due => due.DueDate);
        entries = entries.Count <= MostEntries ? entries : Merged(dues, _ => dues.Max(due => due.DueDate));
        var blank = First.NewCard().With(HouseFields.To, move.OtherCentre).With(HouseFields.Nsn, nsn);
        var head = blank.With(Period, move.Stage == Stage.Transfer ? "2" : "1").With(Losing, centre.Ric)
            .With(Extracted, JulianDates.Yyddd(centre.Date))
            .With(Total, dues.Count == 0 ? null : dues.Sum(due => due.Quantity));
        List<Card> cards =
        [
            Right.Write(head, entries.FirstOrDefault()),
            .. entries.Skip(1)
                .Chunk(2)
                .Select(pair => Right.Write(Left.Write(blank, pair[0]), pair.ElementAtOrDefault(1))),
        ];
        return [.. cards.Select((card, index) => card.With(Sequence, SequenceOf(index, cards.Count)))];
    }

    /// <summary>Drops the dues-in that an earlier package opened.</summary>
    public static void Forget(Database db, Nsn nsn) =>
        DueInFile.Of(db, nsn)
            .FindAll(due => due.Dic == Dic)
            .ForEach(due => DueInFile.Change(db, due with { Quantity = 0 }));

    /// <summary>Drops them for good: a package that was extracted before the call-off opens nothing.</summary>
    public static void CallOff(Database db, Nsn nsn, DateOnly day)
    {
        Forget(db, nsn);
        NoteExtract(db, nsn, day);
    }

    protected override string PackageOf(Card card) => card.Text(HouseFields.Nsn);

    protected override void EditCard(CardEdit card, CentreView centre)
    {
        // An item whose transfer was called off may be another manager's again.
        if (!card.TryGet(HouseFields.Nsn, out var nsn) || LastExtractOf(centre.Db, nsn) is null)
        {
            card.FindActiveItem(centre.Db);
        }

        if (First.Matches(card.Card)
            && card.TryGet(Extracted, out var extracted)
            && JulianDates.Nearest(extracted, centre.Date) is null)
        {
            card.Reject(Extracted, "is not a date as YYDDD");
        }

        foreach (var slot in SlotsOn(card.Card).Where(slot => slot.Fields.Any(card.Has)))
        {
            card.RequireFilled(slot.Fields);
            if (card.Has(slot.Date) && JulianDates.Nearest(card.Card.Text(slot.Date), centre.Date) is null)
            {
                card.Reject(slot.Date, "is not a date as YYDDD");
            }

            if (Activities.Find(centre.Db, card.Card.Text(slot.Depot)) is { Role: not Activity.Depot })
            {
                card.Reject(slot.Depot, "is an activity that is not a depot");
            }
        }
    }

    protected override Objection? EditPackage(List<Card> cards, CentreView centre) =>
        Split(cards).Select(package => FaultOf(package, centre)).FirstOrDefault(fault => fault is not null);

    protected override void PostPackage(List<Card> cards, Centre centre) =>
        Split(cards).ForEach(package => Open(package, centre));

    // One deck may have two packages for an item. Each then starts with its record 1.
    private static List<List<Card>> Split(List<Card> cards)
    {
        var starts = Enumerable.Range(0, cards.Count).Where(index => First.Matches(cards[index])).ToList();
        return starts is [0, _, ..]
            ? [.. starts.Zip(starts.Skip(1).Append(cards.Count), (first, next) => cards[first..next])]
            : [cards];
    }

    private static Objection? FaultOf(List<Card> cards, CentreView centre)
    {
        var ordered = InOrder(cards);
        var sum = Entries(cards, centre.Date).Sum(due => due.Quantity);
        if (ordered.Index().Any(each => each.Item.Text(Sequence) != SequenceOf(each.Index, cards.Count)))
        {
            var numbers = string.Join(' ', ordered.Select(card => card.Text(Sequence)));
            return new(
                Sequence,
                Vrc.PackageRefused,
                $"the package's cards are {numbers}; they must run from 01 and end with Z");
        }

        var total = ordered[0].Get(Total) ?? 0;
        return sum != total
            ? new(
                Total,
                Vrc.PackageRefused,
                $"the package's quantities add up to {sum}, and the total on its first card is {total}")
            : null;
    }

    private static void Open(List<Card> cards, Centre centre)
    {
        var first = InOrder(cards)[0];
        var (nsn, losing) = (first.Get(HouseFields.Nsn), first.Get(Losing));
        var item = Nir.Find(centre.Db, nsn);
        var head = item?.FamilyHead ?? nsn;
        var move = MoveFile.Find(centre.Db, head) is { IsGain: true } known
            ? known
            : new(head, true, losing, centre.Date, false, Stage.Scheduled);
        move.Count(centre, cards);

        // An item that is not listed has had its transfer called off. A refused package comes again with new dues-in.
        if (item is null || Refusals.Cover(centre.Db, losing, nsn))
        {
            return;
        }

        var extracted = JulianDates.Nearest(first.Text(Extracted), centre.Date)!.Value;
        var isOutdated = item.IsDeleted || extracted < LastExtractOf(centre.Db, item.Nsn);

        // A transfer on ZLX cards has brought the same dues-in, under their own numbers. Until then, a centre that
        // supplies the item itself must not count on them.
        var isWanted = move.Stage == Stage.Scheduled || (move.Stage < Stage.Transfer && !item.HasSupplyControlRecord);
        if (isWanted && !isOutdated)
        {
            NoteExtract(centre.Db, item.Nsn, extracted);
            Forget(centre.Db, item.Nsn);
            foreach (var (index, due) in Entries(InOrder(cards), centre.Date).Index())
            {
                Activities.EnsureDepot(centre.Db, due.Location);
                DueInFile.Change(
                    centre.Db,
                    due with
                    {
                        Nsn = item.Nsn,
                        Document = $"{Dic}{losing}{first.Text(Extracted)}",
                        Line = $"{index + 1:0000}",
                        Dic = Dic,
                    });
            }
        }
    }

    private static DateOnly? LastExtractOf(DatabaseReader db, Nsn nsn) =>
        db.Find<DateOnly?>("SELECT extracted FROM due_in_extract WHERE nsn = @nsn", new { nsn });

    private static void NoteExtract(Database db, Nsn nsn, DateOnly day) =>
        db.Execute("REPLACE INTO due_in_extract (nsn, extracted) VALUES (@nsn, @day)", new { nsn, day });

    private static string SequenceOf(int index, int count) => $"{(index == count - 1 ? 'Z' : 'A')}{index + 1:00}";

    private static List<Card> InOrder(List<Card> cards) =>
        [.. cards.OrderBy(card => card.Text(Sequence)[1..], StringComparer.Ordinal)];

    private static Slot[] SlotsOn(Card card) => card.Columns(22, 23) is "01" ? [Right] : [Left, Right];

    private static IEnumerable<DueIn> Entries(List<Card> cards, DateOnly today) =>
        cards.SelectMany(card =>
            SlotsOn(card).Where(slot => card.Has(slot.Quantity)).Select(slot => slot.Read(card, today)));

    private static List<DueIn> Merged(List<DueIn> dues, Func<DueIn, DateOnly> dateOf) =>
    [
        .. dues.GroupBy(due => (Date: dateOf(due), due.Location, due.Type))
            .OrderBy(same => (same.Key.Date, same.Key.Location))
            .Select(same => same.First() with { DueDate = same.Key.Date, Quantity = same.Sum(due => due.Quantity) }),
    ];

    /// <summary>The four fields of one due-in, which are filled together or blank together.</summary>
    private sealed class Slot(string suffix, int first)
    {
        public Field<long?> Quantity { get; } =
            Field.Number($"quantity{suffix}", first, first + 8).Optional().Else(Vrc.QuantityInvalid);

        public Field<Ric?> Depot { get; } =
            Field.Ric($"location{suffix}", first + 9).Optional().Else(Vrc.LocationInvalid);

        public Field<string?> Date { get; } =
            Field.Digits($"due_date{suffix}", first + 12, first + 16).Optional().Else(Vrc.DateInvalid);

        public Field<string?> Type { get; } = Field.Alphanumeric($"type{suffix}", first + 17, first + 17).Optional();

        public Field[] Fields => [Quantity, Depot, Date, Type];

        public Card Write(Card card, DueIn? due) => due is null ? card : card
            .With(Quantity, due.Quantity).With(Depot, due.Location).With(Date, JulianDates.Yyddd(due.DueDate))
                .With(Type, Array.Find(Types, each => each.Type == due.Type).Code);

        public DueIn Read(Card card, DateOnly today) => new()
        {
            Quantity = card.Get(Quantity)!.Value,
            Location = card.Get(Depot)!.Value,
            DueDate = JulianDates.Nearest(card.Text(Date), today)!.Value,
            Type = Types.Where(each => each.Code == card.Text(Type))
                .Select(each => each.Type)
                .FirstOrDefault(DueInType.Transfer),
        };
    }
}
