using System.Numerics;
using Refine;

namespace Proofs;

[Algebraic] public abstract record Items;

public sealed record End : Items;

public sealed record Item(int First, Items Rest) : Items;

/// <summary>Insertion sort, with the proof that it returns an ordered permutation.</summary>
public static class Sorting
{
    [Reflect]
    public static bool IsOrdered(Items items) => items is not Item(var first, var rest) || (MayPrecede(first, rest) && IsOrdered(rest));

    [Reflect]
    public static bool MayPrecede(int value, Items items) => items is not Item item || value <= item.First;

    /// <summary>Two lists are permutations of each other if this is the same in both for every value.</summary>
    [Reflect]
    public static BigInteger Occurrences(int value, Items items) => items is Item(var first, var rest) ? (first == value ? 1 : 0) + Occurrences(value, rest) : 0;

    [Reflect]
    public static Items Insert(int value, Items items) => items is Item(var first, var rest) && first < value ? new Item(first, Insert(value, rest)) : new Item(value, items);

    [Reflect]
    public static Items Sort(Items items) => items is Item(var first, var rest) ? Insert(first, Sort(rest)) : items;

    [Lemma, Ensures("IsOrdered(Sort(items))")]
    public static void SortOrders(Items items)
    {
        if (items is not Item(var first, var rest)) return;
        SortOrders(rest);
        InsertKeepsOrder(first, Sort(rest));
    }

    [Lemma, Ensures("Occurrences(any, Sort(items)) == Occurrences(any, items)")]
    public static void SortPermutes(Items items, int any)
    {
        if (items is not Item(var first, var rest)) return;
        SortPermutes(rest, any);
        InsertAddsOne(first, Sort(rest), any);
    }

    [Lemma, Requires("IsOrdered(items)"), Ensures("IsOrdered(Insert(value, items))")]
    public static void InsertKeepsOrder(int value, Items items)
    {
        if (items is Item(var first, var rest) && first < value) InsertKeepsOrder(value, rest);
    }

    [Lemma, Ensures("Occurrences(any, Insert(value, items)) == Occurrences(any, items) + (value == any ? 1 : 0)")]
    public static void InsertAddsOne(int value, Items items, int any)
    {
        if (items is Item(var first, var rest) && first < value) InsertAddsOne(value, rest, any);
    }

    /// <summary>Ordinary code that uses a theorem. The proof is erased, so it costs nothing at run time.</summary>
    [return: NonNegative]
    public static long GapBetweenSmallest(Items items)
    {
        Proof.Apply(() => SortOrders(items));
        return Sort(items) is Item(var least, Item(var next, _)) ? (long)next - least : 0;
    }
}
