// goto case loops.
using Refine;

namespace Cases.Traps.TerminatesGotoCase;

[Terminates] public static class C { public static void Go(int k) { switch (k) { case 0: goto case 1; case 1: goto case 0; } } } //~ REF011
