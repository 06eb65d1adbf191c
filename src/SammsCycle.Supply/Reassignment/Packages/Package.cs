namespace SammsCycle.Supply.Reassignment;

/// <summary>What a losing centre sends about one family at one time.</summary>
/// <param name="Move">The reassignment, as the centre that has the package in hand sees it.</param>
/// <param name="Kind">What it is for.</param>
/// <param name="LosingCode">The losing centre's activity code, a key of table 004.</param>
/// <param name="Tables">Its files, by the DIC that each is counted under.</param>
internal sealed record Package(
    Move Move, PackageKind Kind, string LosingCode, IReadOnlyList<(string Dic, ExtractedTable Table)> Tables)
{
    private const string Numbering = "SEQ";

    /// <summary>Its place among the family's packages; zero from a release that did not number them.</summary>
    public int Serial => (int)(NumberRow?.Number("serial") ?? 0);

    /// <summary>The serial of the transfer or the sequel that must be taken before it; zero if there is none.</summary>
    public int Follows => (int)(NumberRow?.Number("follows") ?? 0);

    public DateOnly Extracted => NumberRow?.Date("extracted") ?? Move.TransferDate;

    /// <summary>The digest on its last card.</summary>
    public string Digest { get; init; } = "";

    public string Number => NumberOf(Kind, Serial);

    private ExtractedRow? NumberRow => RowsOf(Numbering).FirstOrDefault();

    /// <summary>
    /// What tells its cards from those of another package in the same deck. A stage has none, so that a centre with an
    /// earlier release can still read it.
    /// </summary>
    public static string NumberOf(PackageKind kind, int serial) =>
        kind <= PackageKind.Transfer ? "" : $"{serial % 100:00}";

    public Package Numbered(int serial, int follows, DateOnly today)
    {
        var numbers =
            new ExtractedTable(["serial", "follows", "extracted"], [[(long)serial, (long)follows, $"{today:O}"]]);
        return this with { Tables = [.. Tables, (Numbering, numbers)] };
    }

    public ExtractedTable? Find(string dic) => Tables.FirstOrDefault(each => each.Dic == dic).Table;

    public IEnumerable<ExtractedRow> RowsOf(string dic) => Find(dic)?.Named ?? [];
}
