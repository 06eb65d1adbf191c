namespace SammsCycle.Supply.Stock;

/// <summary>
/// Completed dues-in that have left for archives. An item's lines under one document leave together, and come back
/// together if a late card changes any of them. So wherever the latest copies are, they are all in one file.
/// </summary>
[Joins("due_in")]
internal static class ArchivedDuesIn
{
    /// <summary>
    /// The start of a document number has its year, so that a new document seldom shares it with an archived one.
    /// </summary>
    public const string KeySql = "'due ' || substr(replace(document, '-', ''), 1, 8)";

    private const int KeyLength = 8;

    /// <summary>
    /// The latest archived copies of an item's lines under a document, which is given without hyphens.
    /// </summary>
    public static List<DueIn> Under(DatabaseReader db, Nsn nsn, string document) =>
        db.Archives.Holding($"due {document[..Math.Min(KeyLength, document.Length)]}").Reverse()
            .Select(archive => db.Archives.Read(archive, files => DueInFile.LinesIn(files, nsn, document)).ToList())
            .FirstOrDefault(lines => lines.Count > 0) ?? [];

    /// <summary>The documents, without hyphens, under which an item has any archived line.</summary>
    public static IEnumerable<string> DocumentsOf(DatabaseReader db, Nsn nsn) => db.Archives.InUse
        .SelectMany(archive => db.Archives.Read(archive, files => files.Has("due_in")
            ? files.Stream<string>("SELECT replace(document, '-', '') FROM due_in WHERE nsn = @nsn", new { nsn })
            : []));
}
