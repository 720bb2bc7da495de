using Refine;

namespace Cases.Inference.ZFunction;

[Verify]
public static class Strings
{
    public static int[] Z(string s)
    {
        var z = new int[s.Length];
        for (int i = 1, left = 0, right = 0; i < s.Length; i++)
        {
            if (i < right) z[i] = Math.Min(right - i, z[i - left]);
            while (i + z[i] < s.Length && s[z[i]] == s[i + z[i]]) z[i]++;
            if (i + z[i] > right) { left = i; right = i + z[i]; }
        }
        return z;
    }
}
