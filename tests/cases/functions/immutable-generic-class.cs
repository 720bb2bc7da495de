using System.Collections.Immutable;
using Refine;

namespace Cases.Functions.ImmutableGenericClass;

public sealed class Box<T>(T value)
{
    public T Value { get; } = value;

    public Box<R> Map<R>(Func<T, R> f) => new(f(Value));
}

[Verify]
public static class C
{
    public static int Boxed([Positive] int n) => 100 / new Box<int>(n).Value;

    public static int Mapped([Positive] int n) => new Box<int>(n).Map(x => 100 / x).Value;

    public static int OldTuple([Positive] int n) => 100 / Tuple.Create(n, "a").Item1;
}
