using System.Runtime.InteropServices;
using Microsoft.Z3;

namespace Refine.SolverHost;

/// <summary>Runs SMT-LIB commands in one Z3 context, which lives as long as the process.</summary>
/// <remarks>It calls the raw bindings: the checked ones throw on an <c>(error …)</c>, which here is an ordinary reply.</remarks>
internal sealed class Z3Interpreter
{
    private readonly nint _context = Native.LIB.Z3_mk_context_rc(Native.LIB.Z3_mk_config());

    // Z3's default handler ends the process.
    public Z3Interpreter() => Native.LIB.Z3_set_error_handler(_context, null);

    /// <summary>Returns what the commands print. The bytes are Z3's, and last until the next call.</summary>
    public unsafe ReadOnlySpan<byte> Run(string commands) =>
        MemoryMarshal.CreateReadOnlySpanFromNullTerminated((byte*)Native.LIB.Z3_eval_smtlib2_string(_context, commands));
}
