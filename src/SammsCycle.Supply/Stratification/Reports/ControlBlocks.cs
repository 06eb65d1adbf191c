using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Stratification;

/// <summary>An item's place in table 021's sequence. A block that the table does not use is empty.</summary>
internal readonly record struct ControlBlocks(string A, string B, string C)
{
    private const int CodeWidth = 5;

    public static ControlBlocks None { get; } = new("", "", "");

    public static ControlBlocks Of(Item item, IReadOnlyList<SequenceElement> sequence)
    {
        return new(Block(0), Block(1), Block(2));

        string Block(int index) => index < sequence.Count ? Label(item, sequence[index]) : "";
    }

    public override string ToString() => string.Join(", ", new[] { A, B, C }.Where(block => block.Length > 0));

    private static string Label(Item item, SequenceElement element) => element switch
    {
        SequenceElement.Orc => $"ORC {item.Orc}",
        SequenceElement.Fsc => $"FSC {item.Nsn.Fsc:0000}",
        SequenceElement.Fsg => $"FSG {item.Nsn.Fsg:00}",
        SequenceElement.Pgc => $"PGC {Code(item.Pgc)}",
        SequenceElement.EssentialItemCode => $"EIC {Code(item.EssentialItemCode)}",
        SequenceElement.PeculiarManagementCode => $"PMC {Code(item.PeculiarManagementCode)}",
        SequenceElement.AgeOfItem => $"AGE {item.AgeCode}",
        SequenceElement.FundClassification => $"FUND {Code(item.FundClassificationCode)}",
        _ => item.IsVip ? "VIP Y" : "VIP N",
    };

    private static string Code(string code) => code.Length == 0 ? "-" : code[..Math.Min(code.Length, CodeWidth)];
}
