using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using SammsCycle.Batch.Files;
using SammsCycle.Cards;
using SammsCycle.Listings;

namespace SammsCycle.Batch.Sending;

/// <summary>Who gets a card.</summary>
internal readonly record struct Addressee(string Recipient, string Party);

/// <summary>A card to send, or to call back.</summary>
internal readonly record struct OutboxEntry(bool IsRecall, int Run, string Image);

/// <summary>
/// One file of the outbox: the entries that a run added, or all the replays of a rerun together. It is packed CSV, and
/// never changes. Its name gives its run and its sequence numbers.
/// </summary>
/// <param name="Run">The cards of every run up to this one are in this part or an earlier one.</param>
/// <param name="First">The sequence number of its first entry.</param>
/// <param name="Last">That of its last. A part with no entries ends one before it starts.</param>
internal sealed partial record OutboxPart(int Run, long First, long Last)
{
    private static readonly Column[] Columns =
    [
        new("sequence", IsNumber: true),
        new("action", IsNumber: false),
        new("run", IsNumber: true),
        new("dic", IsNumber: false),
        new("recipient", IsNumber: false),
        new("party", IsNumber: false),
        new("card", IsNumber: false),
    ];

    public static string Heading => string.Join(',', Columns.Select(column => column.Name));

    public string Name => $"{Run:00000}-{First:000000000}-{Last:000000000}.csv.gz";

    public long Count => Last - First + 1;

    /// <summary>The part that a file's name stands for; null for any other file.</summary>
    public static OutboxPart? Named(string path) =>
        NamePattern().Match(Path.GetFileName(path)) is { Success: true, Groups: var groups }
            ? new(int.Parse(groups[1].Value), long.Parse(groups[2].Value), long.Parse(groups[3].Value))
            : null;

    /// <summary>Writes the part that follows <paramref name="end"/> into a folder.</summary>
    public static void Write(
        string folder, OutboxEnd end, int run, IEnumerable<OutboxEntry> entries, Func<Card, Addressee> addresseeOf)
    {
        var unnamed = Path.Combine(folder, "entries");
        var sequence = end.Sequence;
        DurableFile.Create(unnamed, temporary =>
        {
            using var packed = new GZipStream(File.Create(temporary), CompressionLevel.Fastest);
            using var writer = new StreamWriter(packed, new UTF8Encoding(false), bufferSize: 1 << 15);
            var csv = new CsvTable(writer, Columns);
            foreach (var entry in entries)
            {
                var card = new Card(entry.Image);
                var (recipient, party) = addresseeOf(card);
                var action = entry.IsRecall ? "recall" : "send";
                csv.Write([$"{++sequence}", action, $"{entry.Run}", card.Dic, recipient, party, card.Image]);
            }
        });
        DurableFile.Move(unnamed, Path.Combine(folder, new OutboxPart(run, end.Sequence + 1, sequence).Name));
    }

    /// <summary>Its entries, a line of CSV for each.</summary>
    public IEnumerable<string> LinesIn(string folder)
    {
        using var packed = new GZipStream(File.OpenRead(Path.Combine(folder, Name)), CompressionMode.Decompress);
        using var reader = new StreamReader(packed);
        _ = reader.ReadLine();
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    /// <summary>Whether the file has all its entries, as they were written.</summary>
    public bool IsWholeIn(string folder)
    {
        // Unpacking notices a changed byte, but not a file that is cut short. The count and the last card's width do.
        try
        {
            var lines = 0L;
            var last = "";
            foreach (var line in LinesIn(folder))
            {
                lines++;
                last = line;
            }

            return lines == Count && (Count == 0 || last.Split(',', Columns.Length)[^1].Length >= Card.Width);
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    [GeneratedRegex(@"^([0-9]{5,9})-([0-9]{9,18})-([0-9]{9,18})\.csv\.gz\z")]
    private static partial Regex NamePattern();
}
