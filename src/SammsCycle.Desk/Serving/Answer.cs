using Microsoft.AspNetCore.Http;

namespace SammsCycle.Desk;

/// <summary>What the desk sends back.</summary>
internal abstract record Answer
{
    public abstract Task Send(HttpResponse response);
}

internal sealed record PlainText(string Text, int Status = StatusCodes.Status200OK) : Answer
{
    public string Type { get; init; } = "text/plain";

    public override Task Send(HttpResponse response)
    {
        response.StatusCode = Status;
        response.ContentType = $"{Type}; charset=utf-8";
        return response.WriteAsync(Text);
    }
}

/// <summary>Follows a form, so that reloading the page does not send the form again.</summary>
internal sealed record SeeOther(string Link) : Answer
{
    public override Task Send(HttpResponse response)
    {
        response.StatusCode = StatusCodes.Status303SeeOther;
        response.Headers.Location = Link;
        return Task.CompletedTask;
    }
}

/// <summary>Has the browser send the same form on to another address.</summary>
internal sealed record SendOn(string Link) : Answer
{
    public override Task Send(HttpResponse response)
    {
        response.StatusCode = StatusCodes.Status307TemporaryRedirect;
        response.Headers.Location = Link;
        return Task.CompletedTask;
    }
}
