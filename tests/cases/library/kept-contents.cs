// What a change to a collection leaves alone, and calls that only read one.
using System.Collections.Immutable;
using Refine;

namespace Cases.Library.KeptContents;

[Refine("v.All(x => x > 0)")]
public sealed class PositivesAttribute : Attribute;

public static class Contents
{
    public static int Use([Positives] IEnumerable<int> items) => 0;

    public static int Drain([Positives] Queue<int> queue)
    {
        int sum = 0;
        while (queue.Count > 0) sum += 100 / queue.Dequeue();
        return sum;
    }

    public static int Head([NonEmpty, Positives] Queue<int> queue)
    {
        queue.Enqueue(0);
        return 100 / queue.Dequeue();
    }

    public static int Top([NonEmpty, Positives] Stack<int> stack)
    {
        stack.Push(0);
        return 100 / stack.Pop(); //~ REF004
    }

    public static int Below([NonEmpty, Positives] Stack<int> stack)
    {
        stack.Push(0);
        stack.Pop();
        return 100 / stack.Peek();
    }

    public static int Insert([Positives] IList<int> items)
    {
        items.Insert(0, 1);
        items.RemoveAt(items.Count - 1);
        return Use(items);
    }

    public static int InsertZero([Positives] IList<int> items)
    {
        items.Insert(0, 0);
        return Use(items); //~ REF001
    }

    public static int Append([Positives] List<int> items, [Positives] List<int> more)
    {
        items.AddRange(more);
        return Use(items);
    }

    public static int AppendAny([Positives] List<int> items, List<int> more)
    {
        items.AddRange(more);
        return Use(items); //~ REF001
    }

    public static int Intersect([Positives] HashSet<int> set, int[] other)
    {
        set.IntersectWith(other);
        return Use(set);
    }

    public static int Unite([Positives] HashSet<int> set, int[] other)
    {
        set.UnionWith(other);
        return Use(set); //~ REF001
    }

    public static int Shuffled([Positives] int[] items)
    {
        Random.Shared.Shuffle(items);
        return Use(items);
    }

    public static int Sorted([Positives] ImmutableList<int> items) => Use(items.Sort());
}

[Verify]
public static class Keys
{
    public static void Bump(SortedDictionary<string, int> points, string player)
    {
        points.TryAdd(player, 0);
        points[player]++;
    }

    public static void BumpOther(SortedDictionary<string, int> points, string player, string other)
    {
        points.TryAdd(player, 0);
        points[other]++; //~ REF006
    }
}

public sealed class Reviews
{
    [Refine("v.All(s => 1 <= s && s <= 5)")]
    private readonly List<int> _stars = [];

    public void Add([InRange(1, 5)] int stars) => _stars.Add(stars);

    public override string ToString() => string.Join(", ", _stars);
}

[Verify]
public sealed class Stockroom
{
    [Refine("v.Values.All(n => n > 0)")]
    private readonly Dictionary<string, int> _units = new();

    public void Receive(string sku, [Positive] int units) => _units[sku] = checked(_units.GetValueOrDefault(sku) + units);

    public int Share(string sku) => 100 / _units.GetValueOrDefault(sku); //~ REF004

    [return: NonNegative]
    public int Held(string sku)
    {
        _units.TryGetValue(sku, out int units);
        return units;
    }
}
