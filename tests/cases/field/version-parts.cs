// Compares dotted versions part by part; the second may have fewer parts.
using Refine;

namespace Cases.Field.VersionParts;

[Verify]
public static class Broken
{
    public static int Compare(string a, string b)
    {
        var left = a.Split('.').Select(int.Parse).ToArray();
        var right = b.Split('.').Select(int.Parse).ToArray();
        for (int i = 0; i < left.Length; i++)
            if (left[i] != right[i]) return left[i].CompareTo(right[i]); //~ REF003
        return 0;
    }
}

[Verify]
public static class Mended
{
    public static int Compare(string a, string b)
    {
        var left = a.Split('.').Select(int.Parse).ToArray();
        var right = b.Split('.').Select(int.Parse).ToArray();
        if (left[0] != right[0]) return left[0] - right[0];
        for (int i = 1; i < Math.Max(left.Length, right.Length); i++)
        {
            int x = i < left.Length ? left[i] : 0, y = right.ElementAtOrDefault(i);
            if (x != y) return x.CompareTo(y);
        }
        return 0;
    }
}
