namespace SammsCycle.Supply.Requisitions;

/// <summary>Reads what a <see cref="Packer"/> has written, in the same order.</summary>
internal sealed class Unpacker(DocumentNumber document, DateOnly day, byte[] bytes)
    : BinaryReader(new MemoryStream(bytes))
{
    private readonly List<string> texts = [""];
    private readonly List<string> cards = [Packer.FirstCard(document)];

    public long Number()
    {
        var folded = Read7BitEncodedInt64();
        return (folded >>> 1) ^ -(folded & 1);
    }

    public long? NumberOrNull() => Number() switch
    {
        0 => null,
        < 0 and var number => number,
        var number => number - 1,
    };

    public DateOnly? DateOrNull() => NumberOrNull() is { } daysBefore ? day.AddDays((int)-daysBefore) : null;

    public DateOnly Date() => DateOrNull()!.Value;

    public string Text()
    {
        var place = Read7BitEncodedInt();
        if (place == texts.Count)
        {
            texts.Add(ReadString());
        }

        return texts[place];
    }

    public Card? Image()
    {
        if (ReadByte() is not (> 0 and var back))
        {
            return null;
        }

        Span<char> image = stackalloc char[Card.Width];
        cards[^back].CopyTo(image);
        while (ReadByte() is > 0 and var column)
        {
            ReadString().CopyTo(image[(column - 1)..]);
        }

        cards.Add(image.ToString());
        return new Card(cards[^1]);
    }
}
