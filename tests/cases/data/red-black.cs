// Every path of a red-black tree has the same number of black nodes, and insertion keeps it so.
using Refine;

namespace Cases.Data.RedBlack;

public enum Colour { Red, Black }

[Algebraic] public abstract record Tree;
public sealed record Leaf : Tree;
public sealed record Node(Colour Colour, Tree Left, int Key, [Refine("Trees.Blacks(v) == Trees.Blacks(Left)")] Tree Right) : Tree;

[Verify]
public static class Trees
{
    [Reflect, NonNegative]
    public static int Blacks(Tree t) => t is Node n ? checked(Blacks(n.Left) + (n.Colour == Colour.Black ? 1 : 0)) : 0;

    [return: Refine("Blacks(v) == Blacks(l) + 1")]
    public static Tree Balance(Tree l, int k, [Refine("Blacks(v) == Blacks(l)")] Tree r) => (l, r) switch
    {
        (Node(Colour.Red, Node(Colour.Red, var a, var x, var b), var y, var c), _) => new Node(Colour.Red, new Node(Colour.Black, a, x, b), y, new Node(Colour.Black, c, k, r)),
        (Node(Colour.Red, var a, var x, Node(Colour.Red, var b, var y, var c)), _) => new Node(Colour.Red, new Node(Colour.Black, a, x, b), y, new Node(Colour.Black, c, k, r)),
        (_, Node(Colour.Red, Node(Colour.Red, var b, var y, var c), var z, var d)) => new Node(Colour.Red, new Node(Colour.Black, l, k, b), y, new Node(Colour.Black, c, z, d)),
        (_, Node(Colour.Red, var b, var y, Node(Colour.Red, var c, var z, var d))) => new Node(Colour.Red, new Node(Colour.Black, l, k, b), y, new Node(Colour.Black, c, z, d)),
        _ => new Node(Colour.Black, l, k, r),
    };

    [return: Refine("Blacks(v) == Blacks(t)")]
    public static Tree Insert(Tree t, int key) => t switch
    {
        Leaf => new Node(Colour.Red, t, key, t),
        Node n when key == n.Key => n,
        Node { Colour: Colour.Black } n => key < n.Key ? Balance(Insert(n.Left, key), n.Key, n.Right) : Balance(n.Left, n.Key, Insert(n.Right, key)),
        Node n => key < n.Key ? n with { Left = Insert(n.Left, key) } : n with { Right = Insert(n.Right, key) },
    };

    [return: Refine("Blacks(v) == Blacks(t)")]
    public static Tree PaintBlack(Tree t) => t is Node n ? n with { Colour = Colour.Black } : t; //~ REF002

    public static Tree DropLeft(Node n) => n with { Left = new Leaf() }; //~ REF002
}
