// A recursion goes through interpolation.
using Refine;

namespace Cases.Traps.TerminatesToString;

[Terminates] public sealed class C { public override string ToString() => $"<{this}>"; } //~ REF011
