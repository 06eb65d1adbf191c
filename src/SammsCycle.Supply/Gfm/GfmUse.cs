namespace SammsCycle.Supply.Gfm;

[Joins("gfm_xref", "gfm_suspense", "gfm_contract", "gfm_closed_contract", "mca_record")]
internal static class GfmUse
{
    /// <summary>Whether a home gives material to any maker, or ever has.</summary>
    public static bool IsIn(DatabaseReader db) => db.HotAny(
        """
        SELECT 1 FROM gfm_xref UNION ALL SELECT 1 FROM gfm_suspense UNION ALL SELECT 1 FROM gfm_contract
        UNION ALL SELECT 1 FROM gfm_closed_contract UNION ALL SELECT 1 FROM mca_record
        """);
}
