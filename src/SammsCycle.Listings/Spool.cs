using System.Text;

namespace SammsCycle.Listings;

/// <summary>
/// A file of rows waiting to be printed. Several steps can feed one listing, and a listing can be far larger than
/// memory, so rows are spooled as they arise and ordered only when the run is over.
/// </summary>
internal sealed record Spool(string Path, DateOnly Date)
{
    public static void Write(BinaryWriter file, FormattedRow row) => file.Write(row.Text);

    public static void Write(BinaryWriter file, ListingRow row) => file.Write(SpooledRow.TextOf(row));

    public static SpooledRow Read(BinaryReader file) => new(file.ReadString());

    public BinaryReader Open() =>
        new(new FileStream(Path, FileMode.Open, FileAccess.Read, FileShare.Read, 2048), Encoding.UTF8);
}
