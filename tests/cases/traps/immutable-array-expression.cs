// A collection expression makes an ImmutableArray.
using Refine;

namespace Cases.Traps.ImmutableArrayExpression;
[Verify] public static class Use
{
    [return: Refine("v == 2")] public static int Size() { System.Collections.Immutable.ImmutableArray<int> items = [1, 2]; return items.Length; }
    [return: Refine("v != 2")] public static int Wrong() { System.Collections.Immutable.ImmutableArray<int> items = [1, 2]; return items.Length; } //~ REF002
    public static int After(int n) { System.Collections.Immutable.ImmutableArray<int> items = [1, 2]; return items[1] / n; } //~ REF004
}
