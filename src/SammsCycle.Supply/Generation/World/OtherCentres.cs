namespace SammsCycle.Supply.Generation;

/// <summary>A gaining centre takes every package, and answers its last card.</summary>
internal static class OtherCentres
{
    public static IEnumerable<Reply> Answer(Errand errand)
    {
        var label = $"{errand.Text(7, 20)}{errand.Text(4, 6)}{errand.Text(33, 34)}";
        var taken = new Card($"ZLY{errand.Centre}{label} T {errand.Text(35, 66)}");
        return errand.Text(30, 32) == "END" ? [errand.After(2, taken)] : [];
    }
}
