namespace SammsCycle.Desk;

/// <summary>
/// Something that people do every day, as a short form in plain values. It makes the same cards as the whole forms do.
/// </summary>
/// <param name="name">What its links call it.</param>
/// <param name="title">Its heading, which starts with a verb.</param>
/// <param name="purpose">When to use it, in a sentence.</param>
internal abstract class DeskTask(string name, string title, string purpose)
{
    public static IReadOnlyList<DeskTask> All { get; } =
    [
        new IssueTask(), new OrderTask(), new ReceiveTask(), new ShipTask(), new CountTask(), new ReturnTask(),
        new MoveTask(), new AddItemTask(), new ChangeItemTask(), new NeedTask(), new BuyTask(), new FreezeTask(),
        new AmendTask(),
    ];

    public string Name { get; } = name;

    public string Title { get; } = title;

    public string Purpose { get; } = purpose;

    /// <summary>Other words by which a search finds it, and its cards.</summary>
    public abstract string Words { get; }

    /// <summary>The names of the layouts that it uses.</summary>
    public abstract string[] Cards { get; }

    /// <summary>Whether it starts from an item, and so has a link on each item's page.</summary>
    public virtual bool IsOfAnItem => true;

    public static DeskTask Of<T>()
        where T : DeskTask => All.OfType<T>().Single();

    public string Link(Visit visit, params IEnumerable<(string Name, object? Value)> values) =>
        visit.Link("/task", [("do", Name), .. values]);

    /// <summary>The page on which to choose what it is done to; null once the link says that.</summary>
    public virtual Page? Choice(TaskForm form) => form.HasItem ? null : ItemChoice.Of(this, form);

    /// <summary>What the form is about, such as the order that is being received.</summary>
    public virtual string About(TaskForm form) => "";

    public abstract IEnumerable<Box> Boxes(TaskForm form);

    /// <summary>Punches its cards into the form, or else notes what is wrong.</summary>
    public abstract void Fill(TaskForm form);
}
