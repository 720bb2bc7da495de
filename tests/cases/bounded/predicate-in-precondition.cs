// A specification's precondition settles a predicate parameter, also where the call is not checked.
using System.Collections.Immutable;
using Refine;

namespace Cases.Bounded.PredicateInPrecondition;

[SpecFor(typeof(ImmutableList<>))]
public static class ImmutableListSpec<T>
{
    [Predicate("held(T x)"), Requires("self.All(x => held(x))")]
    public static void ForEach(ImmutableList<T> self, [Requires("x => held(x)")] Action<T> action) => throw null!;
}

public static class Callers
{
    public static int Need([Positive] int x) => x;

    public static void Any(ImmutableList<int> items) => items.ForEach(x => Need(x)); //~ REF001

    public static void Positives([Refine("v.All(x => x > 0)")] ImmutableList<int> items) => items.ForEach(x => Need(x));
}
