namespace SammsCycle.Supply.Reassignment;

/// <summary>What a package is for. The first three are the stages of appendix C-15.</summary>
internal enum PackageKind
{
    Skeleton = Stage.Skeleton,
    Extract = Stage.Extract,
    Transfer = Stage.Transfer,

    /// <summary>Whatever has reached the losing centre since its last transfer or sequel.</summary>
    Sequel,

    /// <summary>The monthly pass of the transaction history.</summary>
    History,

    /// <summary>The transfer is called off.</summary>
    CallOff,
}

internal static class PackageKinds
{
    extension(PackageKind kind)
    {
        public string Word => kind == PackageKind.CallOff ? "call-off" : kind.ToString().ToLowerInvariant();

        /// <summary>It is a copy of the family's files, sent ahead of the transfer.</summary>
        public bool IsAdvanceCopy => kind is PackageKind.Skeleton or PackageKind.Extract;

        /// <summary>It carries stock and orders, which the losing centre no longer has.</summary>
        public bool HandsOver => kind is PackageKind.Transfer or PackageKind.Sequel;
    }

    /// <summary>For SQL: the word for the kind in a column.</summary>
    public static string WordSql(string column) =>
        $"CASE {column} {string.Concat(Enum.GetValues<PackageKind>().Select(WhenSql))}END";

    private static string WhenSql(PackageKind kind) => $"WHEN {kind:D} THEN '{kind.Word}' ";
}
