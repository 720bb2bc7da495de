// A result type has one predicate for its values and one for its error codes.
using Refine;

namespace Cases.Bounded.ResultErrors;

[Algebraic, Predicate("good(T x)"), Predicate("bad(int code)")] public abstract record Result<T>;
public sealed record Ok<T>([Refine("good(v)")] T Value) : Result<T>;
public sealed record Error<T>([Refine("bad(v)")] int Code) : Result<T>;

[With("bad", "c => 400 <= c && c < 500")] public sealed class ClientErrorAttribute : Attribute;
[With("bad", "c => 400 <= c && c < 600")] public sealed class AnyErrorAttribute : Attribute;

public static class Results
{
    [Predicate("p(A x)"), Predicate("q(B x)"), Predicate("e(int code)")]
    [return: With("good", "q"), With("bad", "e")]
    public static Result<B> Map<A, B>([With("good", "p"), With("bad", "e")] this Result<A> r, [Requires("x => p(x)"), Ensures("x => q(v)")] Func<A, B> f) => r switch
    {
        Ok<A> ok => new Ok<B>(f(ok.Value)),
        Error<A> error => new Error<B>(error.Code),
    };

    [Predicate("p(A x)"), Predicate("q(B x)"), Predicate("e(int code)")]
    [return: With("good", "q"), With("bad", "e")]
    public static Result<B> Then<A, B>([With("good", "p"), With("bad", "e")] this Result<A> r, [Requires("x => p(x)"), With("good", "x => y => q(y)"), With("bad", "x => c => e(c)")] Func<A, Result<B>> f) =>
        r is Ok<A> ok ? f(ok.Value) : new Error<B>(((Error<A>)r).Code);

    [Predicate("e(int code)")]
    [return: With("bad", "e")]
    public static Result<T> Masked<T>([With("bad", "e")] this Result<T> r) => r is Error<T> ? new Error<T>(500) : r; //~ REF001|REF002
}

[Verify]
public static class Handlers
{
    [return: With("good", "n => n > 0"), ClientError]
    public static Result<int> Id(string text) => !int.TryParse(text, out int n) ? new Error<int>(400) : n > 0 ? new Ok<int>(n) : new Error<int>(422);

    [return: With("good", "s => s.Length > 0"), AnyError]
    public static Result<string> Load([Positive] int id) => id < 100 ? new Ok<string>("user") : new Error<string>(503);

    [return: AnyError]
    public static Result<char> Initial(string text) => Id(text).Then(id => Load(id)).Map(name => name[0]);

    [return: AnyError]
    public static Result<string> ByGroup(string text) => Id(text).Then(Load);

    [return: ClientError]
    public static Result<string> Blamed(string text) => Id(text).Then(id => Load(id)); //~ REF001|REF002

    public static Result<string> Previous(string text) => Id(text).Map(id => id - 1).Then(id => Load(id)); //~ REF001

    public static string Class([AnyError] Result<string> r) => r switch
    {
        Ok<string> => "ok",
        Error<string> { Code: >= 400 and < 500 } => "client",
        Error<string> { Code: >= 500 and < 600 } => "server",
    };

    public static int Share(string text) => Id(text) is Ok<int>(var n) ? 100 / n : 0;

    public static IEnumerable<int> Shares(string[] texts) => texts.Select(t => Id(t)).Select(r => r is Ok<int> ok ? 100 / ok.Value : 0);

    public static int ShareOfAny(Result<int> r) => r is Ok<int>(var n) ? 100 / n : 0; //~ REF004
}
