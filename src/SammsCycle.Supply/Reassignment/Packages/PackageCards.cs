using System.Security.Cryptography;
using System.Text;
using SammsCycle.Supply.Violations;

namespace SammsCycle.Supply.Reassignment;

/// <summary>How a package is punched on numbered ZLX cards. The last carries a digest of all the others.</summary>
internal static class PackageCards
{
    public static readonly Field<PackageKind> Kind = Field.Count("stage", 7, 7)
        .Between((int)PackageKind.Skeleton, (int)PackageKind.CallOff)
        .As(number => (PackageKind)number, kind => (int)kind);

    public static readonly Field<Ric> Losing = Field.Ric("ric_from", 21);
    public static readonly Field<string?> Number = Field.Digits("package_number", 33, 34).Optional();

    private const string End = "END";
    private const int DigestLength = 32;

    private static readonly Field<int> Sequence = Field.Count("sequence", 24, 29).Else(Vrc.NotNumeric);
    private static readonly Field<string> Content =
        Field.Alphanumeric("content", 30, 32).Called("the DIC of the data, or END");
    private static readonly Field<string> Data = Field.Text("data", 35, 80);

    public static Layout Layout { get; } = new(
        "ZLX", "Logistics reassignment data", Standing.Project,
        "It carries the files of appendix C-15. Stage 1 is the skeleton, 2 the extract and 3 the transfer. 4 passes on "
        + "what came later, 5 is the monthly history and 6 calls the transfer off; these three have a package number. "
        + "The END card has the digest, the transfer date as YYDDD, the losing activity code and any type K.",
        [HouseFields.To, Kind, HouseFields.Nsn, Losing, Sequence, Content, Data, Number]);

    public static List<Card> Write(Ric losing, Package package)
    {
        var move = package.Move;
        var blank = Layout.NewCard()
            .With(HouseFields.To, move.OtherCentre)
            .With(Kind, package.Kind)
            .With(HouseFields.Nsn, move.Head)
            .With(Losing, losing)
            .WithText(Number, package.Number);
        var parts = from file in package.Tables
                    where file.Table.Rows.Count > 0
                    from part in file.Table.Encode().Chunk(Data.Width)
                    select blank.With(Content, file.Dic).With(Data, new string(part));
        var cards = parts.Select((card, index) => card.With(Sequence, index + 1)).ToList();
        var terms = $"{JulianDates.Yyddd(move.TransferDate)}{package.LosingCode}{(move.IsConsumable ? "K" : "")}";
        var seal = blank.With(Sequence, cards.Count + 1).With(Content, End).With(Data, Digest(cards, terms) + terms);
        return [.. cards, seal];
    }

    /// <summary>The columns that all the cards of one package have in common.</summary>
    public static string NameOn(Card card) => $"{card.Columns(7, 23)}{card.Text(Number)}";

    /// <summary>A card that comes twice counts once.</summary>
    public static List<Card> InOrder(IEnumerable<Card> cards) =>
        [.. cards.Distinct().OrderBy(card => card.Get(Sequence))];

    public static string DigestOf(List<Card> ordered) => DigestOn(ordered[^1]);

    public static string DigestOn(Card last) => last.Text(Data).PadRight(DigestLength)[..DigestLength];

    public static bool IsDigest(string text) => text.Length == DigestLength && text.All(char.IsAsciiHexDigit);

    /// <summary>Why the cards are not a whole package as it was sent; null if they are.</summary>
    public static Objection? DamageTo(List<Card> ordered)
    {
        var gap = Enumerable.Range(1, ordered.Count).FirstOrDefault(place => ordered[place - 1].Get(Sequence) != place);
        if (gap > 0)
        {
            return new(Sequence, Vrc.PackageRefused, $"card {gap} of the package is missing or doubled");
        }

        if (ordered[^1].Get(Content) != End)
        {
            return new(Sequence, Vrc.PackageRefused, "the package has lost its last cards");
        }

        var seal = ordered[^1].Get(Data).PadRight(DigestLength);
        return seal[..DigestLength] == Digest(ordered[..^1], seal[DigestLength..])
            ? null
            : new(Data, Vrc.PackageRefused, "it is damaged, and does not match its digest");
    }

    /// <summary>Reads an undamaged package at the gaining centre.</summary>
    public static Package Read(List<Card> ordered, DateOnly today)
    {
        var last = ordered[^1];
        var terms = last.Get(Data)[DigestLength..];
        var kind = last.Get(Kind);
        var move = new Move(
            last.Get(HouseFields.Nsn),
            IsGain: true,
            last.Get(Losing),
            JulianDates.Nearest(terms[..5], today)!.Value,
            IsConsumable: terms.Length > 7,
            kind <= PackageKind.Transfer ? (Stage)kind : Stage.Scheduled);
        var tables = ordered[..^1].GroupBy(card => card.Get(Content)).Select(file => (file.Key, TableOn(file)));
        return new Package(move, kind, terms[5..7], [.. tables]) { Digest = DigestOf(ordered) };
    }

    /// <summary>
    /// What each card is counted under: the DIC of its data, and the item of the row in which it ends. Both centres
    /// work this out from the cards alone, so their counts agree.
    /// </summary>
    public static IEnumerable<(string Dic, Nsn Nsn)> Contents(List<Card> ordered)
    {
        var head = ordered[0].Get(HouseFields.Nsn);
        foreach (var file in ordered.GroupBy(card => card.Get(Content)))
        {
            var rows = file.Key == End ? [] : TableOn(file).Named.ToList();
            var rowsBegun = 0;
            foreach (var card in file)
            {
                rowsBegun += card.Get(Data).Count(ExtractedTable.RowSeparator);
                var row = rowsBegun > 0 ? rows[rowsBegun - 1] : null;
                yield return (file.Key, row?["nsn"] is null || file.Key == ExtractFile.Named.Dic ? head : row.Nsn);
            }
        }
    }

    /// <summary>The cards as one text, to be kept in the database.</summary>
    public static string Pack(IEnumerable<Card> cards) => string.Concat(cards);

    public static List<Card> Unpack(string text) =>
        [.. text.Chunk(Card.Width).Select(image => new Card(new string(image)))];

    private static ExtractedTable TableOn(IEnumerable<Card> file) =>
        ExtractedTable.Decode(string.Concat(file.Select(card => card.Get(Data))));

    private static string Digest(IEnumerable<Card> cards, string terms) =>
        Convert.ToHexString(SHA256.HashData(Encoding.ASCII.GetBytes(string.Concat(cards) + terms)))[..DigestLength];
}
