using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// The balances that depots have been asked to count. Until a count is in, a requisition that was denied from that
/// balance is not sent back to it, or the depot would deny it night after night.
/// </summary>
[Owns("count_request")]
internal static class CountRequests
{
    public const int DaysToCount = 15;

    private static readonly Remembered<ILookup<Account, Request>> Open = new(db => db.Query<Request>(
        """
        SELECT nsn, location, purpose, condition, document, asked, asked_again FROM count_request
        ORDER BY nsn, location, purpose, condition, asked, document
        """).ToLookup(request => request.Account));

    // Each denial and each count asks this and then writes the table, so Open would be read afresh for every one.
    public static bool IsOpen(DatabaseReader db, Account at) => db.HotAny(
        "SELECT 1 FROM count_request WHERE (nsn, location, purpose, condition) = (?1, ?2, ?3, ?4)",
        at.Nsn, at.Location, at.Purpose, at.Condition);

    /// <summary>The documents that were denied from a balance, and wait for its count.</summary>
    public static IEnumerable<DocumentNumber> DeniedAt(DatabaseReader db, Account at) =>
        Open.In(db)[at].Select(request => request.Document);

    /// <summary>Sends a DJA, unless the depot has one for the balance already. Returns whether it was sent.</summary>
    public static bool Ask(Centre centre, Account at, DocumentNumber document)
    {
        var isNew = !IsOpen(centre.Db, at);
        Await(centre.Db, at, document, centre.Date);
        if (isNew)
        {
            Send(centre, at, document);
        }

        return isNew;
    }

    /// <summary>Records a request without sending it, as when another centre has asked the depot.</summary>
    public static void Await(Database db, Account at, DocumentNumber document, DateOnly asked) => db.Execute(
        """
        INSERT OR IGNORE INTO count_request (nsn, location, purpose, condition, document, asked, asked_again)
        VALUES (@Nsn, @Location, @Purpose, @Condition, @document, @asked, 0)
        """,
        new { at.Nsn, at.Location, at.Purpose, at.Condition, document, asked });

    /// <summary>A count answers the requests that were made by its day.</summary>
    public static void Close(Database db, Account at, DateOnly counted)
    {
        if (IsOpen(db, at))
        {
            db.Execute(
                """
                DELETE FROM count_request
                WHERE (nsn, location, purpose, condition) = (@Nsn, @Location, @Purpose, @Condition)
                  AND asked <= @counted
                """,
                new { at.Nsn, at.Location, at.Purpose, at.Condition, counted });
        }
    }

    /// <summary>The reference of the notice of a request that has been given up.</summary>
    public static string ReferenceOf(Account at) => $"{at.Location}{at.Purpose}{at.Condition}";

    /// <summary>
    /// A depot may also answer with the gain or the loss that it found, as a D8_ or a D9_. A D8E is no answer: it is
    /// stock that another centre has handed over.
    /// </summary>
    public static void CloseAdjusted(Centre centre)
    {
        foreach (var requests in Open.In(centre.Db))
        {
            if (TransactionHistory.After(centre.Db, requests.Key, requests.Last().Asked)
                .Exists(movement => (movement.Kind.IsGain && movement.Dic != "D8E") || movement.Kind.IsLoss))
            {
                Close(centre.Db, requests.Key, centre.Date);
            }
        }
    }

    /// <summary>Asks once more, and in the end lists the request and gives it up.</summary>
    public static void FollowUp(Centre centre)
    {
        foreach (var request in Open.In(centre.Db).Select(requests => requests.First()))
        {
            var at = request.Account;
            var days = centre.Date.DayNumber - request.Asked.DayNumber;
            if (request.AskedAgain && days >= 2 * DaysToCount)
            {
                var remark = $"{at.Location} HAS NOT ANSWERED THE REQUEST OF {request.Asked:O} FOR A COUNT";
                Remarks.Print(centre, CountFields.Request(centre, at, request.Document), at.Nsn, remark);
                Close(centre.Db, at, centre.Date);
                var reason = $"{at.Location} was asked on {request.Asked:O} to count this stock, and has not answered.";
                var doubted = NirBalances.OnHand(centre.Db, at);
                Notices.Save(
                    centre.Db, new Notice(WorkKind.Depot, at.Nsn, ReferenceOf(at), centre.Date, doubted, reason));
            }
            else if (!request.AskedAgain && days >= DaysToCount)
            {
                Send(centre, at, request.Document);
                centre.Db.Execute(
                    """
                    UPDATE count_request SET asked_again = 1
                    WHERE (nsn, location, purpose, condition) = (@Nsn, @Location, @Purpose, @Condition)
                    """,
                    request);
            }
        }
    }

    private static void Send(Centre centre, Account at, DocumentNumber document)
    {
        centre.Output.Send(CountFields.Request(centre, at, document));
        centre.Output.Count("counts requested");
    }

    private sealed record Request(
        Nsn Nsn,
        Ric Location,
        PurposeCode Purpose,
        ConditionCode Condition,
        DocumentNumber Document,
        DateOnly Asked,
        bool AskedAgain)
    {
        public Account Account => new(Nsn, Location, Purpose, Condition);
    }
}
