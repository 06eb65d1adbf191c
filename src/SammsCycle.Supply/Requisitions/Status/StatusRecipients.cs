using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>What a card to a customer says, as far as that decides who gets it.</summary>
internal enum StatusKind
{
    /// <summary>BA: all is well.</summary>
    Release,

    /// <summary>A delay, a substitute, a direct delivery or a change.</summary>
    Exception,

    /// <summary>A rejection, a cancellation or an answer. Somebody must hear of it, whatever was asked for.</summary>
    Essential,

    Shipment,
}

/// <summary>
/// Who gets status, by the media and status code and column 54. Each is named by the third position of its cards.
/// </summary>
internal static class StatusRecipients
{
    public const char Requisitioner = '1';
    public const char SupplementaryAddressee = '2';
    public const char DistributionActivity = '3';

    private static readonly Wish Usual = new("ST", "1", Releases: true, Shipments: true);

    // Unverified, but for T and 0. The two codes of a pair differ only in the medium.
    private static readonly Wish[] Wishes =
    [
        Usual,
        new("0", "", Releases: false, Shipments: false),
        new("23", "1", Releases: false, Shipments: false),
        new("45", "2", Releases: false, Shipments: false),
        new("BC", "1", Releases: true, Shipments: false),
        new("DE", "2", Releases: true, Shipments: false),
        new("FG", "3", Releases: true, Shipments: true),
        new("KL", "1", Releases: false, Shipments: true),
        new("MN", "2", Releases: false, Shipments: true),
        new("PQ", "3", Releases: false, Shipments: true),
        new("UV", "2", Releases: true, Shipments: true),
        new("Y", "12", Releases: false, Shipments: true),
        new("Z", "12", Releases: true, Shipments: true),
    ];

    /// <summary>The activity in column 54 gets everything, besides those whom the code names.</summary>
    public static List<char> Of(Card requisition, StatusKind kind)
    {
        var wish = WishOn(requisition);
        var isWanted = kind switch
        {
            StatusKind.Release => wish.Releases,
            StatusKind.Shipment => wish.Shipments,
            _ => true,
        };
        var recipients = new List<char>();
        foreach (var named in isWanted ? wish.Recipients : "")
        {
            Add(Reachable(named, requisition));
        }

        if (HasDistributionActivity(requisition))
        {
            Add(DistributionActivity);
        }

        return recipients.Count == 0 && kind == StatusKind.Essential ? [Requisitioner] : recipients;

        void Add(char recipient)
        {
            if (!recipients.Contains(recipient))
            {
                recipients.Add(recipient);
            }
        }
    }

    /// <summary>The one activity that is asked whether a backorder is still wanted.</summary>
    public static char ToValidate(Card requisition) => Of(requisition, StatusKind.Essential)[0];

    /// <summary>
    /// A followup, a cancellation and a reply to validation say in column 3 who sent them. Any other card is answered
    /// to those who get its requisition's status.
    /// </summary>
    public static List<char> ToAnswer(Card card, Card requisition) => card.Dic switch
    {
        [_, 'F' or 'C' or 'K' or 'P', Requisitioner or SupplementaryAddressee or DistributionActivity] => [card.Dic[2]],
        _ when RequisitionDic.On(card).NamesWhoAsks => [Requisitioner],
        _ => Of(requisition, StatusKind.Essential),
    };

    public static StatusKind KindOf(StatusCode status) => status switch
    {
        _ when status == StatusCode.Released => StatusKind.Release,
        _ when new LineStatus(status.Code) is { IsRejection: true } or { IsCancelled: true } => StatusKind.Essential,
        _ when status.IsAnyOf(
            StatusCode.NoRecord, StatusCode.NotCancelled, StatusCode.BeingCancelled, StatusCode.NotModified) =>
            StatusKind.Essential,
        _ => StatusKind.Exception,
    };

    private static Wish WishOn(Card card)
    {
        var code = card.Columns(RequisitionFields.Media.First, RequisitionFields.Media.Last)[0];
        return Array.Find(Wishes, wish => wish.Codes.Contains(code)) ?? Usual;
    }

    // A supplementary address that starts with Y is the customer's own note, and no activity.
    private static char Reachable(char recipient, Card card) => recipient switch
    {
        SupplementaryAddressee when card.Text(StockFields.SupplementaryAddress) is not [not 'Y', _, _, _, _, _] =>
            Requisitioner,
        DistributionActivity when !HasDistributionActivity(card) => Requisitioner,
        _ => recipient,
    };

    // On GFM these columns hold the manufacturing directive number.
    private static bool HasDistributionActivity(Card card) =>
        card.Columns(StockFields.Distribution.First, StockFields.Distribution.First) is not (" " or "0")
        && ProjectCode.On(card) is { IsGfm: false, IsReportedAsGfm: false };

    private sealed record Wish(string Codes, string Recipients, bool Releases, bool Shipments);
}
