using System.Runtime.InteropServices;
using Microsoft.Z3;

namespace Refine.SolverHost;

/// <summary>Runs SMT-LIB commands in a Z3 context.</summary>
/// <remarks>It calls the raw bindings: the checked ones throw on an <c>(error …)</c>, which here is an ordinary reply.</remarks>
internal sealed class Z3Interpreter
{
    private const string Reset = "(reset)\n";

    private nint _context = NewContext();

    /// <summary>Returns what the commands print. The bytes are Z3's, and last until the next call.</summary>
    public unsafe ReadOnlySpan<byte> Run(string commands)
    {
        // The library's own reset keeps the numbering of terms, on which its choices depend.
        if (commands.StartsWith(Reset, StringComparison.Ordinal))
        {
            Native.LIB.Z3_del_context(_context);
            (_context, commands) = (NewContext(), commands[Reset.Length..]);
        }
        return MemoryMarshal.CreateReadOnlySpanFromNullTerminated((byte*)Native.LIB.Z3_eval_smtlib2_string(_context, commands));
    }

    private static nint NewContext()
    {
        nint config = Native.LIB.Z3_mk_config(), context = Native.LIB.Z3_mk_context_rc(config);
        Native.LIB.Z3_del_config(config);

        // Z3's default handler ends the process.
        Native.LIB.Z3_set_error_handler(context, null);
        return context;
    }
}
