// foreach reads a Current that has a precondition.
using Refine;

namespace Cases.Traps.ForeachCurrentRequires;

public struct E { public int N; public bool MoveNext() => true; [Requires("N > 0")] public readonly int Current => 10 / N; public readonly E GetEnumerator() => this; }
public static class C { public static void Go() { foreach (int x in new E()) break; } } //~ REF001

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
