// Mirroring a tree keeps its size, and a key that was inserted is found.
using Refine;

namespace Cases.Proofs.TreeLaws;

public sealed record Tree(Tree? Left, int Key, Tree? Right);

public static class Trees
{
    [Reflect, NonNegative] public static int Size(Tree? t) => t is null ? 0 : checked(Size(t.Left) + 1 + Size(t.Right));

    [Reflect, NonNegative] public static int Height(Tree? t) => t is null ? 0 : checked(1 + Math.Max(Height(t.Left), Height(t.Right)));

    [Reflect] public static Tree? Mirror(Tree? t) => t is null ? null : new Tree(Mirror(t.Right), t.Key, Mirror(t.Left));

    [Reflect] public static bool Has(Tree? t, int key) => t is not null && (key == t.Key || Has(key < t.Key ? t.Left : t.Right, key));

    [Reflect]
    public static Tree Insert(Tree? t, int key)
    {
        if (t is null) return new Tree(null, key, null);
        if (key < t.Key) return t with { Left = Insert(t.Left, key) };
        return key > t.Key ? t with { Right = Insert(t.Right, key) } : t;
    }

    [Lemma, Ensures("Mirror(Mirror(t)) == t")]
    public static void MirrorTwice(Tree? t) { if (t is not null) { MirrorTwice(t.Left); MirrorTwice(t.Right); } }

    [Lemma, Ensures("Size(Mirror(t)) == Size(t)")]
    public static void MirrorSize(Tree? t) { if (t is var (l, _, r)) { MirrorSize(l); MirrorSize(r); } }

    [Lemma, Ensures("Height(t) <= Size(t)")]
    public static void HeightBelowSize(Tree? t) { if (t != null) { HeightBelowSize(t.Left); HeightBelowSize(t.Right); } }

    [Lemma, Ensures("Has(Insert(t, key), key)")]
    public static void InsertedIsFound(Tree? t, int key) { if (t is not null) InsertedIsFound(key < t.Key ? t.Left : t.Right, key); }

    [Lemma, Requires("other != key"), Ensures("Has(Insert(t, key), other) == Has(t, other)")]
    public static void OthersStay(Tree? t, int key, int other) { if (t is not null) { OthersStay(t.Left, key, other); OthersStay(t.Right, key, other); } }

    [Lemma, Ensures("Size(Insert(t, key)) == Size(t) + (Has(t, key) ? 0 : 1)")]
    public static void InsertSize(Tree? t, int key) { if (t is not null) { InsertSize(t.Left, key); InsertSize(t.Right, key); } }

    [Lemma, Ensures("Size(Insert(t, key)) == Size(t) + 1")]
    public static void InsertAlwaysGrows(Tree? t, int key) { if (t is not null) { InsertAlwaysGrows(t.Left, key); InsertAlwaysGrows(t.Right, key); } } //~ REF002

    [Lemma, Ensures("Has(Mirror(t), key) == Has(t, key)")]
    public static void MirrorFinds(Tree? t, int key) { if (t is not null) { MirrorFinds(t.Left, key); MirrorFinds(t.Right, key); } } //~ REF002
}
