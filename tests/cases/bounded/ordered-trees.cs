// One tree type is a search tree or a heap, by the relations between a key and the keys to its left and right.
using Refine;

namespace Cases.Bounded.OrderedTrees;

[Algebraic, Predicate("l(T root, T x)"), Predicate("r(T root, T x)")] public abstract record Tree<T>;
public sealed record Tip<T> : Tree<T>;
public sealed record Bin<T>(
    T Key,
    [Refine("v.All(x => l(Key, x))"), With("l", "l"), With("r", "r")] Tree<T> Left,
    [Refine("v.All(x => r(Key, x))"), With("l", "l"), With("r", "r")] Tree<T> Right) : Tree<T>;

[With("l", "(k, x) => x < k"), With("r", "(k, x) => k < x")] public sealed class SearchAttribute : Attribute;
[With("l", "(k, x) => k <= x"), With("r", "(k, x) => k <= x")] public sealed class HeapAttribute : Attribute;

[Verify]
public static class Trees
{
    [return: Search]
    public static Tree<int> Add([Search] Tree<int> t, int key) => Insert(t, key);

    [Predicate("q(int x)")]
    [return: Search, Refine("v.All(x => q(x))")]
    public static Tree<int> Insert([Search, Refine("v.All(x => q(x))")] Tree<int> t, [Refine("q(v)")] int key) => t switch
    {
        Bin<int> b when key < b.Key => b with { Left = Insert(b.Left, key) },
        Bin<int> b when key > b.Key => new Bin<int>(b.Key, b.Left, Insert(b.Right, key)),
        Bin<int> => t,
        _ => new Bin<int>(key, new Tip<int>(), new Tip<int>()),
    };

    [return: Search]
    public static Tree<int> InsertLeft([Search] Bin<int> b, int key) => new Bin<int>(b.Key, Insert(b.Left, key), b.Right); //~ REF001|REF002

    [return: Search]
    public static Tree<int> Rotate([Search] Tree<int> t) =>
        t is Bin<int>(var k, Bin<int>(var j, var a, var b), var c) ? new Bin<int>(j, a, new Bin<int>(k, b, c)) : t;

    [return: Search]
    public static Tree<int> FromArray(int[] keys)
    {
        Tree<int> t = new Tip<int>();
        foreach (int key in keys) t = Insert(t, key);
        return t;
    }

    [return: Search]
    public static Tree<int> FromFold(int[] keys) => keys.Aggregate((Tree<int>)new Tip<int>(), (t, key) => Insert(t, key));

    [Predicate("a(T k, T x)"), Predicate("b(T k, T x)")]
    [return: With("l", "b"), With("r", "a")]
    public static Tree<T> Mirror<T>([With("l", "a"), With("r", "b")] Tree<T> t) => t is Bin<T> n ? new Bin<T>(n.Key, Mirror(n.Right), Mirror(n.Left)) : t is Tip<T> ? new Tip<T>() : new Tip<T>();

    [return: Heap]
    public static Tree<int> MirrorHeap([Heap] Tree<int> t) => Mirror(t);

    [return: Search]
    public static Tree<int> MirrorSearch([Search] Tree<int> t) => Mirror(t); //~ REF001|REF002

    [return: Refine("t.All(x => v <= x)")]
    public static int Root([Search] Bin<int> t) => t.Key; //~ REF002
}
