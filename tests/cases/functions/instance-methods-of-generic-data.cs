using Refine;

namespace Cases.Functions.InstanceMethodsOfGenericData;

[Algebraic]
public abstract record Option<T>
{
    public Option<R> Map<R>(Func<T, R> f) => this is Some<T> s ? new Some<R>(f(s.Value)) : new None<R>();

    public R Match<R>(Func<T, R> some, Func<R> none) => this is Some<T> s ? some(s.Value) : none();
}
public sealed record None<T> : Option<T>;
public sealed record Some<T>(T Value) : Option<T>;

[Verify]
public static class C
{
    public static int Share([Refine("v.All(p => p > 0)")] Option<int> port) => port.Match(p => 100 / p, () => 0);

    public static Option<int> Mapped([Refine("v.All(p => p > 0)")] Option<int> port) => port.Map(p => 100 / p);
}
