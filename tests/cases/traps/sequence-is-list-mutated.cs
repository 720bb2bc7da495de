// A refined sequence is a list that the method then changes.
using Refine;

namespace Cases.Traps.SequenceIsListMutated;

public static class C { public static void Go([Refine("v.All(x => x > 0)")] IEnumerable<int> xs, List<int> log) { log.Add(0); foreach (int x in xs) _ = 10 / x; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { List<int> l = [1]; C.Go(l, l); }
}
#endif
