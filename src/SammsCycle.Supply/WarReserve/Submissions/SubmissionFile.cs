using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.WarReserve;

/// <summary>The war reserve master file. A package belongs to the year of its cards' date.</summary>
[Owns("war_reserve_submission")]
[Joins("item")]
internal static class SubmissionFile
{
    private const string OfPackage = "nsn = ?1 AND ric = ?2";

    public static MasterFile Export { get; } = MasterFile.Of(
        "war-reserve",
        "The accepted war reserve submissions. Month 1 is the first month of war.",
        new Columns<MonthOfWar>()
            .Text("nsn", row => row.Nsn)
            .Text("ric", row => row.Ric)
            .Text("dic", row => row.Dic)
            .Number("month", row => row.Month)
            .Number("quantity", row => row.Quantity)
            .Number("year", row => row.Year),
        centre => centre.Db.Stream<MonthOfWar>(
            "SELECT nsn, ric, dic, month, quantity, year FROM war_reserve_month ORDER BY nsn, ric, dic, month"));

    /// <summary>The heads of the families that have submissions.</summary>
    public static ItemScope Families { get; } =
        ItemScope.In("SELECT family_head FROM war_reserve_submission CROSS JOIN item USING (nsn)");

    public static OrderedRows<Nsn, Submission> ByFamily(DatabaseReader db) =>
        ItemScope.All.FamilyRows(db, "war_reserve_submission", "image", Submission.Read, "is_current");

    public static List<Submission> Current(DatabaseReader db, Nsn nsn, string ric) =>
        Read(db, nsn, ric, isCurrent: true);

    /// <summary>Every sender's accepted cards for an item, by sender, DIC and serial.</summary>
    public static List<Submission> Current(DatabaseReader db, Nsn nsn) =>
        db.Query<Card>(
                "SELECT image FROM war_reserve_submission WHERE nsn = @nsn AND is_current ORDER BY ric, dic, serial",
                new { nsn })
            .ConvertAll(card => new Submission(card));

    /// <summary>
    /// This year's accepted package, if these cards are all reinputs that overlay it (E-038 P, 4(5)); otherwise none.
    /// </summary>
    public static List<Submission> AmendedBy(DatabaseReader db, DateOnly today, List<Submission> cards) =>
        cards.TrueForAll(card => card.ReinputCode.Length > 0) && cards[0].Card.TryGet(HouseFields.Nsn, out var nsn)
        && YearOnFile(db, nsn, cards[0].Ric) >= YearOf(today, cards)
            ? Current(db, nsn, cards[0].Ric)
            : [];

    /// <summary>The year of the sender's accepted package for the card's item; zero if it has none.</summary>
    public static int YearOnFile(DatabaseReader db, Submission card) =>
        card.Card.TryGet(HouseFields.Nsn, out var nsn) ? YearOnFile(db, nsn, card.Ric) : 0;

    /// <summary>Overlays or replaces the sender's package, and lists it if it is far from last year's.</summary>
    public static void Save(Database db, DateOnly today, Nsn nsn, List<Submission> package)
    {
        var ric = package[0].Ric;
        var onFile = YearOnFile(db, nsn, ric);
        var year = Math.Max(onFile, YearOf(today, package));
        if (year > onFile)
        {
            db.HotExecute($"DELETE FROM war_reserve_submission WHERE {OfPackage} AND NOT is_current", nsn, ric);
            db.HotExecute($"UPDATE war_reserve_submission SET is_current = FALSE WHERE {OfPackage}", nsn, ric);
        }
        else if (AmendedBy(db, today, package).Count == 0)
        {
            db.HotExecute($"DELETE FROM war_reserve_submission WHERE {OfPackage} AND is_current", nsn, ric);
        }

        foreach (var (card, serial) in package.Select(each => (each.Card, each.Card.Get(Submission.Serial))))
        {
            db.HotExecute(
                """
                REPLACE INTO war_reserve_submission (nsn, ric, is_current, dic, serial, year, image)
                VALUES (?1, ?2, TRUE, ?3, ?4, ?5, ?6)
                """,
                nsn, ric, card.Dic, serial, year, card.Image);
        }
    }

    /// <summary>The package that the current one followed.</summary>
    public static List<Submission> Previous(DatabaseReader db, Nsn nsn, string ric) =>
        Read(db, nsn, ric, isCurrent: false);

    private static int YearOf(DateOnly today, List<Submission> cards) =>
        cards.Max(each => JulianDates.Nearest(each.Card.Text(Submission.Date), today)?.Year) ?? today.Year;

    private static int YearOnFile(DatabaseReader db, Nsn nsn, string ric) =>
        (int)db.HotNumber($"SELECT coalesce(max(year), 0) FROM war_reserve_submission WHERE {OfPackage}", nsn, ric);

    private static List<Submission> Read(DatabaseReader db, Nsn nsn, string ric, bool isCurrent) =>
        db.HotRead(
                $"SELECT image FROM war_reserve_submission WHERE {OfPackage} AND is_current = ?3",
                Submission.Read,
                nsn,
                ric,
                isCurrent)
            .ToList();

    private sealed record MonthOfWar(Nsn Nsn, string Ric, string Dic, int Month, long Quantity, int Year);
}
