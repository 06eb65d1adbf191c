namespace SammsCycle.Supply.Gfm;

/// <summary>The GFM control file (GFMCF, 213803).</summary>
[Owns("gfm_contract", "gfm_entry", "gfm_closed_contract", "gfm_closed_entry")]
internal static class Gfmcf
{
    public static MasterFile File { get; } = MasterFile.Of(
        "gfm-contracts",
        "The open contracts of the GFM control file. A negative balance is due to the contractor.",
        new Columns<(GfmContract Contract, Bailment Account)>()
            .Text("contract", row => row.Contract.Number)
            .Text("mdn", row => row.Contract.Mdn)
            .Text("pgc", row => row.Contract.Pgc)
            .Number("quantity", row => row.Contract.Quantity)
            .Number("value_per_end_item", row => row.Contract.ValuePerItem.Dollars, 4)
            .Number("received", row => row.Account.Received)
            .Number("value_issued", row => row.Account.ValueOf(EntryKind.Issue), 2)
            .Number("value_returned", row => row.Account.ValueOf(EntryKind.Return), 2)
            .Number("value_adjusted", row => row.Account.ValueOf(EntryKind.Adjustment), 2)
            .Number("value_received", row => row.Account.ValueOf(EntryKind.Receipt), 2)
            .Number("balance", row => row.Account.DueGovernment, 2),
        centre => All(centre.Db).Select(contract => (contract, AccountOf(centre.Db, contract))));

    public static List<GfmContract> All(DatabaseReader db) => Read(db, "TRUE");

    public static GfmContract? Find(DatabaseReader db, string number) =>
        Read(db, "contract = @number", new { number }).FirstOrDefault();

    public static GfmContract? WithMdn(DatabaseReader db, string mdn) =>
        Read(db, "mdn = @mdn", new { mdn }).FirstOrDefault();

    public static List<GfmContract> OfGroup(DatabaseReader db, string pgc) => Read(db, "pgc = @pgc", new { pgc });

    public static List<GfmContract> DueForCheck(DatabaseReader db, DateOnly today) =>
        Read(db, "next_check <= @today", new { today });

    /// <summary>The contract that a card names by its number, its MDN or both.</summary>
    public static GfmContract? Named(DatabaseReader db, Card card, Field number, Field mdn)
    {
        var contract = card.Has(number) ? Find(db, card.Text(number)) : WithMdn(db, card.Text(mdn));
        return !card.Has(mdn) || card.Text(mdn) == contract?.Mdn ? contract : null;
    }

    public static GfmContract? FindContract(this CardEdit card, DatabaseReader db, Field number, Field mdn)
    {
        var contract = Named(db, card.Card, number, mdn);
        if (contract is null)
        {
            card.Reject(
                card.Has(number) ? number : mdn,
                Vrc.NoSuchRecord,
                "no open GFM contract matches; see `samms export gfm-contracts`");
        }

        return contract;
    }

    public static void Save(Database db, GfmContract each) => db.Execute(
        """
        INSERT INTO gfm_contract (contract, mdn, pgc, built, quantity, value_per_item, accepted, complete, due,
            next_check, valued, mdn_given)
        VALUES (@Number, @Mdn, @Pgc, @Built, @Quantity, @ValuePerItem, @Accepted, @IsComplete, @Due, @NextCheck,
            @Valued, @IsMdnGiven)
        ON CONFLICT (contract) DO UPDATE SET quantity = @Quantity, value_per_item = @ValuePerItem, accepted = @Accepted,
            complete = @IsComplete, due = @Due, next_check = @NextCheck, valued = @Valued, mdn = @Mdn,
            mdn_given = @IsMdnGiven
        """,
        each);

    /// <summary>Deletes the record, and keeps its account to be read.</summary>
    public static void Close(Database db, GfmContract contract, DateOnly today) => db.Execute(
        """
        DELETE FROM gfm_closed_entry WHERE contract = @Number;
        INSERT INTO gfm_closed_entry (contract, date, kind, nsn, document, quantity, value)
            SELECT contract, date, kind, nsn, document, quantity, value FROM gfm_entry
            WHERE contract = @Number ORDER BY id;
        DELETE FROM gfm_contract WHERE contract = @Number;
        REPLACE INTO gfm_closed_contract (contract, closed, mdn, pgc, quantity)
            VALUES (@Number, @today, @Mdn, @Pgc, @Quantity)
        """,
        new { contract.Number, today, contract.Mdn, contract.Pgc, contract.Quantity });

    /// <summary>The contracts that have closed, the latest first.</summary>
    public static List<ClosedContract> Closed(DatabaseReader db) => db.Query<ClosedContract>(
        """
        SELECT contract AS number, closed, mdn, pgc, quantity FROM gfm_closed_contract
        WHERE contract NOT IN (SELECT contract FROM gfm_contract) ORDER BY closed DESC, contract
        """);

    /// <summary>When a contract's record was closed. Null if it never had one, or has one again.</summary>
    public static DateOnly? ClosedOn(DatabaseReader db, string number) => db.Find<DateOnly?>(
        """
        SELECT closed FROM gfm_closed_contract
        WHERE contract = @number AND contract NOT IN (SELECT contract FROM gfm_contract)
        """,
        new { number });

    /// <summary>Posts an entry to the cent, and has the contract checked for a variance.</summary>
    public static void Add(Database db, DateOnly today, GfmContract contract, Entry entry)
    {
        db.Execute(
            """
            INSERT INTO gfm_entry (contract, date, kind, nsn, document, quantity, value)
            VALUES (@Number, @today, @Kind, @Nsn, @Document, @Quantity, @Value)
            """,
            new
            {
                contract.Number,
                today,
                entry.Kind,
                entry.Nsn,
                entry.Document,
                entry.Quantity,
                Value = new Money(entry.Value.RoundedTo(2)),
            });
    }

    public static Bailment AccountOf(DatabaseReader db, GfmContract contract) =>
        AccountIn(db, "gfm_entry", contract.Number);

    public static Bailment AccountOf(DatabaseReader db, ClosedContract contract) =>
        AccountIn(db, "gfm_closed_entry", contract.Number);

    private static Bailment AccountIn(DatabaseReader db, string table, string number) => new(
        db.Query<StoredEntry>(
                $"SELECT kind, nsn, document, quantity, value, date FROM {table} WHERE contract = @number ORDER BY id",
                new { number })
            .ConvertAll(each =>
                new Entry(each.Kind, each.Nsn, each.Document, each.Quantity, each.Value.Dollars, each.Date)));

    private static List<GfmContract> Read(DatabaseReader db, string condition, object? parameters = null) =>
        db.Query<GfmContract>(
            $"""
            SELECT contract AS number, mdn, pgc, built, quantity, value_per_item,
                   accepted, complete AS is_complete, due, next_check, valued, mdn_given AS is_mdn_given
            FROM gfm_contract WHERE {condition} ORDER BY contract
            """,
            parameters);

    private sealed record StoredEntry(
        EntryKind Kind, Nsn? Nsn, string Document, long Quantity, Money Value, DateOnly Date);
}
