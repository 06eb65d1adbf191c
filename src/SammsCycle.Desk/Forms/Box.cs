namespace SammsCycle.Desk;

/// <summary>A fault, or a question about a likely slip, and the box that it belongs beside.</summary>
/// <param name="Box">The name of the box; one that the form does not have puts it at the head.</param>
/// <param name="Text">What is wrong, or doubtful.</param>
internal sealed record Note(string Box, string Text)
{
    /// <summary>It is only a question, so the form may be entered all the same.</summary>
    public bool IsDoubt { get; init; }

    /// <summary>The violation reason code that the night would give.</summary>
    public string Code { get; init; } = "";
}

/// <summary>One question of a form.</summary>
internal sealed record Box(string Name, string Label)
{
    /// <summary>What stands in it when the form opens.</summary>
    public string Start { get; init; } = "";

    public string Hint { get; init; } = "";

    public bool IsOptional { get; init; }

    /// <summary>What the files hold today, on a form that changes it.</summary>
    public string? Now { get; init; }

    /// <summary>Its columns on the card, on a form that shows the whole card.</summary>
    public string Place { get; init; } = "";

    public IReadOnlyList<Code> Choices { get; init; } = [];

    /// <summary>Its choices are only suggestions, and anything else may be typed.</summary>
    public bool TakesOthers { get; init; }

    /// <summary>Its choices' values mean nothing to a person, so only their meanings are shown.</summary>
    public bool HidesCodes { get; init; }

    /// <summary>A layout's own names, such as "key" and "action", must not be taken for the desk's.</summary>
    public static string InputOf(string name) => $"field-{name}";

    /// <summary>Boxes as HTML, each with what has been typed in it and the notes about it.</summary>
    public static string Html(IReadOnlyList<Box> boxes, Func<Box, string> valueOf, IReadOnlyList<Note> notes) =>
        Templates.Fill("boxes", new
        {
            Elsewhere = notes.Where(note => boxes.All(box => box.Name != note.Box)),
            Boxes = boxes.Select(box => box.ViewOf(valueOf(box), [.. notes.Where(note => note.Box == box.Name)])),
        });

    private object ViewOf(string value, List<Note> notes)
    {
        var isList = Choices.Count > 0 && !TakesOthers;

        // A list also holds a blank or faulty value, or the browser would put the first choice in its place unasked.
        string[] others = isList ? [.. IsOptional ? [""] : Array.Empty<string>(), value] : [];
        var choices = others.Except(Choices.Select(choice => choice.Value)).Select(each => new Code(each));
        return new
        {
            Name = InputOf(Name),
            Label,
            Place,
            Value = value,
            Hint,
            IsOptional,
            Now = Now is "" ? "none" : Now,
            IsList = isList,
            Choices = choices.Concat(Choices).Select(choice => new { choice.Value, Text = TextOf(choice) }).ToList(),
            Notes = notes,
            IsFaulty = notes.Exists(note => !note.IsDoubt),
        };
    }

    private string TextOf(Code choice) => choice switch
    {
        { Meaning: "" } => choice.Value,
        _ when HidesCodes || TakesOthers => choice.Meaning,
        _ => $"{choice.Value}: {choice.Meaning}",
    };
}
