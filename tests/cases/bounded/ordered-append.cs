// Ranges are strictly ascending, a filter keeps any order, and a bound says when appending does.
using Refine;

namespace Cases.Bounded.OrderedAppend;

[Algebraic, Predicate("p(T a, T b)")] public abstract record Seq<T>;
public sealed record Nil<T> : Seq<T>;
public sealed record Cons<T>(T Head, [Refine("v.All(x => p(Head, x))"), With("p", "p")] Seq<T> Tail) : Seq<T>;

[With("p", "(a, b) => a < b")] public sealed class StrictAttribute : Attribute;

[Verify]
public static class Sorts
{
    [return: Strict, Refine("v.All(x => from <= x && x < to)")]
    public static Seq<int> Range(int from, int to) => from < to ? new Cons<int>(from, Range(from + 1, to)) : new Nil<int>();

    [return: Strict]
    public static Seq<int> RangeBackwards([NonNegative] int n)
    {
        Seq<int> list = new Nil<int>();
        for (int i = 0; i < n; i++) list = new Cons<int>(i, list); //~{ REF001|REF002
        return list; //~}
    }

    [Predicate("order(T a, T b)")]
    [return: With("p", "order")]
    public static Seq<T> Where<T>([With("p", "order")] Seq<T> xs, Func<T, bool> test) =>
        xs is not Cons<T> c ? xs : test(c.Head) ? new Cons<T>(c.Head, Where(c.Tail, test)) : Where(c.Tail, test);

    [return: Strict]
    public static Seq<int> Evens(int n) => Where(Range(0, n), x => x % 2 == 0);

    [Predicate("order(T a, T b)"), Predicate("front(T a)"), Predicate("back(T a)")]
    [Bound("(T a, T b) => Implies(front(a) && back(b), order(a, b))")]
    [return: With("p", "order"), Refine("v.All(x => front(x) || back(x))")]
    public static Seq<T> Append<T>([With("p", "order"), Refine("v.All(x => front(x))")] Seq<T> xs, [With("p", "order"), Refine("v.All(x => back(x))")] Seq<T> ys) =>
        xs is Cons<T> c ? new Cons<T>(c.Head, Append(c.Tail, ys)) : ys;

    [return: Strict]
    public static Seq<int> TwoRanges(int a, int b, int c) => Append(Range(a, b), Range(b, c));

    [return: Strict]
    public static Seq<int> Overlapping() => Append(Range(0, 5), Range(4, 9)); //~ REF001|REF002
}
