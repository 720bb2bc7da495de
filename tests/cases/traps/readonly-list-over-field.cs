// A read-only list of the program shows a field.
using Refine;

namespace Cases.Traps.ReadonlyListOverField;

public sealed class L : IReadOnlyList<int> { public int N = 1; public int Count => N; public int this[int i] => i < N ? 0 : throw new ArgumentOutOfRangeException(); public IEnumerator<int> GetEnumerator() => Enumerable.Repeat(0, N).GetEnumerator(); System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator(); }
[Verify] public static class C { public static int Go([NonEmpty] IReadOnlyList<int> a, L l) { l.N = 0; return a[0]; } } //~ REF003

#if WITNESS
public static class Witness
{
    public static void Run() { var l = new L(); C.Go(l, l); }
}
#endif
