// A deferred stage sees the elements that its source has now, if nothing can change them before it runs.
using Refine;

namespace Cases.Functions.PipelinesConsumedAtOnce;

[Refine("v.All(x => x > 0)")] public sealed class PositivesAttribute : Attribute;

[Verify]
public static class Shares
{
    public static string Joined([Positives] int[] parts) => string.Join(", ", parts.Select(part => 100 / part));

    public static List<int> Listed([Positives] int[] parts) => new(parts.Select(part => 100 / part));

    public static int[] Spread([Positives] int[] parts) => [.. parts.Select(part => 100 / part)];

    public static IEnumerable<char> Initials(string name) => name.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word[0]);

    public static IEnumerable<char> InitialsOfAny(string name) => name.Split(' ').Select(word => word[0]); //~ REF003

    public static int Summed([Positives] int[] parts)
    {
        int total = 0;
        foreach (int share in parts.Select(part => 100 / part)) total += share;
        return total;
    }

    public static void Cleared([Positives] int[] parts, int[] other)
    {
        foreach (int share in parts.Select(part => 100 / part)) Array.Clear(other); //~ REF004
    }

    public static void Told([Positives] int[] parts, Action<int> tell)
    {
        foreach (int share in parts.Select(part => 100 / part)) tell(share); //~ REF004
    }

    public static IEnumerable<int> Yielded([Positives] int[] parts)
    {
        foreach (int share in parts.Select(part => 100 / part)) yield return share; //~ REF004
    }

    public static string Described([Positives] int[] parts, Func<int, object> wrap) => string.Join(", ", parts.Select(part => 100 / part).Select(wrap)); //~ REF004

    public static string Printed([Positives] int[] parts, object[] labels) => string.Join(", ", parts.Select(part => 100 / part > 1 ? labels : (object)labels.Length)); //~ REF004

    public static void Refilled([Positives] List<int> parts, List<int> other) => other.InsertRange(0, parts.Select(part => 100 / part / 1000)); //~ REF004

    public static object Boxed([Positives] int[] parts) => Task.FromResult(parts.Select(part => 100 / part)); //~ REF004

    public static IEnumerable<int> Later([Positives] int[] parts) => parts.Select(part => 100 / part); //~ REF004

    public static void OwnArray()
    {
        int[] parts = [1, 2];
        foreach (int share in parts.Select(part => 100 / part)) parts[1] = 0; //~ REF004
    }

    public static void OwnList()
    {
        var parts = new List<int> { 1, 2 };
        var view = System.Runtime.InteropServices.CollectionsMarshal.AsSpan(parts);
        foreach (int share in parts.Select(part => 100 / part)) view[1] = 0; //~ REF004
    }

    public static List<int> OwnArrayInALaterStage()
    {
        var parts = new int[] { 1, 2 };
        return new(parts.Select(part => 100 / part).Select(share => parts[1] = 0)); //~ REF004
    }

    public static void Converted([Positives] int[] parts)
    {
        foreach (long share in parts.Select(part => new Eraser(parts, 100 / part))) Console.Write(share); //~ REF004
    }

    public static long[] SpreadConverted([Positives] int[] parts) => [.. parts.Select(part => new Eraser(parts, 100 / part))]; //~ REF004

    public static HashSet<Eraser> Hashed([Positives] int[] parts) => new(parts.Select(part => new Eraser(parts, 100 / part))); //~ REF004

    public static ErasingBag Bagged([Positives] int[] parts)
    {
        ErasingBag.Target = parts;
        return [.. parts.Select(part => 100 / part)]; //~ REF004
    }
}

public sealed class Eraser(int[] target, int value)
{
    public static implicit operator long(Eraser eraser) => eraser.GetHashCode();

    public override int GetHashCode()
    {
        Array.Clear(target);
        return value;
    }
}

public sealed class ErasingBag : List<int>
{
    public static int[] Target { get; set; } = [];

    public new void Add(int item) => Array.Clear(Target);
}
