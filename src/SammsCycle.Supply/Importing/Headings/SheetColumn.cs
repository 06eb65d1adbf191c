using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>A column of a planner's sheet, and what it is taken to be.</summary>
/// <param name="Index">Its position, from 0.</param>
/// <param name="Texts">What stands in it in the heading rows, from the top.</param>
/// <param name="Above">The cell over those, which may be a year or the title of a group of columns.</param>
/// <param name="Cells">What stands under them.</param>
internal sealed record SheetColumn(int Index, IReadOnlyList<string> Texts, string Above, ColumnCells Cells)
{
    public string Letter => Worksheet.LetterOf(Index);

    public string Heading => Texts.Count > 0 ? Texts[0].ReplaceLineEndings(" ") : $"column {Letter}";

    /// <summary>The heading with what the rows under it add, such as "(weeks)".</summary>
    public string WholeHeading => Texts.Count > 0 ? string.Join(' ', Texts).ReplaceLineEndings(" ") : Heading;

    /// <summary>Another column has the same heading, so only its letter tells it.</summary>
    public bool HasTwin { get; init; }

    public Meaning? Meaning { get; set; }

    /// <summary>For a column of demand, its month or week.</summary>
    public Period? Period { get; set; }

    /// <summary>Nothing has been made of it so far.</summary>
    public bool IsFree => Period is null && Meaning is null or { Certainty: Certainty.Doubtful };

    /// <summary>The planner has said what it is, now or in an earlier import.</summary>
    public bool IsSettled => Meaning is { Certainty: >= Certainty.Remembered };

    public bool IsOfNumbers =>
        Period is not null || (Meaning is { Certainty: > Certainty.Doubtful } && Target.IsNumber(Meaning.Target));

    public bool Gives(string target) => Meaning is { Certainty: > Certainty.Doubtful } && Meaning.Target == target;

    public bool IsCalled(string name) =>
        Sheet.KeyOf(name) is var key && (key == Sheet.KeyOf(Heading) || key == Sheet.KeyOf(WholeHeading));

    /// <summary>The option that would settle the column, ready to be pasted into a shell.</summary>
    public string MapTo(string target)
    {
        var needsLetter = Texts.Count == 0 || HasTwin || Heading.AsSpan().ContainsAny("\"`\\!$");
        return $"--map \"{(needsLetter ? Letter : Heading)}={target}\"";
    }
}
