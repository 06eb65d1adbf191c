namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// Writes the values of one record in few bytes. A requisition says the same things again and again, so a date, a text
/// or a card is written as its difference from what the record has already had. <see cref="Unpacker"/> reads them.
/// </summary>
internal sealed class Packer(DocumentNumber document, DateOnly day) : BinaryWriter(new MemoryStream(256))
{
    /// <summary>A card is compared with so many of those before it.</summary>
    private const int CardsCompared = 4;

    private readonly List<string> texts = [""];
    private readonly List<string> cards = [FirstCard(document)];

    /// <summary>What the first card is compared with: blanks, and the document number in its place.</summary>
    public static string FirstCard(DocumentNumber document) => $"{"",29}{document}".PadRight(Card.Width);

    public byte[] ToArray() => ((MemoryStream)BaseStream).ToArray();

    /// <summary>Seven bits to a byte, with the sign in the lowest.</summary>
    public void Number(long number) => Write7BitEncodedInt64((number << 1) ^ (number >> 63));

    /// <summary>Zero for none, so the numbers from zero up are one more.</summary>
    public void NumberOrNull(long? number) => Number(number is null ? 0 : number < 0 ? number.Value : number.Value + 1);

    public void Date(DateOnly? date) => NumberOrNull(day.DayNumber - date?.DayNumber);

    /// <summary>Its place among the texts so far, or else the next place and then the text.</summary>
    public void Text(string text)
    {
        var place = texts.IndexOf(text);
        Write7BitEncodedInt(place < 0 ? texts.Count : place);
        if (place < 0)
        {
            texts.Add(text);
            Write(text);
        }
    }

    /// <summary>
    /// How many cards back the most like one is, or zero for no card. Then each run of columns that differ from that
    /// one, as its first column and its text, and a zero.
    /// </summary>
    public void Image(Card? card)
    {
        if (card?.Image is not { } image)
        {
            Write((byte)0);
            return;
        }

        var back = Enumerable.Range(1, Math.Min(CardsCompared, cards.Count))
            .MinBy(nth => Differences(image, cards[^nth]));
        var like = cards[^back];
        Write((byte)back);
        for (var at = 0; at < Card.Width; at++)
        {
            if (image[at] != like[at])
            {
                var end = EndOfRun(image, like, at);
                Write((byte)(at + 1));
                Write(image[at..end]);
                at = end;
            }
        }

        Write((byte)0);
        cards.Add(image);
    }

    private static int Differences(string image, string other)
    {
        var count = 0;
        for (var at = 0; at < Card.Width; at++)
        {
            count += image[at] == other[at] ? 0 : 1;
        }

        return count;
    }

    // A new run takes two bytes, so one goes on over two columns that are the same.
    private static int EndOfRun(string image, string like, int start)
    {
        var end = start + 1;
        for (var at = end; at < Math.Min(Card.Width, end + 3); at++)
        {
            end = image[at] == like[at] ? end : at + 1;
        }

        return end;
    }
}
