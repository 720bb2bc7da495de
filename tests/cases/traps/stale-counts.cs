// A count or index that was right once goes stale after the collection or the variable changes.
using Refine;

namespace Cases.Traps.StaleCounts;

[Verify]
public static class Stale
{
    public static void RemoveForward(List<int> items)
    {
        int count = items.Count;
        for (int i = 0; i < count; i++)
            if (items[i] < 0) items.RemoveAt(i); //~ REF003
    }

    public static void RemoveBackward(List<int> items)
    {
        for (int i = items.Count - 1; i >= 0; i--)
            if (items[i] < 0) items.RemoveAt(i);
    }

    public static void RemoveAndStepBack(List<int> items)
    {
        for (int i = 0; i < items.Count; i++)
            if (items[i] < 0) items.RemoveAt(i--);
    }

    public static int AfterRemoveAll([NonEmpty] List<int> items)
    {
        items.RemoveAll(x => x < 0);
        return items[0]; //~ REF003
    }

    public static int AfterResize([NonEmpty] int[] items, [NonNegative] int size)
    {
        Array.Resize(ref items, size);
        return items[0]; //~ REF003
    }

    public static int AfterSort([Refine("v.Length == 2 && v[0] > 0")] int[] items)
    {
        Array.Sort(items);
        return 10 / items[0]; //~ REF004
    }

    public static int AfterSortOfPositives([NonEmpty, Refine("v.All(x => x > 0)")] int[] items)
    {
        Array.Sort(items);
        return 10 / items[0];
    }

    public static int Deferred(List<int> items)
    {
        var positives = items.Where(x => x > 0);
        if (!positives.Any()) return 0;
        items.Clear();
        return positives.First(); //~ REF006
    }

    public static int View([NonEmpty] List<int> items)
    {
        var view = items.AsReadOnly();
        items.Clear();
        return view[0]; //~ REF003
    }

    public static string KeysView(Dictionary<string, int> map)
    {
        var keys = map.Keys;
        if (keys.Count == 0) return "";
        map.Clear();
        return keys.First(); //~ REF006
    }

    public static int Capacity()
    {
        var items = new List<int>(10);
        return items[0]; //~ REF003
    }

    public static char Trimmed(string text)
    {
        int at = text.IndexOf(':');
        if (at < 0) return ' ';
        text = text.Trim();
        return text[at]; //~ REF003
    }

    public static List<Func<int>> Captured(int[] items)
    {
        var readers = new List<Func<int>>();
        for (int i = 0; i < items.Length; i++)
            readers.Add(() => items[i]); //~ REF003
        return readers;
    }

    public static List<Func<int>> Copied(int[] items)
    {
        var readers = new List<Func<int>>();
        for (int i = 0; i < items.Length; i++)
        {
            int at = i;
            readers.Add(() => items[at]);
        }
        return readers;
    }

    public static int SetOfTwo(int a, int b) => new HashSet<int> { a, b }.ToList()[1]; //~ REF003

    public static int SharedRows()
    {
        var rows = Enumerable.Repeat(new[] { 1 }, 2).ToArray();
        rows[0][0] = 0;
        return 1 / rows[1][0]; //~ REF004
    }
}
