namespace SammsCycle.Cards.Sheets;

/// <summary>Gathers the filled cells of a worksheet's row.</summary>
internal sealed class RowBuilder
{
    private readonly List<(int Column, string Text, bool IsNumber)> cells = [];

    public void Add(int column, string text, bool isNumber)
    {
        if (!string.IsNullOrWhiteSpace(text))
        {
            cells.Add((column, text, isNumber));
        }
    }

    /// <summary>The row, which ends at its last filled cell; null if it has none. The builder is then empty.</summary>
    public RawRow? Take(int number, bool isHidden)
    {
        if (cells.Count == 0)
        {
            return null;
        }

        var texts = new string[cells.Max(cell => cell.Column) + 1];
        var numbers = new bool[texts.Length];
        Array.Fill(texts, "");
        foreach (var (column, text, isNumber) in cells)
        {
            texts[column] = text;
            numbers[column] = isNumber;
        }

        cells.Clear();
        return new RawRow(number, texts) { IsHidden = isHidden, StoredNumbers = numbers };
    }
}
