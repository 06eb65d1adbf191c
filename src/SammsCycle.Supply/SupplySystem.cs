using System.Reflection;
using SammsCycle.Batch;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Output;
using SammsCycle.Cards.Sheets;
using SammsCycle.Supply.Availability;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Gfm;
using SammsCycle.Supply.Importing;
using SammsCycle.Supply.Outgoing;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Reassignment;
using SammsCycle.Supply.Reporting;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Retention;
using SammsCycle.Supply.Returns;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Stratification;
using SammsCycle.Supply.Violations;
using SammsCycle.Supply.WarReserve;
using SammsCycle.Supply.Work;

namespace SammsCycle.Supply;

/// <summary>Puts the subsystems together, and hands them to the batch runner.</summary>
internal static class SupplySystem
{
    public const string UnknownCardsStep = "unknown-cards";

    private static readonly Lazy<IReadOnlyList<PolicyTable>> AllTables = new(() =>
    [
        .. PolicySubsystem.Tables.Append(ProcurementGroupTable.Table)
            .OrderBy(table => table.Number, StringComparer.Ordinal),
    ]);

    private static readonly Lazy<List<CardType>> AllCards = new(() => All(part => part.Cards()));
    private static readonly Lazy<List<MasterFile>> AllFiles = new(() => All(part => part.Files()));

    public static IReadOnlyList<PolicyTable> PolicyTables => AllTables.Value;

    /// <summary>Each may call those before it, and no other.</summary>
    public static IReadOnlyList<Subsystem> Subsystems { get; } =
    [
        ViolationsSubsystem.Parts,
        PolicySubsystem.Parts(AllTables),
        CatalogSubsystem.Parts,
        StockSubsystem.Parts(DueInReservations.Against, BuysToOrder.IsOn),
        DemandSubsystem.Parts(ChangeUnit),
        RequisitionsSubsystem.Parts(Positions.ReorderLevel),
        RequirementsSubsystem.Parts(
            new Restudy([BuyRestudy.Of, ReservationRestudy.Of, DisposalRestudy.Of, OfferRestudy.Of])),
        PurchasingSubsystem.Parts,
        GfmSubsystem.Parts,
        StratificationSubsystem.Parts,
        WarReserveSubsystem.Parts,
        ReturnsSubsystem.Parts,
        ReassignmentSubsystem.Parts,
        AvailabilitySubsystem.Parts,
        Archiving.Parts,
        SheetImport.Parts,
        WorkSubsystem.Parts,
        NightSummary.Parts,
    ];

    public static IReadOnlyList<CardType> Cards => AllCards.Value;

    public static IReadOnlyList<MasterFile> Files => AllFiles.Value;

    public static IReadOnlyList<Layout> Layouts => Batch.Layouts;

    /// <summary>The steps that take cards off the queue.</summary>
    public static IReadOnlyList<Step> PostingSteps { get; } =
    [
        .. All(part => part.PostingSteps)
            .Select(step =>
                Posting.StepFor(
                    step,
                    () => [.. Cards.Where(type => type.Step == step.Name)],
                    MoveFile.NewManagerOf,
                    All(part => part.Guards),
                    ReassignmentSubsystem.Divert)),
        Centre.Step(
            UnknownCardsStep,
            "Makes violations of cards that no step takes.",
            centre => new Posting(centre).RejectUnknown(Cards)),
    ];

