// A recursion goes through a delegate in a field.
using Refine;

namespace Cases.Traps.TerminatesThroughFieldDelegate;

[Terminates] public sealed class C { private Action? _again; public void Go() { _again = () => _again!(); _again(); } } //~ REF011 REF011
