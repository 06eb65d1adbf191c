using Dapper;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Returns;

/// <summary>Another DoD activity's excess, which this centre may ask for until its release date.</summary>
[method: ExplicitConstructor]
internal sealed record Offer(Card Card, DateOnly Received, DateOnly? Released, OfferStatus Status)
{
    public static readonly Field<string?> ReleaseDate =
        Field.Digits("release_date", 54, 57).Called("automatic release date").Optional().Else(Vrc.DateInvalid);
    public static readonly Field<string?> Condition = Field.Text("condition", 70, 71).Optional();

    /// <summary>The columns that JDP, ZMX and JDR share (appendix B-274).</summary>
    public static readonly Field[] Fields =
    [
        HouseFields.Nsn,
        Field.Code("reportability", 21, 22, "NR").Optional(),
        HouseFields.Unit,
        Quantities.Positive,
        StockFields.Document,
        StockFields.Suffix,
        Field.Text("activity_address", 48, 53).Optional(),
        ReleaseDate,
        Field.Text("fsc", 62, 65).Optional(),
        Field.Text("ric_from", 67, 69).Optional(),
        Condition,
        Field.Text("reimbursable", 72, 72).Optional(),
        Field.Text("gsa_region", 73, 73).Optional(),
    ];

    /// <summary>
    /// Why it was last put to the manager, as column 77 of the ZMX has it; empty once they have kept it.
    /// </summary>
    public string Source { get; init; } = "";

    public Nsn Nsn => Card.Get(HouseFields.Nsn);

    public long Quantity => Card.Get(Quantities.Positive);

    /// <summary>
    /// The supply condition, which is the first of its two columns, or the second if only that is a letter. With none,
    /// a disposal condition code of 1 to 6 says that it can be used; anything else must be inspected first.
    /// </summary>
    public ConditionCode SupplyCondition => Card.Text(Condition).Trim() switch
    {
        [var letter, ..] when ConditionCode.Characters.Contains(letter) => new($"{letter}"),
        [_, var letter] when ConditionCode.Characters.Contains(letter) => new($"{letter}"),
        [] or [>= '1' and <= '6'] => ConditionCode.Serviceable,
        _ => ConditionCode.Unclassified,
    };

    /// <summary>Its document number and suffix.</summary>
    public string Key => KeyOf(Card);

    public static string KeyOf(Card card) => card.Columns(30, 44).TrimEnd().ToString();
}

/// <summary>The history file of excess offers (FESHF).</summary>
[Owns("excess_offer")]
internal static class OfferFile
{
    public static readonly Listing<Offer> Listing =
        new("FESHF", "DoD excess offer history", Define()) { Source = "project, its number too" };

    public static MasterFile File { get; } =
        MasterFile.Of("excess-offers", "DoD excess offers.", Define(), centre => Read(centre.Db, "TRUE"));

    public static Offer? Find(DatabaseReader db, Card card) =>
        Read(db, "document = @Key", new { Key = Offer.KeyOf(card) }).FirstOrDefault();

    public static List<Offer> Of(DatabaseReader db, Nsn nsn) => Read(db, "nsn = @nsn", new { nsn });

    /// <summary>The offers that can still be asked for.</summary>
    public static List<Offer> Available(CentreView centre, Nsn? nsn = null) => Read(
        centre.Db,
        $"""
        status <> {OfferStatus.Requested.Sql} AND (released IS NULL OR released >= @Date)
        AND {(nsn is null ? "TRUE" : "nsn = @nsn")}
        """,
        new { centre.Date, nsn });

    public static List<Offer> UnderReview(DatabaseReader db) => Read(db, $"status = {OfferStatus.UnderReview.Sql}");

    public static void Save(Database db, Offer offer) => db.Execute(
        """
        REPLACE INTO excess_offer (document, nsn, received, released, card, status, source)
            VALUES (@Key, @Nsn, @Received, @Released, @Card, @Status, @Source)
        """,
        offer);

    public static void Delete(Database db, Offer offer) =>
        db.Execute("DELETE FROM excess_offer WHERE document = @Key", offer);

    public static int DropFinished(Database db, ReusedNumbers numbers) => db.Execute(
        $"""
        DELETE FROM excess_offer WHERE status <> {OfferStatus.UnderReview.Sql} AND {numbers.IsFormerUseSql("received")}
        """);

    private static List<Offer> Read(DatabaseReader db, string condition, object? parameters = null) => db.Query<Offer>(
        $"SELECT card, received, released, status, source FROM excess_offer WHERE {condition} ORDER BY nsn, document",
        parameters);

    private static Columns<Offer> Define() => new Columns<Offer>()
        .Text("nsn", offer => offer.Nsn)
        .Text("document", offer => offer.Key)
        .Number("quantity", offer => offer.Quantity)
        .Text("condition", offer => offer.Card.Text(Offer.Condition))
        .Date("received", offer => offer.Received)
        .Date("release_date", offer => offer.Released)
        .Text("status", offer => offer.Status);
}
