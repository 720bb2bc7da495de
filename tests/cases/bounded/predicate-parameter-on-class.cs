using Refine;

namespace Cases.Bounded.PredicateParameterOnClass;

[Predicate("ok(T x)")]
public sealed class Cell<T>
{
    [Refine("ok(v)")] private T _value;

    public Cell([Refine("ok(v)")] T value) => _value = value;

    [return: Refine("ok(v)")]
    public T Get() => _value;

    public void Set([Refine("ok(v)")] T value) => _value = value;
}

[Verify]
public static class C
{
    [return: With("ok", "x => x > 0")]
    public static Cell<int> Fresh() => new(1);

    public static void Reset([With("ok", "x => x >= 0")] Cell<int> c) => c.Set(0);

    public static int Widened([With("ok", "x => x > 0")] Cell<int> c)
    {
        Reset(c); //~ REF001
        return 100 / c.Get();
    }
}
