// Facts about elements pass through hand-written generic containers, unless they can make up or swap a value.
using System.Collections.Immutable;
using Refine;

namespace Cases.Functions.GenericContainers;

public sealed class Slot<T>
{
    public T? Value { get; set; }
}

public static class Shared<T>
{
    private static T? _last;

    public static T Exchange(T value) { T old = _last ?? value; _last = value; return old; }
}

public sealed record Page<T>(ImmutableArray<T> Items, [Positive] int Number);

[Verify]
public static class Clients
{
    public static int Unset() => 100 / new Slot<int>().Value; //~ REF004

    public static int Exchanged([Positive] int n) => 100 / Shared<int>.Exchange(n); //~ REF004

    public static int Paged([Refine("v.All(x => x > 0)")] ImmutableArray<int> xs) => new Page<int>(xs, 1).Items.Sum(x => 100 / x);

    public static int Paired([Positive] int n) => 100 / KeyValuePair.Create("a", n).Value;

    public static int Stacked([Positive] int n) => 100 / ImmutableStack<int>.Empty.Push(n).Push(2).Pop().Peek();

    public static int Queued([Positive] int n) => 100 / ImmutableQueue<int>.Empty.Enqueue(n).Peek();

    private static bool TryFirst<T>(T[] items, out T first)
    {
        first = items.Length > 0 ? items[0] : default!;
        return items.Length > 0;
    }

    public static int FirstIfAny([Refine("v.All(x => x > 0)")] int[] xs) => TryFirst(xs, out int x) ? 100 / x : 0;

    public static int FirstAnyway([Refine("v.All(x => x > 0)")] int[] xs) { TryFirst(xs, out int x); return 100 / x; } //~ REF004

    private static void Swap<T>(ref T a, ref T b) => (a, b) = (b, a);

    public static int Swapped([Positive] int a, int b) { Swap(ref a, ref b); return 100 / b; }

    public static int SwappedWrongly([Positive] int a, int b) { Swap(ref a, ref b); return 100 / a; } //~ REF004
}
