using System.Reflection;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Output;
using SammsCycle.Batch.Sending;
using SammsCycle.Batch.Storage;
using SammsCycle.Cards;
using SammsCycle.Cards.Decks;
using SammsCycle.Listings;

namespace SammsCycle.Batch;

/// <summary>The business, as the runner sees it.</summary>
internal sealed record BatchSystem
{
    /// <summary>Holds the shipped jobs and the business's migrations.</summary>
    public required Assembly Assembly { get; init; }

    /// <summary>The steps that a job may name.</summary>
    public required IReadOnlyList<Step> Steps { get; init; }

    /// <summary>The steps that load a master file. Like the next two, they are defined when first wanted.</summary>
    public required Lazy<IReadOnlyList<Step>> DefineLoads { get; init; }

    public required Lazy<IReadOnlyList<Layout>> DefineLayouts { get; init; }

    public required Lazy<IReadOnlyList<Listing>> DefineListings { get; init; }

    public required IReadOnlyList<Setting> Settings { get; init; }

    /// <summary>Whether a card changes nothing, so that a deck of such cards may be sent again.</summary>
    public required Func<Card, bool> IsInquiry { get; init; }

    /// <summary>The names that may stand for codes in typed cards.</summary>
    public Func<Database, Aliases?> Aliases { get; init; } = _ => null;

    /// <summary>The names whose made-up codes in the first files differ in the second, under those codes.</summary>
    public Func<Database, Database, Dictionary<string, string>> MovedCodes { get; init; } = (_, _) => [];

    /// <summary>The sheet that people send back in place of cards.</summary>
    public Func<SheetForm?> Form { get; init; } = () => null;

    /// <summary>Writes outgoing.csv from the cards of outgoing.txt.</summary>
    public required Action<Database, IEnumerable<Card>, TextWriter> DescribeCards { get; init; }

    /// <summary>The files that go out with a card.</summary>
    public Func<Database, Card, IEnumerable<Enclosure>> EnclosuresOf { get; init; } = (_, _) => [];

    /// <summary>Who gets an outgoing card.</summary>
    public required Func<Card, Addressee> AddresseeOf { get; init; }

    /// <summary>
    /// The columns that a listing with these columns of its own takes from the files as it is printed.
    /// </summary>
    public Func<Database, IReadOnlyList<Column>, IReadOnlyList<AddedColumn>> AddedColumns { get; init; } = (_, _) => [];

    /// <summary>Brings a new or migrated database up to what this version expects, beyond its tables.</summary>
    public required Action<StepContext> Prepare { get; init; }

    /// <summary>Counts the work that waits for a person, by name.</summary>
    public Func<StepContext, Dictionary<string, long>> CountWork { get; init; } = _ => [];

    /// <summary>Writes a run's report.html.</summary>
    public required Action<StepContext, RunReport, TextWriter> Report { get; init; }

    public IReadOnlyList<Step> Loads => DefineLoads.Value;

    public IReadOnlyList<Layout> Layouts => DefineLayouts.Value;

    public IReadOnlyList<Listing> Listings => DefineListings.Value;

    public Migrations Migrations => field ??= new Migrations(typeof(BatchSystem).Assembly, Assembly);

    public DeckOptions DeckOptionsFor(Database database, Settings settings) =>
        new(settings.Get(BatchSettings.Ric)) { Aliases = Aliases(database), Form = Form() };
}
