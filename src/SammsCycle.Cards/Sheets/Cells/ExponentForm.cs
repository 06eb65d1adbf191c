using System.Globalization;
using System.Text.RegularExpressions;

namespace SammsCycle.Cards.Sheets;

/// <summary>A number such as 1.5E+03, which a spreadsheet may have rounded in order to write it so.</summary>
/// <param name="Value">The number as written.</param>
/// <param name="Digits">Its significant digits, without trailing zeros.</param>
/// <param name="IsWrittenOut">Every digit down to the units stands before the E.</param>
internal readonly partial record struct ExponentForm(decimal Value, int Digits, bool IsWrittenOut)
{
    // Spreadsheets cut a long number to six digits, of which the last may be a zero.
    private const int DigitsOfACutNumber = 5;

    public bool HasLostDigits => !IsWrittenOut && Digits >= DigitsOfACutNumber;

    public static ExponentForm? Of(string cell)
    {
        if (!cell.AsSpan().ContainsAny('E', 'e') || Form().Match(cell) is not { Success: true } parts)
        {
            return null;
        }

        var decimals = parts.Groups["decimals"].Value;
        return new ExponentForm(
            decimal.Parse(cell.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture),
            Digits: 1 + decimals.TrimEnd('0').Length,
            IsWrittenOut: decimals.Length >= int.Parse(parts.Groups["power"].Value));
    }

    [GeneratedRegex(@"^[-+]?[0-9]([.,](?<decimals>[0-9]{1,18}))?[Ee](?<power>[-+]?0?[01]?[0-9])\z")]
    private static partial Regex Form();
}
