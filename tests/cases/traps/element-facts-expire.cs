// What holds of every element stops holding after a bulk change.
using Refine;

namespace Cases.Traps.ElementFactsExpire;

[Refine("v.All(x => x > 0)")] public sealed class PositivesAttribute : Attribute;

public static class Elements
{
    private static int Use([Positives] IEnumerable<int> items) => 0;

    public static int AddRange([Positives] List<int> a, int[] b) { a.AddRange(b); return Use(a); } //~ REF001
    public static int Insert([Positives] List<int> a) { a.Insert(0, 0); return Use(a); } //~ REF001
    public static int Removed([Positives] List<int> a) { a.Remove(3); a.Reverse(); return Use(a); }
    public static int Fill([Positives] int[] a) { a.AsSpan().Fill(0); return Use(a); } //~ REF001
    public static int Copied([Positives] int[] a, int[] b) { if (b.Length == a.Length) Array.Copy(b, a, a.Length); return Use(a); } //~ REF001
    public static int Union([Positives] HashSet<int> a, int[] b) { a.UnionWith(b); return Use(a); } //~ REF001
    public static int Toggled([Positives] HashSet<int> a, int[] b) { a.SymmetricExceptWith(b); return Use(a); } //~ REF001
    public static int Enqueued([Positives] Queue<int> a) { a.Enqueue(0); return Use(a); } //~ REF001
    public static int Defaulted([Positives] int[] a) => Use(a.DefaultIfEmpty()); //~ REF001
    public static int Joined([Positives] int[] a, int[] b) => Use(a.Union(b)); //~ REF001
    public static int Prepended([Positives] int[] a) => Use(a.Prepend(0)); //~ REF001
    public static int Spread([Positives] int[] a, [Positives] List<int> b) => Use([.. a, 1, .. b]);
    public static int Doubled([Positives] int[] a) => Use(a.Select(x => x * 2)); //~ REF001
    public static int Skipped(int[] a) => Use(a.SkipWhile(x => x <= 0)); //~ REF001
    public static int Taken(int[] a) => Use(a.TakeWhile(x => x > 0));
    public static int Filtered(List<int> a) => Use(a.FindAll(x => x > 0));
    public static int Purged(List<int> a) { a.RemoveAll(x => x <= 0); return Use(a); }
    public static int Checked(int[] a) => a.Any(x => x <= 0) ? 0 : Use(a);
    public static int CheckedByList(List<int> a) => a.TrueForAll(x => x > 0) ? Use(a) : 0;
    public static int Sliced([Positives, NonEmpty] int[] a) => Use(a[1..]);
    public static int Ranged([Positives, NonEmpty] List<int> a) => Use(a.GetRange(0, 1));
    public static int Bumped(int[] a) { for (int i = 0; i < a.Length; i++) a[i] = Math.Max(a[i], 1); return Use(a); }
    public static int BumpedFromOne(int[] a) { for (int i = 1; i < a.Length; i++) a[i] = 1; return Use(a); } //~ REF001
    public static int Gathered(int[] a) { var b = new List<int>(); foreach (int x in a) if (x > 0) b.Add(x); return Use(b); }
    public static int ByRef([Positives] int[] a) { foreach (ref int x in a.AsSpan()) x--; return Use(a); } //~ REF001
    public static int Counts(string[] a) => Use(a.GroupBy(w => w).Select(g => g.Count()));
    public static int Edited([Positives, NonEmpty] int[] a) { var q = a.Where(x => x != 5); a[0] = 0; return Use(q); } //~ REF001
}
