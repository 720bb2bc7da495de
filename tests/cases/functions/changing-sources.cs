// A query or closure runs later than it is written, when its source may have changed.
using Refine;

namespace Cases.Functions.ChangingSources;

[Verify]
public static class Late
{
    public static int AddedLater()
    {
        var sizes = new List<int> { 1, 2 };
        var rates = sizes.Select(s => 100 / s); //~ REF004
        sizes.Add(0);
        return rates.Sum();
    }

    public static int OverwrittenLater([NonEmpty, Refine("v.All(s => s > 0)")] int[] sizes)
    {
        var query = sizes.Skip(0);
        sizes[0] = 0;
        return query.Sum(s => 100 / s); //~ REF004
    }

    public static int CopiedFirst([NonEmpty, Refine("v.All(s => s > 0)")] int[] sizes)
    {
        var copy = sizes.ToList();
        sizes[0] = 0;
        return copy.Sum(s => 100 / s);
    }

    public static int Shrunk(List<int> items)
    {
        var query = Enumerable.Range(0, items.Count).Select(i => items[i]); //~ REF003
        items.Clear();
        return query.Sum();
    }

    public static int CountedTwice(List<int> items)
    {
        var positives = items.Where(x => x > 0);
        if (!positives.Any()) return 0;
        items.Clear();
        return positives.First(); //~ REF006
    }

    public static int StatefulFilter(int[] items)
    {
        int left = 1;
        var query = items.Where(_ => left-- > 0);
        return query.Any() ? query.First() : 0; //~ REF006
    }

    public static int UnknownTwice(IEnumerable<int> items, Func<int, bool> test) => items.Any(test) ? items.First(test) : 0; //~ REF006

    public static int AskedTwice(Func<int> size) => size() != 0 ? 100 / size() : 0; //~ REF004

    public static int Cleared(List<int> items, Action<List<int>> hook)
    {
        if (items.Count == 0) return 0;
        hook(items);
        return items[0]; //~ REF003
    }

    public static int ZeroedInside([Refine("v.Length == 2 && v.All(s => s > 0)")] int[] sizes) =>
        sizes.Select(s => { sizes[1] = 0; return 100 / s; }).Sum(); //~ REF004

    public static int Reassigned(bool flag)
    {
        Func<int> size = () => 1;
        Func<int> rate = () => 100 / size(); //~ REF004
        if (flag) size = () => 0;
        return rate();
    }

    public static int Combined()
    {
        Func<int> size = () => 1;
        size += () => 0;
        return 100 / size(); //~ REF004
    }

    public static int Effect()
    {
        int size = 1;
        new[] { 1 }.ToList().ForEach(_ => size--);
        return 100 / size; //~ REF004
    }

    public static int NoEffectYet()
    {
        int size = 0;
        var query = new[] { 1 }.Select(x => size = x);
        return 100 / size; //~ REF004
    }

    public static int FilteredThenChanged(List<Box> boxes) =>
        boxes.Where(b => b.Size > 0).Select(b => { b.Size--; return b; }).Sum(b => 100 / b.Size); //~ REF004

    public static int FilteredBoxes(List<Box> boxes) => boxes.Where(b => b.Size > 0).Sum(b => 100 / b.Size);

    public static int FilteredThenReset(List<Box> boxes)
    {
        var full = boxes.Where(b => b.Size > 0).ToList();
        foreach (var b in boxes) b.Size = 0;
        return full.Sum(b => 100 / b.Size); //~ REF004
    }
}

public sealed class Box { public int Size { get; set; } }
