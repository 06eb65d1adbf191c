using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace SammsCycle.Cards;

/// <summary>Opens a text file in whichever encoding it was sent: UTF-8, UTF-16, Windows-1252 or EBCDIC 037.</summary>
internal static class InputText
{
    private const int Ebcdic = 37;
    private const int Windows1252 = 1252;
    private const int Utf8Page = 65001;

    // Twice as many characters would be a large object, and a night's hundreds of decks would force full collections.
    private const int LargestBlock = 1 << 15;
    private const int SmallestBlock = 1 << 11;

    static InputText() => RegisterCodePages();

    public static StreamReader Open(string path) =>
        new(path, EncodingOf(path), detectEncodingFromByteOrderMarks: true, BlockSizeFor(path));

    /// <summary>Most decks are short, and each is opened several times to find out what it is.</summary>
    public static int BlockSizeFor(string path) =>
        (int)Math.Clamp(new FileInfo(path) is { Exists: true } file ? file.Length + 1 : 0, SmallestBlock, LargestBlock);

    /// <summary>Makes the old code pages available, here and to any library that asks for them by number.</summary>
    public static void RegisterCodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Says how a file is read, if its encoding has to be guessed; otherwise null.</summary>
    public static string? DoubtAbout(string path)
    {
        if (EncodingOf(path).CodePage != Windows1252)
        {
            return null;
        }

        // A byte-order mark overrules the guess.
        using var reader = Open(path);
        reader.Peek();
        var how = reader.CurrentEncoding.CodePage switch
        {
            Windows1252 => "it is read as Windows-1252",
            Utf8Page => "it is marked as UTF-8 and read so, with \ufffd for each stray byte",
            _ => null,
        };
        return how is null
            ? null
            : $"{Path.GetFileName(path)}: the text is not wholly UTF-8, so {how}. If a name comes out wrong, "
                + "save the file as UTF-8";
    }

    private static Encoding EncodingOf(string path)
    {
        using var file = File.OpenRead(path);
        var block = new byte[BlockSizeFor(path)];
        var start = block.AsSpan(0, file.ReadAtLeast(block, block.Length, throwOnEndOfStream: false));
        if (start.Count((byte)0) * 3 > start.Length)
        {
            return start.IndexOf((byte)0) % 2 == 0 ? Encoding.BigEndianUnicode : Encoding.Unicode;
        }

        if (LooksLikeEbcdic(start))
        {
            return Encoding.GetEncoding(Ebcdic);
        }

        file.Position = 0;
        return IsUtf8(file, block) ? Encoding.UTF8 : Encoding.GetEncoding(Windows1252);
    }

    // In EBCDIC a blank is 0x40, and letters and digits lie above 0x80. ASCII's digits, 0x30 to 0x39, are control codes
    // there.
    private static bool LooksLikeEbcdic(ReadOnlySpan<byte> start) =>
        start is [>= 0x81 or 0x40, ..] && start.ContainsAnyInRange((byte)0xC1, (byte)0xF9)
        && !start.ContainsAnyInRange((byte)0x30, (byte)0x39) && !start.Contains((byte)0x20) && !Utf8.IsValid(start);

    private static bool IsUtf8(FileStream file, byte[] block)
    {
        var characters = new char[block.Length];
        var carried = 0;
        while (true)
        {
            var read = file.Read(block, carried, block.Length - carried);
            var bytes = block.AsSpan(0, carried + read);
            var status = Utf8.ToUtf16(
                bytes, characters, out var used, out _, replaceInvalidSequences: false, isFinalBlock: read == 0);
            if (status == OperationStatus.InvalidData || read == 0)
            {
                return status == OperationStatus.Done;
            }

            bytes[used..].CopyTo(block);
            carried = bytes.Length - used;
        }
    }
}
