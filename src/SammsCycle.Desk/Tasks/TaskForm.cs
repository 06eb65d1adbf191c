using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using SammsCycle.Batch.Storage;
using SammsCycle.Supply;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Returns;

namespace SammsCycle.Desk;

/// <summary>
/// A task that is being filled in: its item, what has been typed, and the cards and notes that come of it.
/// </summary>
internal sealed class TaskForm(Visit visit, HomeFiles files)
{
    /// <summary>Stands for the centre itself in a document number that has no customer.</summary>
    private const string OwnAddress = "SDESK0";

    private readonly Item? item = PartNumbers.Resolve(files.Centre.Db, visit["nsn"]) is { } nsn
        ? Nir.Find(files.Centre.Db, nsn)
        : null;

    public Visit Visit { get; } = visit;

    public HomeFiles Files { get; } = files;

    public CentreView Centre => Files.Centre;

    public DatabaseReader Db => Centre.Db;

    public bool HasItem => item is not null;

    public Item Item => item ?? throw new InvalidOperationException("no item has been chosen");

    public List<Card> Cards { get; } = [];

    public List<Note> Notes { get; } = [];

    /// <summary>Other ways to go on, each a button: the value that it sends as "then", and its words.</summary>
    public List<Code> Offers { get; } = [];

    public bool HasFaults => Notes.Exists(note => !note.IsDoubt);

    /// <summary>What has been typed in a box.</summary>
    [IndexerName("Typed")]
    public string this[string box] => Visit[Box.InputOf(box)];

    public void Refuse(string box, string cause) => Notes.Add(new Note(box, cause));

    public void Doubt(string box, string question) => Notes.Add(new Note(box, question) { IsDoubt = true });

    /// <summary>
    /// The quantity that was typed; null, with a fault, unless it is a whole number that is large enough.
    /// </summary>
    public long? Quantity(long least = 1)
    {
        if (TypedQuantity.Of(this["quantity"]) is { } quantity && quantity >= least)
        {
            return quantity;
        }
        Refuse("quantity", $"enter a whole number, {least} or more");
        return null;
    }

    /// <summary>
    /// Adds a card, with its faults and its likely slips. The centre, the item, its unit and its manager are filled in.
    /// </summary>
    public void Punch(string dic, params (string Field, object? Value)[] values)
    {
        var typed = Edited(dic, values);
        Cards.Add(typed.Card);
        Notes.AddRange(typed.Faults.Count > 0 ? typed.Notes() : Slips.In(Files, typed.Card));
    }

    /// <summary>Adds a card that rests on an earlier or a pending one, and so passes over one kind of fault.</summary>
    public void PunchDespite(ReasonCode reason, string dic, params (string Field, object? Value)[] values)
    {
        var typed = Edited(dic, values);
        Cards.Add(typed.Card);
        Notes.AddRange(typed.Notes().Where(note => note.Code != reason.Code));
    }

    /// <summary>
    /// A document number that is not in use: the address, today's date and a serial. The serial is drawn at random, so
    /// that it keeps clear of those that the customer, or another desk, is giving out in order.
    /// </summary>
    public string NewDocument(string address = "")
    {
        const string letters = "ABCDEFGHJKLMNPQRSTUVWXYZ";
        var start = (address.Length > 0 ? address.ToUpperInvariant() : OwnAddress) + JulianDates.Yddd(Centre.Date);
        DocumentNumber number;
        do
        {
            number = new DocumentNumber(
                start + RandomNumberGenerator.GetString(letters, 1) + RandomNumberGenerator.GetString(
                    $"{letters}0123456789", 3));
        }
        while (IsInUse(number));
        return number.Code;
    }

    private bool IsInUse(DocumentNumber number) =>
        EventFile.Of(Db, number).Count + OwnOrderFile.Under(Db, number).Count > 0
        || ReturnsFile.Find(Db, number) is not null
        || Files.Pending.Cards.Concat(Cards).Any(card => DocumentNumber.On(card) == number);

    private TypedCard Edited(string dic, (string Field, object? Value)[] values)
    {
        var blank = Card.Blank.With(Layout.DicField, dic);
        var known = new Dictionary<string, object?>
        {
            ["dic"] = dic,
            ["ric"] = Centre.Ric,
            ["nsn"] = item?.Nsn,
            ["ui"] = item?.Unit,
            ["orc"] = item?.Orc,
        };
        foreach (var (field, value) in values)
        {
            known[field] = value;
        }
        var layout = DeckCheck.TypeOf(blank)!.LayoutOf(blank);
        return TypedCard.Of(Centre, layout, field => $"{known.GetValueOrDefault(field.Name)}");
    }
}
