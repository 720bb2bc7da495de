// Two uses of one inferred predicate do not share the values that it was built from.
using Refine;

namespace Cases.Functions.NestedInstances;

[Verify]
public static class Nested
{
    public static int Apart()
    {
        var (first, second) = Other.Both(n => Other.Same(n));
        return first == second ? 0 : 1 / (first - first); //~ REF004
    }

    public static int ApartInLists(int[] items)
    {
        var copies = items.Select(n => Other.Same(n)).ToArray();
        return copies.Length > 1 && copies[0] != copies[1] ? 1 / (items.Length - items.Length) : 0; //~ REF004
    }
}

public static class Other
{
    public static T Same<T>(T value) { return value; }

    public static (R, R) Both<R>(Func<int, R> make) { return (make(1), make(2)); }
}
