using System.Text.RegularExpressions;

namespace SammsCycle.Cards.Sheets;

/// <summary>A date in a workbook is a number, which only its style tells from any other.</summary>
internal static partial class XlsxStyles
{
    /// <summary>The positions of the cell styles that show a number as a date.</summary>
    public static HashSet<int> OfDates(XmlPart styles)
    {
        var customFormats = new Dictionary<int, bool>();
        var formats = new List<int>();
        foreach (var element in styles.Elements().Where(name => name is "numFmts" or "cellXfs"))
        {
            foreach (var _ in styles.Children())
            {
                var format = int.Parse(styles["numFmtId"] ?? "0");
                if (element == "numFmts")
                {
                    customFormats[format] = ShowsADate(styles["formatCode"] ?? "");
                }
                else
                {
                    formats.Add(format);
                }
            }
        }

        return [.. formats.Index().Where(each => IsDate(each.Item)).Select(each => each.Index)];

        bool IsDate(int format) => customFormats.TryGetValue(format, out var isDate) ? isDate : IsBuiltInDate(format);
    }

    // ECMA-376, part 1, 18.8.30. Times of day count too, so that none is taken for a quantity.
    private static bool IsBuiltInDate(int format) =>
        format is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);

    private static bool ShowsADate(string code) => DatePart().IsMatch(Literals().Replace(code, ""));

    [GeneratedRegex("[ymdhs]", RegexOptions.IgnoreCase)]
    private static partial Regex DatePart();

    [GeneratedRegex(@"""[^""]*""|\[[^\]]*\]|[\\_*].|General|Standard", RegexOptions.IgnoreCase)]
    private static partial Regex Literals();
}
