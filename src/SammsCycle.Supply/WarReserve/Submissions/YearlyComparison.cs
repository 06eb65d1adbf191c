using SammsCycle.Batch.Configuration;

namespace SammsCycle.Supply.WarReserve;

/// <summary>Lists on F-416 a war reserve submission that differs much from last year's.</summary>
internal static class YearlyComparison
{
    public static readonly Setting<decimal> ChangeListed = Setting.Number(
        "WarReserveChangePercent",
        50,
        0,
        10_000,
        "F-416 lists a war reserve submission that differs from last year's by more than this.");

    public static void Print(Centre centre, Nsn nsn, string ric)
    {
        if (SubmissionFile.Previous(centre.Db, nsn, ric) is not { Count: > 0 } previous)
        {
            return;
        }

        var current = SubmissionFile.Current(centre.Db, nsn, ric);
        foreach (var change in Submission.ValidDics.Select(dic =>
            new YearlyChange(nsn, ric, dic, Sum(previous, dic), Sum(current, dic))))
        {
            if (100 * Math.Abs(change.Current - change.Previous) > centre.Settings.Get(ChangeListed) * change.Previous)
            {
                centre.Output.Print(SubmissionListings.Comparison, change);
            }
        }

        static long Sum(List<Submission> cards, string dic) =>
            cards.Where(card => card.Dic == dic).Sum(card => card.Quantity);
    }
}
