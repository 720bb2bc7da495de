// A collection expression calls an Add that has a precondition.
using Refine;

namespace Cases.Traps.CollectionExpressionAdd;

public sealed class Bag : IEnumerable<int> { public void Add([Positive] int n) => _ = 10 / n; public IEnumerator<int> GetEnumerator() => throw new NotSupportedException(); System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator(); }
public static class C { public static Bag Bad() => [0]; } //~ REF001

#if WITNESS
public static class Witness
{
    public static void Run() { C.Bad(); }
}
#endif
