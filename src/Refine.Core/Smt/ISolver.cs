namespace Refine.Core.Smt;

/// <summary>One conversation with an SMT solver. Disposing of it hands the solver back for reuse.</summary>
public interface ISolver : IDisposable
{
    /// <summary>Sends SMT-LIB commands and returns all that they print.</summary>
    /// <exception cref="SolverLostException">The solver died or hung. What it was told is gone; the next call starts another.</exception>
    /// <exception cref="SolverUnavailableException">No solver can be started.</exception>
    string Send(string commands, CancellationToken cancellation);
}

/// <summary>A solver stopped answering in the middle of a conversation.</summary>
public sealed class SolverLostException(string reason) : Exception(reason);

/// <summary>No solver can be started. The message says what was tried and what to install.</summary>
public sealed class SolverUnavailableException(string advice) : Exception(advice);
