namespace SammsCycle.Batch;

/// <summary>The request is wrong, and nothing has been changed.</summary>
internal sealed class RefusedException(string message, Exception? cause = null) : Exception(message, cause);

/// <summary>Another run holds the home, and nothing has been changed.</summary>
internal sealed class HomeBusyException(string message) : Exception(message);

/// <summary>A run stopped part way. Its finished steps stand, and the same command resumes it.</summary>
internal sealed class RunFailedException(string message, Exception cause) : Exception(message, cause);