    public static BatchSystem Batch { get; } = new()
    {
        Assembly = typeof(SupplySystem).Assembly,
        Steps = [.. PostingSteps, .. All(part => part.Steps)],
        DefineLoads =
            new(() => [.. Files.Where(file => file.Load is not null).Select(LoadStep), ImportStep(), Adoption.Step]),
        Aliases = PartNumbers.ForCards,
        MovedCodes = PartNumbers.Moved,
        AddedColumns = AddedColumns,
        DefineLayouts = new(() => [.. Cards.SelectMany(type => type.Layouts), .. All(part => part.Sends())]),
        DefineListings = new(() => All(part => part.Listings())),
        Settings = [.. BatchSettings.All, .. All(part => part.Settings)],
        IsInquiry = card =>
            Cards.Any(type => type.Layouts.Any(layout => layout.Covers(card.Dic)) && type.IsInquiry(card)),
        CountWork = step => WorkList.Counts(new Centre(step)),
        Report = (step, run, writer) => ReportPage.Write(new Centre(step), run, writer),
        Form = () => WorkSheet.Form,
        DescribeCards = OutgoingSheet.Write,
        EnclosuresOf = OrderPapers.For,
        AddresseeOf = Routes.AddresseeOf,
        Prepare = step => Centre.Run(step, centre => DefaultPolicy.Install(centre, PolicyTables)),
    };

    /// <summary>Every violation reason code that the program declares.</summary>
    public static IEnumerable<ReasonCode> ReasonCodes() =>
        Declared<ReasonCode>(Batch.Assembly).OrderBy(reason => reason.Code, StringComparer.Ordinal);

    /// <summary>Every operator message that the program declares.</summary>
    public static IEnumerable<CppMessage> Messages() =>
        Declared<CppMessage>(typeof(CppMessage).Assembly).Concat(Declared<CppMessage>(Batch.Assembly))
            .OrderBy(message => message.Id, StringComparer.Ordinal);

    /// <summary>The planner's own words for a table's stock numbers and units, in a home that has any.</summary>
    public static IReadOnlyList<AddedColumn> AddedColumns(DatabaseReader db, IReadOnlyList<Column> columns) =>
        [.. PartNumbers.ColumnsFor(db, columns), .. LocalUnits.ColumnsFor(db, columns)];

    public static string LoadStepOf(MasterFile file) => $"load-{file.Kind}";

    public static List<T> All<T>(Func<Subsystem, IEnumerable<T>> parts) => [.. Subsystems.SelectMany(parts)];

    private static Step LoadStep(MasterFile file) =>
        FileStep(
            LoadStepOf(file),
            file.Description,
            (centre, path, options) =>
            {
                var request = new LoadRequest(options.Contains(LoadRequest.Update), PartNumbers.Resolve);
                file.Load!(centre, path, request with { Notation = Notation.From(options) });
                AfterLoad(centre, file.Kind);
            });

    private static Step ImportStep() =>
        FileStep(
            SheetImport.Step,
            "Imports a planner's own sheet.",
            (centre, path, options) =>
            {
                SheetImport.Run(centre, path, ImportOptions.From(options), ChangeUnit);
                AfterLoad(centre, Nir.Kind);
                AfterLoad(centre, NirBalances.Kind);
                AfterLoad(centre, DueInFile.File.Kind);
                centre.AtEndOfStep(typeof(Surveys), () => Surveys.RecordAfterImport(centre));
            });

    // A rerun that withdraws the file leaves the step with none.
    private static Step FileStep(string name, string purpose, Action<Centre, string, IReadOnlyList<string>> read) =>
        new(name, purpose, step => Centre.Run(step, centre =>
        {
            foreach (var path in step.Files)
            {
                read(centre, path, step.Options);
            }
        }));

    private static void AfterLoad(Centre centre, string kind)
    {
        foreach (var subsystem in Subsystems)
        {
            subsystem.AfterLoad?.Invoke(centre, kind);
        }
    }

    private static string? ChangeUnit(Centre centre, UnitChange change) =>
        Subsystems
            .Select(part => part.ChangeUnit?.Invoke(centre, change))
            .FirstOrDefault(objection => objection is not null);

    private static IEnumerable<T> Declared<T>(Assembly assembly) =>
        assembly.GetTypes()
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(member => member.FieldType == typeof(T))
            .Select(member => (T)member.GetValue(null)!)
            .Distinct();
}
