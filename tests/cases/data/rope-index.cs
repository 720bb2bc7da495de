// A rope caches the length of its left part, and an index below its length always finds a character.
using Refine;

namespace Cases.Data.RopeIndex;

[Algebraic]
public abstract record Rope
{
    [Reflect, NonNegative]
    public int Length => this switch
    {
        Leaf l => l.Text.Length,
        Fork f => checked(f.Left.Length + f.Right.Length),
    };
}
public sealed record Leaf(string Text) : Rope;
public sealed record Fork(Rope Left, Rope Right, [Refine("v == Left.Length")] int Weight) : Rope;

[Verify]
public static class Ropes
{
    [return: Refine("v.Length == a.Length + b.Length")]
    public static Rope Concat(Rope a, Rope b) => (a, b) switch
    {
        (Leaf { Text: "" }, _) => b,
        (Leaf x, Leaf y) when x.Text.Length < 8 && y.Text.Length < 8 => new Leaf(x.Text + y.Text),
        _ => new Fork(a, b, a.Length),
    };

    public static Rope Swapped(Fork f) => f with { Left = f.Right, Right = f.Left }; //~ REF002

    public static char At(Rope r, [Refine("0 <= v && v < r.Length")] int i) => r switch
    {
        Leaf l => l.Text[i],
        Fork f => i < f.Weight ? At(f.Left, i) : At(f.Right, i - f.Weight),
    };

    public static char AtInclusive(Fork f, [Refine("0 <= v && v < f.Length")] int i) => i <= f.Weight ? At(f.Left, i) : At(f.Right, i - f.Weight); //~ REF001

    public static char AtByLoop(Rope r, [Refine("0 <= v && v < r.Length")] int i)
    {
        while (r is Fork f)
        {
            if (i < f.Weight) r = f.Left;
            else { i -= f.Weight; r = f.Right; }
        }
        return ((Leaf)r).Text[i];
    }

    [return: Refine("v.Before.Length == i && v.After.Length == r.Length - i")]
    public static (Rope Before, Rope After) Split(Rope r, [Refine("0 <= v && v <= r.Length")] int i)
    {
        if (r is Leaf(var text)) return (new Leaf(text[..i]), new Leaf(text[i..]));
        var f = (Fork)r;
        if (i <= f.Weight)
        {
            var (a, b) = Split(f.Left, i);
            return (a, Concat(b, f.Right));
        }
        var (c, d) = Split(f.Right, i - f.Weight);
        return (Concat(f.Left, c), d);
    }

    [return: Refine("v.Length == r.Length + text.Length")]
    public static Rope Insert(Rope r, [Refine("0 <= v && v <= r.Length")] int i, string text)
    {
        var (a, b) = Split(r, i);
        return Concat(Concat(a, new Leaf(text)), b);
    }

    [return: Refine("v.Length == r.Length")]
    public static string Flatten(Rope r) => r is Fork f ? Flatten(f.Left) + Flatten(f.Right) : ((Leaf)r).Text;

    [return: Refine("v.Length == r.Length")]
    public static string FlattenSpaced(Rope r) => r is Fork f ? Flatten(f.Left) + " " + Flatten(f.Right) : Flatten(r); //~ REF002

    public static char Last(Rope r) => At(r, r.Length - 1); //~ REF001
}
