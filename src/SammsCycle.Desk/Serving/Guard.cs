using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace SammsCycle.Desk;

/// <summary>
/// Admits only a request that has this start's key, and that names this machine. The key travels in each link and not
/// in a cookie, which a browser would also send to every other port of the machine.
/// </summary>
internal sealed class Guard
{
    public string Key { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    public static void Protect(HttpResponse response)
    {
        response.Headers.ContentSecurityPolicy = "default-src 'none'; style-src 'self'; script-src 'self'; "
            + "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers["Referrer-Policy"] = "same-origin";
    }

    /// <summary>Why a request is refused; null if it is not.</summary>
    public string? Objection(HttpContext http)
    {
        var request = http.Request;
        var isOwnPort = (request.Host.Port ?? 80) == http.Connection.LocalPort;
        if (request.Host.Host is not ("127.0.0.1" or "localhost") || !isOwnPort)
        {
            return "The desk answers only to 127.0.0.1 or localhost, on its own port.";
        }
        if (request.Headers.Origin is { Count: > 0 } origin && origin != $"http://{request.Host}")
        {
            return "The desk takes no request from another site.";
        }
        var key = RunFiles.KeyIn(request.Path.Value ?? "") ?? $"{request.Query["key"]}";
        return CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(key), Encoding.UTF8.GetBytes(Key))
            ? null
            : "This is not the desk's link. Open the one that `samms desk` printed; it changes at each start.";
    }
}
