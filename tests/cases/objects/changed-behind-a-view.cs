// A collection that changes behind a sequence or a span of another type.
using System.Runtime.InteropServices;
using Refine;

namespace Cases.Objects.ChangedBehindAView;

[Refine("v.All(x => x > 0)")] public sealed class PositivesAttribute : Attribute;

public sealed class Parts([Positives] IEnumerable<int> values)
{
    [Positives] private readonly IEnumerable<int> _values = values;

    public int Total() => _values.Sum(value => 100 / value);
}

public static class Lazy
{
    public static IEnumerable<int> Shares([Positives] IEnumerable<int> parts)
    {
        foreach (int part in parts) yield return 100 / part;
    }
}

[Verify]
public sealed class Sequences
{
    [Positives] private IEnumerable<int> _kept = [];

    public static int InObject()
    {
        List<int> values = [1, 2];
        var parts = new Parts(values); //~ REF001
        values.Add(0);
        return parts.Total();
    }

    public static int[] InIterator()
    {
        int[] values = [1, 2];
        var shares = Lazy.Shares(values); //~ REF001
        values[0] = 0;
        return shares.ToArray();
    }

    public void InField()
    {
        List<int> values = [1, 2];
        _kept = values; //~ REF002
        values.Insert(0, 0);
    }

    public static int ChangedAfterTheLastUse()
    {
        List<int> values = [1, 2];
        var parts = new Parts(values);
        int total = parts.Total();
        values.Add(0);
        return total;
    }

    public static int[] ReadAtOnce()
    {
        int[] values = [1, 2];
        int[] shares = Lazy.Shares(values).ToArray();
        values[0] = 0;
        return shares;
    }

    public static int AddedWhileCleared([NonEmpty] List<int> values)
    {
        values.AddRange(Clearing(values));
        return values[0]; //~ REF003
    }

    private static IEnumerable<int> Clearing(List<int> values)
    {
        values.Clear();
        yield break;
    }
}

[Verify]
public static class Bytes
{
    public static int Cleared([NonEmpty] int[] numbers)
    {
        var bytes = MemoryMarshal.AsBytes(numbers.AsSpan());
        numbers[0] = 1;
        bytes.Clear();
        return 100 / numbers[0]; //~ REF004
    }

    public static int Stored([NonEmpty] int[] numbers)
    {
        var halves = MemoryMarshal.Cast<int, short>(numbers.AsSpan());
        numbers[0] = 1;
        if (!halves.IsEmpty) halves[0] = 0;
        return 100 / numbers[0]; //~ REF004
    }

    public static int StoredLast([NonEmpty] int[] numbers)
    {
        MemoryMarshal.AsBytes(numbers.AsSpan()).Clear();
        numbers[0] = 1;
        return 100 / numbers[0];
    }
}

[Invariant("_low <= _high")]
public sealed class Window
{
    private int _low, _high;

    public void Reset([NonEmpty] List<int> marks) //~{ REF008
    {
        (_low, _high) = (1, 0);
        foreach (int mark in marks) if (marks.Count > 0) marks[0] = mark;
        _high = 1;
    } //~}
}
