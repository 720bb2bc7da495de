using Refine;

namespace Cases.Library.ElementsThroughSetOperations;

[Refine("v.All(x => x > 0)")] public sealed class PositivesAttribute : Attribute;

public static class Elements
{
    private static int Use([Positives] IEnumerable<int> items) => 0;

    public static int Except([Positives] int[] a, int[] b) => Use(a.Except(b));
    public static int Flattened([Refine("v.All(r => r.All(x => x > 0))")] int[][] a) => Use(a.SelectMany(r => r));
    public static int Intersected([Positives] HashSet<int> a, int[] b) { a.IntersectWith(b); return Use(a); }
    public static int Cloned([Positives] int[] a) => Use((int[])a.Clone());
}
