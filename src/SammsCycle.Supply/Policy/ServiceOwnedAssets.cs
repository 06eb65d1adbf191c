namespace SammsCycle.Supply.Policy;

/// <summary>
/// An entry of the Service-owned assets table: who is told of movements in stock that a Service owns.
/// </summary>
internal sealed record OwnerEntry(
    string Service, PurposeCode Ownership, Ric Representative, bool ListsIncluded, string Classes)
{
    /// <summary>
    /// Code Y passes only the listed classes and groups to the representative; code N passes all but those.
    /// </summary>
    public bool Passes(Nsn nsn) =>
        ListsIncluded == Classes.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Any(code => nsn.Digits.StartsWith(code, StringComparison.Ordinal));
}

/// <summary>ZLB: maintains the Service/Agency owned assets reporting table. It may be empty.</summary>
[Owns("owned_assets_entry")]
internal sealed class ServiceOwnedAssets() : CardType(PolicySubsystem.Update, Layout)
{
    public static readonly Listing<OwnerEntry> Listing =
        new("F-14", "Service/Agency owned assets reporting table", new Columns<OwnerEntry>()
            .Text("service", entry => entry.Service)
            .Text("ownership", entry => entry.Ownership)
            .Text("ric", entry => entry.Representative)
            .Text("exception_code", entry => entry.ListsIncluded ? "Y" : "N")
            .Text("classes", entry => entry.Classes).Captioned("FSC/FSG"));

    private const string Save = "AA";
    private const string Delete = "AB";
    private const string Print = "AC";
    private const string AtKey = "(service, ownership, representative) = (@Service, @Ownership, @Representative)";

    private static readonly Field<string?> Service = Field.Alphanumeric("service", 8, 8).Optional();
    private static readonly Field<string?> Ownership = Field.Alphanumeric("ownership", 9, 9).Optional();
    private static readonly Field<Ric?> Representative = Field.Ric("representative", 10).Optional();
    private static readonly Field<bool?> Exception = Field.YesNo("exception_code", 13).Optional();
    private static readonly Field<string> Action = HouseFields.Action(Save, Delete, Print);

    private static readonly List<Field<string?>> Classes = PolicyFields.Repeat(5, 14, 4, (number, first) =>
        Field.Text($"class_{number}", first, first + 3)
            .Where(code => code.Length is 2 or 4 && code.All(char.IsAsciiDigit), "an FSC or an FSG").Optional());

    private static readonly Layout Layout = new(
        "ZLB", "Service/Agency owned assets reporting table document", Standing.Manual,
        "Appendix B-160. Its placeholder entry for class 0000 is taken, but is not needed.",
        [HouseFields.To, Service, Ownership, Representative, Exception, .. Classes, Action]);

    private static readonly Remembered<List<OwnerEntry>> Entries = new(db => db.Query<OwnerEntry>(
        """
        SELECT service, ownership, representative, lists_included, classes FROM owned_assets_entry
        ORDER BY service, ownership, representative
        """));

    /// <summary>The representatives who are told of a movement in an item under an ownership code.</summary>
    public static IEnumerable<Ric> RepresentativesFor(DatabaseReader db, PurposeCode ownership, Nsn nsn) =>
        Entries.In(db)
            .Where(entry => ownership.IsServiceOwned && entry.Ownership == ownership && entry.Passes(nsn))
            .Select(entry => entry.Representative);

    public override bool IsInquiry(Card card) => card.Text(Action) == Print;

    public override void Edit(CardEdit card, CentreView centre)
    {
        var action = card.Card.Text(Action);
        if (action is Save or Delete)
        {
            var isPlaceholder = card.Card.Text(Classes[0]) == "0000";
            card.RequireFilled(
                isPlaceholder || action == Delete ? [Service, Representative] : [Service, Ownership, Representative]);
        }

        if (action == Save)
        {
            if (card.Has(Ownership) && !new PurposeCode(card.Card.Text(Ownership)).IsServiceOwned)
            {
                card.Reject(
                    Ownership,
                    Vrc.PurposeInvalid,
                    "a letter is one of this centre's own purposes; enter the owning Service's digit");
            }

            card.RequireFilled(card.Card.Text(Exception) == "Y" ? [Classes[0]] : [Exception]);
        }
        else if (action == Delete && !card.HasFaults
            && !centre.Db.Any($"SELECT 1 FROM owned_assets_entry WHERE {AtKey}", EntryOf(card.Card)))
        {
            card.Reject(
                Service.First,
                Representative.Last,
                Vrc.NoSuchRecord,
                "the table has no entry for this Service, ownership code and RIC");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        if (card.Get(Action) == Save)
        {
            centre.Db.Execute(
                """
                REPLACE INTO owned_assets_entry (service, ownership, representative, lists_included, classes)
                VALUES (@Service, @Ownership, @Representative, @ListsIncluded, @Classes)
                """,
                EntryOf(card));
        }
        else if (card.Get(Action) == Delete)
        {
            centre.Db.Execute($"DELETE FROM owned_assets_entry WHERE {AtKey}", EntryOf(card));
        }

        centre.PrintAtEndOfStep(Listing, null, () => Entries.In(centre.Db));
    }

    private static OwnerEntry EntryOf(Card card) => new(
        card.Text(Service),
        new PurposeCode(card.Text(Ownership)),
        new Ric(card.Text(Representative)),
        card.Get(Exception) is true,
        string.Join(' ', Classes.Where(card.Has).Select(card.Text)));
}
