using System.Collections.Immutable;
using Refine;

namespace Cases.Bounded.BoundNotAppliedToElements;

public static class C
{
    [Predicate("a(int x)"), Predicate("b(int x)"), Bound("(int u) => Implies(a(u), b(u))")]
    [return: Refine("v.All(x => b(x))")]
    public static ImmutableList<int> Relabel([Refine("v.All(x => a(x))")] ImmutableList<int> xs) => xs;
}
