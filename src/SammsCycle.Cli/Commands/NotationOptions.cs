using System.CommandLine;
using SammsCycle.Batch;
using SammsCycle.Cards.Sheets;

namespace SammsCycle.Cli.Commands;

/// <summary>The options by which `load` and `import` are told how a file writes its numbers and dates.</summary>
internal sealed class NotationOptions
{
    private readonly Option<string?> decimalMark = new("--decimal")
    {
        Description = "The decimal mark, where the file's own numbers do not show it.",
        HelpName = "point|comma",
    };

    private readonly Option<bool> dayFirst = new("--day-first") { Description = "1/2/2027 is the first of February." };

    private readonly Option<bool> monthFirst =
        new("--month-first") { Description = "1/2/2027 is the second of January." };

    public void AddTo(Command command)
    {
        command.Add(decimalMark);
        command.Add(dayFirst);
        command.Add(monthFirst);
    }

    /// <exception cref="RefusedException">The options make no sense.</exception>
    public Notation Of(Invocation call) => new(
        call.Get(decimalMark)?.ToLowerInvariant() switch
        {
            null => null,
            "point" or "dot" or "." => '.',
            "comma" or "," => ',',
            var other => throw new RefusedException($"--decimal \"{other}\" is not point or comma"),
        },
        (call.Get(dayFirst), call.Get(monthFirst)) switch
        {
            (true, true) => throw new RefusedException("give --day-first or --month-first, not both"),
            (false, false) => null,
            var (isDayFirst, _) => isDayFirst,
        });
}
