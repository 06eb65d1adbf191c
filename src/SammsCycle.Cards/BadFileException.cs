namespace SammsCycle.Cards;

/// <summary>A file cannot be read as a whole. The message names the file, the place and the cause.</summary>
internal sealed class BadFileException(string message) : Exception(message);
