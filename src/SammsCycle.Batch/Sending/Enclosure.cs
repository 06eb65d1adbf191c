namespace SammsCycle.Batch.Sending;

/// <summary>A file that goes out with a card, such as an order to print.</summary>
/// <param name="Place">Its path within the run's folder.</param>
/// <param name="Write">Writes it.</param>
internal sealed record Enclosure(string Place, Action<TextWriter> Write);
