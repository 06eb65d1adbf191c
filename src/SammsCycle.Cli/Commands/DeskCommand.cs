using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using SammsCycle.Batch;
using SammsCycle.Batch.Intake;
using SammsCycle.Desk;

namespace SammsCycle.Cli.Commands;

internal sealed class DeskCommand : SammsCommand
{
    private const int UsualPort = 4140;

    private readonly Option<int?> port = new("--port")
    {
        Description = $"The port on 127.0.0.1; 0 takes any free one. Without it, {UsualPort}.",
        HelpName = "N",
    };

    private readonly Option<bool> noBrowser = new("--no-browser") { Description = "Only prints the link." };

    private readonly Option<string?> author = new("--as")
    {
        Description = "The name that is kept with each decision. Without it, your login.",
        HelpName = "NAME",
    };

    public DeskCommand()
        : base("desk", "Serves the home in a browser, for its item managers: the work list, items, cards and runs.")
    {
        Add(port);
        Add(noBrowser);
        Add(author);
    }

    public override ExitCode Run(Invocation call)
    {
        if (call.Get(port) is < 0 or > ushort.MaxValue)
        {
            throw new RefusedException($"--port {call.Get(port)} is not from 0 to {ushort.MaxValue}");
        }
        var name = call.Get(author)?.Trim() ?? Environment.UserName;
        if (!DeskDeck.CanName(name))
        {
            throw new RefusedException("--as: the name is too long, or is not on one line; give a shorter one");
        }
        _ = call.Settings;
        var office = new Office(call.Home, call.Terminal.Variables, call.Terminal.Now, call.Terminal.Error)
        {
            Author = name,
        };
        using var server = DeskServer.Start(office, call.Get(port) ?? UsualPort);
        call.Out.WriteLine(server.Link);
        call.Out.WriteLine(
            $"That is the desk of {call.Home.Folder}. Whoever has the link can use it. Ctrl+C stops it.");
        call.Out.Flush();
        if (!call.Get(noBrowser))
        {
            Open(server.Link, call.Terminal);
        }
        call.Terminal.Stop.WaitHandle.WaitOne();
        return ExitCode.Finished;
    }

    private static void Open(string link, Terminal terminal)
    {
        try
        {
            Process.Start(new ProcessStartInfo(link) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Error.WriteLine("samms: no browser could be started; open the link in one");
        }
    }
}
