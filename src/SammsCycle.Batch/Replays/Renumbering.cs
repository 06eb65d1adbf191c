using System.Text.RegularExpressions;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Storage;
using SammsCycle.Cards.Decks;

namespace SammsCycle.Batch.Replays;

/// <summary>
/// The home makes up codes for the sender's own names in the order in which they are loaded, so a corrected load can
/// move them. A later file that carries such a code would then be taken to mean something else.
/// </summary>
internal sealed partial class Renumbering(OpenHome open, ReplayPlan plan)
{
    /// <exception cref="RefusedException">A file that is to be replayed has a code whose meaning has moved.</exception>
    public void Refuse(Database replayed)
    {
        if (plan.Added.Count + plan.Withdrawn.Count == 0
            || open.System.MovedCodes(open.Database, replayed) is not { Count: > 0 } moved)
        {
            return;
        }

        var uses =
            from replay in plan.Replays
            from input in replay.Inputs
            where input.Kept.SetAside is null
            from line in LinesOf(replay, input)
            from code in CodesIn(line)
            where moved.ContainsKey(code)
            select (File: new RunFile(replay.Replaced, input.Name), Code: code);
        foreach (var (file, code) in uses)
        {
            throw new RefusedException(
                $"the change would take the number {code} away from {moved[code]}, and {file.Name} of run "
                + $"{file.Run.Number} uses that number. Keep the rows of the corrected file in their old order, with "
                + "new ones at the end, or else import it now, without a rerun. Nothing was changed");
        }
    }

    // A card may have other digits next to a code, so every run of them is tried.
    private static IEnumerable<string> CodesIn(string line) =>
        ThirteenDigits().Matches(line.Replace("-", "")).Select(match => match.Groups[1].Value);

    // A deck is read without the home's names, so that only the codes which it spells out are seen.
    private IEnumerable<string> LinesOf(Replay replay, RunInput input) => replay.LoadOf(input.Name) is null
        ? Deck.Read(input.Source, open.System.Layouts, new DeckOptions { Form = open.System.Form() })
            .Select(line => line.Card.Image)
        : File.ReadLines(input.Source);

    [GeneratedRegex("(?=([0-9]{13}))")]
    private static partial Regex ThirteenDigits();
}
