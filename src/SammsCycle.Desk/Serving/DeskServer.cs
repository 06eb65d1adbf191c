using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SammsCycle.Batch;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Desk;

/// <summary>Listens on this machine alone, and hands each request that the guard admits to its page.</summary>
internal sealed class DeskServer : IDisposable
{
    private const int MostRequestBytes = 256 * 1024;

    private static readonly FormOptions FormLimits = new() { ValueCountLimit = 8192 };

    private readonly WebApplication application;
    private readonly Office office;
    private readonly Guard guard = new();

    private DeskServer(Office office, int port)
    {
        this.office = office;

        // The empty builder reads no configuration, so no variable or file can make it listen elsewhere.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime, CommandLifetime>();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.Limits.MaxRequestBodySize = MostRequestBytes;
            kestrel.AddServerHeader = false;
        });
        application = builder.Build();
        RunExtensions.Run(application, Serve);
    }

    public string Link => $"{application.Urls.Single()}/?key={guard.Key}";

    /// <exception cref="RefusedException">The home cannot be opened, or the port is taken.</exception>
    public static DeskServer Start(Office office, int port)
    {
        office.Read(files => files.Stamp);
        var server = new DeskServer(office, port);
        try
        {
            server.application.Start();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw new RefusedException($"port {port} is in use or not allowed; give another with --port, or 0 for any");
        }
        Task.Run(() => Site.WarmUp(office));
        return server;
    }

    public void Dispose()
    {
        application.StopAsync(TimeSpan.FromSeconds(2)).GetAwaiter().GetResult();
        ((IDisposable)application).Dispose();
    }

    private async Task Serve(HttpContext http)
    {
        Guard.Protect(http.Response);
        var answer = guard.Objection(http) is { } objection
            ? new PlainText(objection, StatusCodes.Status403Forbidden)
            : await AnswerTo(http.Request);
        await answer.Send(http.Response);
    }

    private async Task<Answer> AnswerTo(HttpRequest request)
    {
        IFormCollection form;
        try
        {
            form = request.HasFormContentType
                ? await new FormFeature(request, FormLimits).ReadFormAsync()
                : FormCollection.Empty;
        }
        catch (Exception error) when (error is IOException or InvalidDataException or NotSupportedException)
        {
            var status = (error as BadHttpRequestException)?.StatusCode ?? StatusCodes.Status400BadRequest;
            return new PlainText("The form is too large, or cannot be read.", status);
        }

        var visit = new Visit(office, guard.Key, request.Path.Value ?? "/", request.Query, form);
        try
        {
            return Site.Answer(request.Method, visit);
        }
        catch (Exception error) when (
            error is RefusedException or HomeBusyException || StorageFaults.IsEnvironmental(error))
        {
            return Page.Unavailable(visit, error.Message);
        }
        catch (Exception error)
        {
            office.Report($"{request.Method} {request.Path} failed: {error}");
            return Page.Problem(visit, "The page failed", error.Message, StatusCodes.Status500InternalServerError);
        }
    }

    // The command heeds Ctrl+C itself.
    private sealed class CommandLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
