// Generic helpers, inline arrays, ref locals, deconstruction and nested data under contracts.
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Refine;

namespace Cases.CSharp.GenericsAndStructs;

[InlineArray(4)] public struct Four { private int _first; }

public readonly record struct Cell([InRange(0, 7)] int File, [InRange(0, 7)] int Rank)
{
    [InRange(0, 63)] public int Index => Rank * 8 + File;
    public static Cell At([InRange(0, 63)] int index) => new(index % 8, index / 8);
    public Cell Mirror() => this with { File = 7 - File };
    public Cell Up() => this with { Rank = Rank + 1 }; //~ REF002
    public Cell? Step(int df, int dr) => (File + df, Rank + dr) is ( >= 0 and < 8, >= 0 and < 8) ? new Cell(File + df, Rank + dr) : null;
    public override string ToString() => $"{"abcdefgh"[File]}{Rank + 1}";
}

[Verify]
public static class Helpers
{
    public static bool TryAt<T>(this T[] items, int i, [MaybeNullWhen(false)] out T item)
    {
        bool inside = i >= 0 && i < items.Length;
        item = inside ? items[i] : default;
        return inside;
    }

    public static T[] Rotate<T>(T[] items, int by)
    {
        if (items.Length == 0) return items;
        by %= items.Length;
        if (by < 0) by += items.Length;
        return [.. items[by..], .. items[..by]];
    }

    public static int Inline([InRange(0, 3)] int i) { Four four = default; return four[i]; }
    public static int InlinePast([InRange(0, 4)] int i) { Four four = default; return four[i]; } //~ REF003

    public static void Move([Refine("v.Length == 64")] char[] board, Cell from, Cell to)
    {
        ref char source = ref board[from.Index];
        var (file, rank) = to;
        board[rank * 8 + file] = source;
        source = ' ';
    }

    public static int Walk(ReadOnlySpan<char> rest)
    {
        int words = 0;
        while (!rest.IsEmpty)
        {
            int space = rest.IndexOfAny(' ', '\t');
            rest = space < 0 ? default : rest[(space + 1)..].TrimStart();
            words++;
        }
        return words;
    }

    public static int Ends([NonEmpty] int[] items)
    {
        Index last = ^1;
        Range tail = 1..;
        return items[last] + items[tail].Length;
    }
}
