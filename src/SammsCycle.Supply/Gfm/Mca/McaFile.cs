namespace SammsCycle.Supply.Gfm;

/// <summary>What one contract may be given of one material, who may ask for it, and where it may go.</summary>
internal sealed record McaRecord
{
    public string Mdn { get; set; } = "";

    public Nsn Nsn { get; set; }

    public string Contract { get; set; } = "";

    public long Quantity { get; set; }

    public string Contractor { get; set; } = "";

    /// <summary>DoDAACs with blanks between them. Empty allows any. The contractor is never allowed.</summary>
    public string Requisitioners { get; set; } = "";

    /// <summary>DoDAACs with blanks between them, besides the contractor's own.</summary>
    public string Consignees { get; set; } = "";

    /// <summary>The last day on which it may be requisitioned.</summary>
    public DateOnly? Cutoff { get; set; }

    public string Particulars =>
        $"{Contract} QTY {Quantity} CONTRACTOR {Contractor} FROM [{Requisitioners}] TO [{Consignees}] CUTOFF "
        + $"{Cutoff:O}";

    // 213401c(6): a contractor does not requisition for itself, even if it is listed.
    public bool MayAsk(string requisitioner) =>
        requisitioner != Contractor
        && (Requisitioners.Length == 0 || Requisitioners.Split(' ').Contains(requisitioner));

    public bool MayGoTo(string consignee) =>
        consignee == Contractor || (consignee.Length > 0 && Consignees.Split(' ').Contains(consignee));
}

/// <summary>The management control activity's file (213203). <see cref="McaChanges"/> changes it.</summary>
[Owns("mca_record")]
internal static class McaFile
{
    public static readonly LoadColumn<string> Mdn = LoadColumn.Alphanumeric("mdn", 3).Required();
    public static readonly LoadColumn<Nsn> Material = LoadColumn.Nsn().Required();
    private static readonly LoadColumn<string> Contract = LoadColumn.Code("contract", _ => true, "")
        .As(number => number.Replace("-", ""), number => number)
        .Where(number => number.Length <= 13 && number.All(char.IsAsciiLetterOrDigit), "up to 13 letters and digits")
        .Required();

    public static readonly RecordMap<McaRecord> Map = new RecordMap<McaRecord>("mca_record", Mdn.Name, Material.Name)
        .Map(Mdn, each => each.Mdn, (each, mdn) => each.Mdn = mdn)
        .Map(Material, each => each.Nsn, (each, nsn) => each.Nsn = nsn)
        .Map(Contract, each => each.Contract, (each, number) => each.Contract = number)
        .Map(
            LoadColumn.Quantity("quantity").Required(),
            each => each.Quantity,
            (each, quantity) => each.Quantity = quantity)
        .Map(
            LoadColumn.Alphanumeric("contractor", 6).Required(),
            each => each.Contractor,
            (each, code) => each.Contractor = code)
        .Map(Addresses("requisitioners"), each => each.Requisitioners, (each, codes) => each.Requisitioners = codes)
        .Map(Addresses("consignees"), each => each.Consignees, (each, codes) => each.Consignees = codes)
        .Map(LoadColumn.Date("cutoff").Optional(), each => each.Cutoff, (each, date) => each.Cutoff = date);

    public static IEnumerable<McaRecord> All(DatabaseReader db) => Map.Read(db, "ORDER BY mdn, nsn");

    public static List<McaRecord> OfMdn(DatabaseReader db, string mdn) => Read(db, "mdn = ?1", mdn);

    public static List<McaRecord> OfContract(DatabaseReader db, string contract) => Read(db, "contract = ?1", contract);

    public static McaRecord? Find(DatabaseReader db, string mdn, Nsn? nsn) => Map.Find(db, mdn, nsn);

    /// <summary>The records of an MDN, a contract, a DoDAAC or a stock number.</summary>
    public static List<McaRecord> WithKey(DatabaseReader db, string key) => Read(
        db,
        """
        (?1 IN (mdn, contract, contractor, printf('%013d', nsn))
            OR instr(' ' || requisitioners || ' ' || consignees || ' ', ' ' || ?1 || ' '))
        """,
        key);

    /// <summary>The records that were cut off by a day, and whose MDNs have had no history since.</summary>
    public static List<McaRecord> IdleSince(DatabaseReader db, DateOnly day) =>
        Read(db, "cutoff <= ?1", day).FindAll(record => !McaHistory.HasAnyAfter(db, record.Mdn, day));

    /// <summary>The MDNs that contracts other than this one hold.</summary>
    public static List<string> MdnsOfOthers(DatabaseReader db, string contract) =>
        db.Query<string>("SELECT DISTINCT mdn FROM mca_record WHERE contract <> @contract", new { contract });

    /// <summary>The contract that has an MDN, and the MDN that a contract has.</summary>
    public static List<MdnPair> PairsOf(DatabaseReader db, string mdn, string contract) => db.Query<MdnPair>(
        "SELECT DISTINCT contract, mdn FROM mca_record WHERE mdn = @mdn OR contract = @contract ORDER BY mdn",
        new { mdn, contract });

    public static void Remove(Database db, McaRecord record) =>
        db.Execute("DELETE FROM mca_record WHERE (mdn, nsn) = (@Mdn, @Nsn)", record);

    private static List<McaRecord> Read(DatabaseReader db, string condition, SqlValue value) =>
        [.. Map.Read(db, $"WHERE {condition} ORDER BY mdn, nsn", value)];

    private static LoadColumn<string> Addresses(string name) => LoadColumn.Code(
        name, codes => codes.Split(' ').All(code => code.Length == 6 && code.All(char.IsAsciiLetterOrDigit)),
        "DoDAACs of six characters, with a blank between them");
}
