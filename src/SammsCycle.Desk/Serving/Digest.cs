using System.Security.Cryptography;
using System.Text;

namespace SammsCycle.Desk;

internal static class Digest
{
    /// <summary>A few hexadecimal digits that differ whenever the facts do.</summary>
    public static string Of(string facts, int digits = 12) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(facts)))[..digits];
}
