using System.Text.Json.Serialization;
using SammsCycle.Cli.Commands;

namespace SammsCycle.Cli;

/// <summary>What --json writes.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, WriteIndented = true, NewLine = "\n")]
[JsonSerializable(typeof(HomeStatus))]
[JsonSerializable(typeof(OverviewJson))]
[JsonSerializable(typeof(RunJson))]
internal sealed partial class CliJson : JsonSerializerContext;
