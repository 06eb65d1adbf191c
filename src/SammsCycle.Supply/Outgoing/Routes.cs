using System.Collections.Concurrent;
using SammsCycle.Batch.Sending;
using SammsCycle.Supply.Purchasing;

namespace SammsCycle.Supply.Outgoing;

/// <summary>Every card that the centre sends. The first route that fits a card is its own.</summary>
internal static class Routes
{
    public const string Manager = "item manager";
    public const string Contracting = "contracting";

    private const string Customer = "customer";
    private const string Supplier = "supplier";
    private const string Depot = "depot";
    private const string Mca = "management control activity";
    private const string Gainer = "gaining centre";
    private const string Owner = "owning Service";
    private const string Service = "submitting Service";
    private const string OtherIcp = "inventory control point";
    private const string Stopped = "AG6 or AE6, or AU_ or AR_ if it has been shipped";

    private static readonly ConcurrentDictionary<string, Route?> ByDic = [];
    private static readonly Address Orc = Address.At("ORC", 77, 78);
    private static readonly Address Requisitioner = Address.At("address", 30, 35);
    private static readonly Address Reporter = new(
        "address in 30-35; with 4 in column 7, 45-50",
        card => (card.Columns(7, 7) is "4" ? Address.At("", 45, 50) : Requisitioner).On(card));
    private static readonly Address Submitter = Address.At("RIC", 67, 69);

    public static IReadOnlyList<Route> All { get; } =
    [
        new("A5J", Depot, Address.Ric, "ARJ when it is done, ARK or ARL for more or less, or A6J if it cannot be"),
        new("A2_", Depot, Address.Ric, "AR_ and then the other depot's D6K, or A6_"),
        new("A5_", Depot, Address.Ric, "AR_ when it is shipped, or A6_ if it cannot be"),
        new("AC6", Depot, Address.Ric, Stopped),
        new("AC7", Depot, Address.Ric, Stopped),
        new("AK6", Depot, Address.Ric, Stopped),
        new("AF6", Depot, Address.Ric, "AE6, or AS6 or AR_ if it has been shipped"),
        new("AFJ", Depot, Address.Ric, "AEJ or ARJ"),
        new("DJA", Depot, Address.Ric, "the same card with the quantity counted, or a D8_ or D9_"),
        new("AMP", Contracting, Address.None),
        new("AM_", Depot, Address.Ric),
        new("DU_", Depot, Address.Ric, "D4_ on receipt"),
        new("DW_", Depot, Address.Ric, "D6_ on receipt"),
        new("DZG", "sender of a faulty card", Address.Ric, "the card, corrected"),
        new("ASH", "contractor", Requisitioner, "DRA"),
        new("DRF", "contractor", Requisitioner, "DRB"),
        new("AE_", Customer, Address.Customer),
        new("AB_", Customer, Address.Customer),
        new("AS_", Customer, Address.Customer, "DRA on receipt, if the customer sends them"),
        new("AU_", Customer, Address.Customer),
        new("AN9", Customer, Requisitioner, "AP9, or APX if cards are missing"),
        new("ANZ", Customer, Requisitioner, "AP9, or APX if cards are missing"),
        new("AN_", Customer, Address.Customer, "AP_ with the quantity still wanted"),
        new("CE1", "inquirer", Address.Ric),
        new("CS1", "inquirer", Address.Ric),
        new("FTR", Customer, Reporter, "for status TA or TB an FTM and the materiel, and then the depot's D6_"),
        new("FTZ", Customer, Reporter),
        new("DYK", Customer, Address.Ric),
        new("ZSJ", Manager, Orc, "the same card with action AP, DE or CN"),
        new("ZRB", Manager, Orc, "the same card with action AP or KP"),
        new("ZSG", Manager, Orc, "its details, and the same card with their count and total"),
        new("ZLL", Manager, Address.At("ORC", 72, 73), "the same card with an action"),
        new("ZTX", Manager, Address.At("ORC", 79, 80), "the same card with reentry code RE"),
        new("ZMX", Manager, Address.At("ORC", 79, 80), "the same card with a reentry code"),
        new("YPQ", Contracting, Address.None, "YPA at the award, and then the depot's D4_"),
        new("YPD", Contracting, Address.None, "YPA at the award, and YPM at the shipment"),
        new("ZNS", "finance", Address.None),
        new("JDR", "disposal service", Address.None, "the materiel, and then the depot's D6_"),
        new("AX1", Mca, Address.Ric, "AX2"),
        new("CGF", Mca, Address.Ric),
        new("AX2", OtherIcp, Address.Ric),
        new("DRA", OtherIcp, Address.Ric),
        new("DRB", OtherIcp, Address.Ric),
        new("DM_", Service, Submitter, "the card, corrected, with a reinput code"),
        new("ZRM", Service, Submitter, "the card, corrected, with a reinput code"),
        new("ZLX", Gainer, Address.Ric, "ZLY, for the whole package"),
        new("DLV", Gainer, Address.Ric),
        new("A3_", Gainer, Address.Ric),
        new("A4_", Gainer, Address.Ric),
        new("CD5", Gainer, Address.None),
        new("YN_", Gainer, Address.None),
        new("YQ_", Gainer, Address.None),
        new("YRK", Gainer, Address.None),
        new("D4_", Owner, Address.Ric),
        new("D6_", Owner, Address.Ric),
        new("D7_", Owner, Address.Ric),
        new("D8_", Owner, Address.Ric),
        new("D9_", Owner, Address.Ric),
        new("DA_", Owner, Address.Ric),
        new("ZLY", "losing centre", Address.Ric),
        new("AC_", Gainer, Address.Ric),
        new("AK_", Gainer, Address.Ric),
        new("YPO", Supplier, Address.At("code", 54, 57), "the materiel, and then the depot's D4_"),
        new("YPC", Contracting, Address.At("if it is for a supplier, its code", 73, 76), "YPE, unless column 7 is C"),
        new("ZLQ", Gainer, Address.Ric),
    ];

    public static Route? Of(string dic) =>
        ByDic.GetOrAdd(dic, static dic => All.FirstOrDefault(route => route.Covers(dic)));

    /// <summary>The kind of recipient. A request about the centre's own order goes straight to its supplier.</summary>
    public static string? PartyOf(Card card) => ChangeRequest.IsToSupplier(card) ? Supplier : Of(card.Dic)?.Party;

    /// <summary>Where a card does not name its recipient, because there is only one, the party stands for it.</summary>
    public static Addressee AddresseeOf(Card card) => Of(card.Dic) is { } route
        ? new(route.Address.On(card) is { Length: > 0 } address ? address : route.Party, PartyOf(card)!)
        : new(Recipient: "", Party: "");

    /// <summary>The layouts that a DIC may have, the one that names it most exactly first.</summary>
    public static List<Layout> LayoutsOf(string dic) =>
    [
        .. SupplySystem.Layouts.Where(
            layout => layout.Covers(dic) || new Route(dic, "", Address.None).Covers(layout.Dic))
            .OrderBy(layout => layout.Dic != dic),
    ];
}
