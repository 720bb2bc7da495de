// The source of Library.dll: every attribute of release 0.1.
using Refine;

namespace Published;

[Refine("v % n == 0")] public sealed class MultipleOfAttribute(int n) : Attribute;
[Refine("v.Length == other.Length")] public sealed class AsLongAsAttribute([Expression] string other) : Attribute;
[With("p", "(a, b) => a <= b")] public sealed class AscendingAttribute : Attribute;

[Verify]
public static class Values
{
    public const int Most = 10;

    public static void Signs([Positive] int positive, [NonNegative] int nonNegative, [NonZero] int nonZero) { }
    public static void Ranges([InRange(1, 5)] int stars, [InRange(0.0, 0.5)] double share) { }
    public static void Items([NonEmpty] int[] items, [IndexOf(nameof(items))] int index) { }
    public static void Aliases([MultipleOf(4)] int offset, string key, [AsLongAs(nameof(key))] string mask) { }
    public static void Several([Refine("v <= Most"), Refine("v != 7")] int count) { }
    [Requires("low <= high")] public static void Span(int low, int high) { }
    [Ensures("size > 0")] public static void Size(out int size) => size = 8;
    [AssumeNoOverflow][return: Refine("v > n")] public static int Next(int n) => n + 1;
}

[Invariant("Count >= 0")]
public sealed class Counter
{
    public int Count { get; private set; }
    [Positive] public int Step { get; set; } = 1;

    [Writes("this"), Requires("Count > 0"), Ensures("Count == old(Count) - 1")]
    public void Down() => Count--;
}

public interface ISink
{
    [Writes] void Look(int[] items);
    [Writes("items")] void Fill(int[] items);
    [Writes("this")] void Hold([Keeps] int[] items);
    void Flush();
    [return: NonNegative] int Pending();
}

public static class Generic
{
    public static T First<[Parametric] T>(T a, T b) => a;

    public static int Call([Requires("x => x > 0"), Ensures("x => v >= x")] Func<int, int> f) => f(1);

    [Predicate("p(int x)"), Bound("(int x) => Implies(p(x), p(x + 1))")]
    [return: Refine("p(v)")]
    public static int After([Refine("p(v)")] int start) => checked(start + 1);
}

[Algebraic, Predicate("p(T a, T b)")] public abstract record Seq<T>;
public sealed record Nil<T> : Seq<T>;
public sealed record Cons<T>(T Head, [Refine("v.All(x => p(Head, x))"), With("p", "p")] Seq<T> Tail) : Seq<T>;

public static class Proofs
{
    public static void Sorted([Ascending] Seq<int> items) { }

    [Reflect] public static int Sum([NonNegative] int n) => n == 0 ? 0 : checked(n + Sum(n - 1));

    [Lemma, Ensures("Sum(n) >= n")]
    public static void SumIsLarge([NonNegative] int n)
    {
        if (n > 0) SumIsLarge(n - 1);
    }

    [Terminates] public static int Ends(int n) => n;
    [Decreases("n")] public static int Falls([NonNegative] int n) => n == 0 ? 0 : Falls(n - 1);
}

public static class Vendor
{
    public static int Channel(int number) => number is >= 0 and < 8 ? number + 1 : throw new ArgumentOutOfRangeException(nameof(number));
    public static void RejectZero(int value) => ArgumentOutOfRangeException.ThrowIfZero(value);
    public static int Version() => 3;
}

[SpecFor(typeof(Vendor))]
public static class VendorSpec
{
    [Throws(typeof(ArgumentOutOfRangeException))]
    [return: Positive]
    public static int Channel([InRange(0, 7)] int number) => throw null!;

    [ThrowsIf("value == 0")] public static void RejectZero(int value) => throw null!;
    [NoThrow] public static int Version() => throw null!;
}
