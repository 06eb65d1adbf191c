namespace SammsCycle.Supply.Stratification;

/// <summary>What Stratification has put to managers in the open month, so that a second run sends no card twice.</summary>
internal static class Referrals
{
    public static void ForgetEarlierMonths(Centre centre) =>
        centre.Db.Run("DELETE FROM stratification_referral WHERE month <> ?1", centre.OpenMonth);

    /// <summary>Records the card, and says whether it is new.</summary>
    public static bool Add(Centre centre, Card card) =>
        centre.Db.Run("INSERT OR IGNORE INTO stratification_referral VALUES (?1, ?2)", centre.OpenMonth, card.Image) > 0;
}
