namespace SammsCycle.Supply.Common;

/// <summary>A requisition's number: an address of six characters, a date as YDDD and a serial of four.</summary>
internal readonly record struct DocumentNumber(string Code) : ICode<DocumentNumber>, IComparable<DocumentNumber>
{
    /// <summary><see cref="ArchiveKey"/>, of a column named document.</summary>
    public const string ArchiveKeySql = "substr(document, 7, 4)";

    /// <summary>The DoDAAC of the activity that sent it.</summary>
    public string Address => Code[..6];

    /// <summary>
    /// Its date. A new document has a date that no archive has, so looking for it there costs nothing.
    /// </summary>
    public string ArchiveKey => Code.Length > 6 ? Code[6..Math.Min(10, Code.Length)] : "";

    /// <summary>B, D, K, P and T are the Service codes of the military assistance program.</summary>
    public bool IsMilitaryAssistance => Code is ['B' or 'D' or 'K' or 'P' or 'T', ..];

    /// <summary>Its Service, as appendix F-67A groups them under line 2D.</summary>
    public string Service => Code switch
    {
        ['A' or 'B' or 'C' or 'W', ..] or ['H', 'X', '3' or '5', ..] => "A",
        ['N' or 'P' or 'Q' or 'R' or 'V', ..] => "N",
        ['D' or 'E' or 'F' or 'J', ..] or ['H', 'X', '2' or '4', ..] => "F",
        ['K' or 'L' or 'M', ..] => "M",
        ['Z', ..] => "Z",
        ['S' or 'U', ..] => "S",
        _ => "O",
    };

    /// <summary>
    /// A security assistance document: a country in columns 31-32, and in 35 a type of assistance that is a sale.
    /// </summary>
    public bool IsForeignSale =>
        IsMilitaryAssistance && Code is [_, var first, var second, _, _, var assistance, ..]
        && "345678ABEFGMNUVZ".Contains(assistance)
        && (char.IsAsciiLetter(first) || char.IsAsciiLetter(second));

    public static implicit operator SqlValue(DocumentNumber number) => number.Code;

    public static DocumentNumber FromCode(string code) => new(code);

    /// <summary>Whatever columns 30-43 hold, well formed or not.</summary>
    public static DocumentNumber On(Card card) => new(card.Columns(30, 43).TrimEnd(' ').ToString());

    public static bool IsWellFormed(string text) =>
        text.Length == 14 && text[6..10].IsDigits() && int.Parse(text.AsSpan(7, 3)) is >= 1 and <= 366;

    public int CompareTo(DocumentNumber other) => string.CompareOrdinal(Code, other.Code);

    public bool StartsWith(string start) => Code.StartsWith(start, StringComparison.Ordinal);

    public override string ToString() => Code;
}
