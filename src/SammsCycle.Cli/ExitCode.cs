namespace SammsCycle.Cli;

internal enum ExitCode
{
    /// <summary>Card violations are ordinary business, and leave it so.</summary>
    Finished = 0,

    /// <summary>A step failed and the same command resumes it, or `check` or `verify` found faults.</summary>
    Failed = 1,

    /// <summary>Bad arguments, settings or file. Nothing changed.</summary>
    Refused = 2,

    /// <summary>Another run holds the home. Nothing changed.</summary>
    Busy = 3,

    /// <summary>Finished, but a whole input file needs a person.</summary>
    FileSetAside = 4,
}
