using Refine;

namespace Tour;

/// <summary>[Verify] is the only annotation here. Each method has a fault, and its mended twin is proved.</summary>
[Verify]
public static class Faults
{
    public static long Average(int[] scores)
    {
        long total = 0;
        foreach (int score in scores) total += score;
        return total / scores.Length; //~ REF004
    }

    public static long AverageMended(int[] scores)
    {
        long total = 0;
        foreach (int score in scores) total += score;
        return scores.Length == 0 ? 0 : total / scores.Length;
    }

    public static bool IsSorted(int[] items)
    {
        for (int i = 0; i < items.Length; i++)
        {
            if (items[i] > items[i + 1]) return false; //~ REF003
        }
        return true;
    }

    public static bool IsSortedMended(int[] items)
    {
        for (int i = 1; i < items.Length; i++)
        {
            if (items[i - 1] > items[i]) return false;
        }
        return true;
    }

    public static string HeaderName(string line) => line.Substring(0, line.IndexOf(':')); //~ REF006

    public static string HeaderNameMended(string line)
    {
        int colon = line.IndexOf(':');
        return colon < 0 ? line : line.Substring(0, colon);
    }

    public static int Bucket(int hash) => Math.Abs(hash) % 16; //~ REF006

    public static int BucketMended(int hash) => hash & 15;
}
