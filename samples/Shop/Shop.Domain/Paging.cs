using Refine;

namespace Shop.Domain;

/// <summary>Pages are numbered from 1, and an empty list has one page.</summary>
public static class Paging
{
    [return: Positive]
    public static int Count([NonNegative] int items, [Positive] int size) => items == 0 ? 1 : (items - 1) / size + 1;

    [return: Refine("v.Length <= size")]
    public static T[] Page<T>(T[] items, [Positive] int number, [InRange(1, 100)] int size)
    {
        long skipped = (number - 1L) * size;
        if (skipped >= items.Length) return [];
        int start = (int)skipped;
        return items[start..(start + Math.Min(size, items.Length - start))];
    }
}
