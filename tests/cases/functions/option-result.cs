// Facts pass through a hand-written option type and its combinators.
using Refine;

namespace Cases.Functions.OptionResult;

[Algebraic]
public abstract record Option<T>
{
    public Option<R> Map<R>(Func<T, R> f) => this is Some<T> s ? new Some<R>(f(s.Value)) : new None<R>();

    public Option<R> Bind<R>(Func<T, Option<R>> f) => this is Some<T> s ? f(s.Value) : new None<R>();

    public T Or(T fallback) => this is Some<T> s ? s.Value : fallback;

    public R Match<R>(Func<T, R> some, Func<R> none) => this is Some<T> s ? some(s.Value) : none();
}
public sealed record None<T> : Option<T>;
public sealed record Some<T>(T Value) : Option<T>;

[Verify]
public static class Settings
{
    [return: Refine("v.All(p => 1 <= p && p <= 65535)")]
    public static Option<int> ParsePort(string text) => int.TryParse(text, out int p) && p is >= 1 and <= 65535 ? new Some<int>(p) : new None<int>();

    [return: Refine("v.All(p => 1 <= p && p <= 65535)")]
    public static Option<int> ParsePortLoosely(string text) => int.TryParse(text, out int p) && p <= 65535 ? new Some<int>(p) : new None<int>(); //~ REF002

    [return: InRange(1, 65535)]
    public static int Port(string text) => ParsePort(text).Or(80);

    [return: InRange(1, 65535)]
    public static int PortOrZero(string text) => ParsePort(text).Or(0); //~ REF002

    [return: InRange(1, 65535)]
    public static int NextPort(string text) => ParsePort(text).Map(p => p + 1).Or(81); //~ REF002

    public static int ShareBelow(string text) => ParsePort(text).Match(p => 65535 / (p - 1), () => 0); //~ REF004

    [return: Refine("v.All(i => 0 <= i && i < items.Length)")]
    public static Option<int> Find<T>(T[] items, Func<T, bool> test)
    {
        for (int i = 0; i < items.Length; i++)
            if (test(items[i])) return new Some<int>(i);
        return new None<int>();
    }

    public static string FlagValue(string[] args) => Find(args, a => a == "-o").Map(i => args[i + 1]).Or(""); //~ REF003

    public static string FlagValueIfAny(string[] args) => Find(args, a => a == "-o") switch
    {
        Some<int>(var i) when i + 1 < args.Length => args[i + 1],
        _ => "",
    };
}
