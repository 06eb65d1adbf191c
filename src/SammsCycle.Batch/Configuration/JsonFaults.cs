using System.Text.Json;

namespace SammsCycle.Batch.Configuration;

internal static class JsonFaults
{
    /// <summary>The parser's complaint, with its place counted from 1 as an editor counts it.</summary>
    public static string Describe(string file, JsonException error) =>
        $"{file} line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}: {error.Message.Split([" Path:", " LineNumber:"], 2, default)[0]}";
}
