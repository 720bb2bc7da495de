using System.Collections.Immutable;
using Refine;

namespace Cases.Data.ImmutableSetOperations;

[Verify]
public static class C
{
    [return: Refine("v.Contains(x)")]
    public static ImmutableHashSet<int> One(int x) => ImmutableHashSet.Create(x);

    [return: Refine("v.Contains(x)")]
    public static ImmutableHashSet<int> Literal(int x, int y) => [x, y];

    [return: Refine("v.IsSubsetOf(a)")]
    public static ImmutableHashSet<int> Common(ImmutableHashSet<int> a, ImmutableHashSet<int> b) => a.Intersect(b);

    [return: Refine("v.IsSubsetOf(a)")]
    public static ImmutableHashSet<int> Minus(ImmutableHashSet<int> a, ImmutableHashSet<int> b) => a.Except(b);

    public static int Per(ImmutableHashSet<int> a) => a.IsEmpty ? 0 : 100 / a.Count;

    public static int Any([Refine("!v.IsEmpty")] ImmutableHashSet<int> a) => a.First();
}
