using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

/// <summary>The MCA's answer: its advice code, the quantity that it allows, and why that is not all.</summary>
internal sealed record Verdict(string Advice, long Quantity, string Cause = "");

/// <summary>Validates a GFM requisition's contract, consignee and quantity (213104a).</summary>
internal static class McaRules
{
    public const string Authorized = "2M";
    public const string InPart = "2Q";
    public const string NoContract = "2R";
    public const string NotAllowed = "2U";

    /// <summary>The advice codes, which are unverified: the status for what each refuses, and its meaning.</summary>
    public static readonly IReadOnlyDictionary<string, (LineStatus Status, string Meaning)> Advice =
        new Dictionary<string, (LineStatus, string)>
        {
            [Authorized] = (LineStatus.None, "AUTHORIZED"),
            [InPart] = (LineStatus.OverGfmQuantity, "OVER THE CONTRACT QUANTITY"),
            [NoContract] = (LineStatus.NoGfmContract, "NO VALID CONTRACT"),
            [NotAllowed] = (LineStatus.NoGfmContract, "ITEM, REQUISITIONER OR CONSIGNEE NOT AUTHORIZED"),
        };

    public static Verdict Validate(Card request, List<McaRecord> contract, long approved, DateOnly today)
    {
        var asked = request.Get(Quantities.Positive);
        var shipTo = StockFields.ShipTo(request);
        var requisitioner = DocumentNumber.On(request).Address;
        return contract.Find(each => each.Nsn == McaCards.NsnOn(request)) switch
        {
            null when contract.Count == 0 => new(NoContract, 0, "MDN NOT ON FILE"),
            null => new(NotAllowed, 0, "ITEM NOT ON THE CONTRACT"),
            { Cutoff: { } cutoff } when cutoff < today => new(NoContract, 0, $"CUTOFF DATE {cutoff:O} HAS PASSED"),
            var record when !record.MayAsk(requisitioner) =>
                new(NotAllowed, 0, $"REQUISITIONER {requisitioner} NOT AUTHORIZED"),
            var record when !record.MayGoTo(shipTo) => new(NotAllowed, 0, $"CONSIGNEE {shipTo} NOT AUTHORIZED"),
            var record when Math.Max(0, record.Quantity - approved) is var left && left < asked =>
                new(InPart, left, $"ONLY {left} LEFT ON THE CONTRACT"),
            _ => new(Authorized, asked),
        };
    }
}
